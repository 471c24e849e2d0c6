import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import MarkdownIt from "markdown-it";
import { packageRoot } from "../../harness/support/package";

const tokensOf = (path: string) => new MarkdownIt().parse(readFileSync(path, "utf8"), {});

function relativeLinksOf(path: string): string[] {
  const inline = tokensOf(path).flatMap(({ children }) => children ?? []);
  const links = inline.flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? []);
  return links.map(String).filter((link) => !/^\w+:/.test(link));
}

/** As GitHub makes them from the headings. */
function anchorsOf(path: string): string[] {
  const headings = tokensOf(path).filter((_, index, tokens) => tokens[index - 1]?.type === "heading_open");
  return headings.map(({ content }) =>
    content
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

function leadsSomewhere(link: string, page: string): boolean {
  const [file, anchor] = link.split("#");
  const path = file ? join(dirname(page), file) : page;
  return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor));
}

test("every relative link in the README and the docs leads to a file, and to its heading", () => {
  const docs = readdirSync(join(packageRoot, "docs")).filter((name) => name.endsWith(".md"));
  const pages = ["README.md", ...docs.map((name) => `docs/${name}`)].map((page) => join(packageRoot, page));
  const links = pages.flatMap((page) => relativeLinksOf(page).map((link) => ({ page, link })));
  assert.ok(links.length > pages.length);
  assert.deepEqual(
    links.filter(({ link, page }) => !leadsSomewhere(link, page)),
    [],
  );
});
