import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { openCatalogue } from "../../harness/cli/features";
import { EVERYDAY_KEYS } from "../../harness/features/everyday";
import { Baseline } from "../../harness/runs/baseline";
import { packageRoot } from "../../harness/support/package";

const REMEDY = "make whole runs, and then run: npm run publish-reports";
const read = (path: string) => readFileSync(join(packageRoot, path), "utf8");
const baselineOf = (name: string) => join(packageRoot, "targets", name, "baseline.txt");
const editors = readdirSync(join(packageRoot, "targets")).filter((name) => existsSync(baselineOf(name)));

/** What all the tables of a page say of an editor, by heading, without markup. */
function cellsOf(path: string, editor: string): Record<string, string> {
  const plain = (text: string) => text.replace(/\[(.*?)\]\(.*?\)|[*`\\]/g, "$1").trim();
  const tables = read(path).match(/(^\|.*\n)+/gm) ?? [];
  const pairs = tables.flatMap((text) => {
    const [heading, , ...rows] = text
      .trim()
      .split("\n")
      .map((row) => row.split("|").slice(1, -1).map(plain));
    const row = rows.find(([name]) => name.split(" ")[0] === editor) ?? [];
    return row.map((cell, index) => [heading[index], cell]);
  });
  return Object.fromEntries(pairs.reverse());
}

const { scenarios } = openCatalogue();

for (const editor of editors) {
  test(`what is published of ${editor} agrees with its baseline`, () => {
    const failing = new Set(Baseline.read(baselineOf(editor)).ids);
    const [matrix, keys] = ["matrix", "keys"].map((page) => cellsOf(`reports/${page}.md`, editor));
    assert.equal(Number(matrix.Failed), failing.size, REMEDY);
    assert.ok(readFileSync(baselineOf(editor), "utf8").includes(`# Made with ${editor} ${matrix.Version}\n`), REMEDY);
    assert.ok(read(`reports/editors/${editor}.md`).includes(matrix.Conformance.split(" ")[0]), REMEDY);
    for (const { key } of EVERYDAY_KEYS) {
      const fails = scenarios.some(({ id, probe }) => probe?.of === key && failing.has(id.trim()));
      // A probe that fails before its question leaves its key as it is.
      assert.ok(fails || ["✓", "?"].includes(keys[key]), `${key}: ${REMEDY}`);
    }
    const { Editor, ...inReadme } = cellsOf("README.md", editor);
    assert.ok(Editor && Object.keys(inReadme).length > 10, REMEDY);
    for (const [heading, cell] of Object.entries(inReadme)) {
      assert.equal(cell, (keys[heading] ?? matrix[heading]).split(" ")[0], `${heading}: ${REMEDY}`);
    }
  });
}
