import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { packageRoot } from "../../harness/support/package";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find((path) => existsSync(path));
const skip = !executablePath && !process.env.CI && "needs chromium on PATH (Debian: apt-get install chromium)";

/** For a browser, esbuild refuses every module of Node's. */
const bundle = () =>
  buildSync({
    entryPoints: [join(packageRoot, "examples/web-field.mjs")],
    bundle: true,
    platform: "browser",
    globalName: "field",
    minify: true,
    write: false,
  }).outputFiles[0].text;

test("the headless editor uses no module or global of Node's", () => {
  assert.doesNotMatch(bundle(), /\b(Buffer|setImmediate|__dirname)\b|\bprocess\.|\brequire\(|node:/);
});

test("it edits a line in Chromium", { skip }, async (context) => {
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  context.after(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const problems: string[] = [];
  page.on("pageerror", ({ message }) => problems.push(message));
  await page.setContent('<meta charset="utf-8"><pre tabindex="0"></pre><output></output>');
  await page.addScriptTag({ content: bundle() });
  await page.evaluate(`field.attachEditor(document.querySelector("pre"), {
    history: ["café <b>木</b>"],
    initText: '"\\\\C-o": vi-editing-mode',
    complete: async () => ["alder", "ash"],
    onAccept: (line) => document.querySelector("output").append(line),
  }), 0`);
  await page.focus("pre");
  const press = async (keys: string) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
    return (await page.innerHTML("pre")).replace("<mark>", "‸").replace("</mark>", "").trimEnd();
  };

  await page.keyboard.type("oak elm");
  assert.equal(await press("Alt+b"), "&gt; oak ‸elm");
  assert.equal(await press("Control+k Home Control+y Space"), "&gt; elm ‸oak");
  assert.equal(await press("End a Tab Tab"), "&gt; elm oak a‸ \nalder  ash");
  assert.equal(await press("Control+r f"), "(reverse-i-search)`f': ca‸fé &lt;b&gt;木&lt;/b&gt;");
  assert.equal(await press("Control+o Escape 0 d W"), "&gt; ‸&lt;b&gt;木&lt;/b&gt;");
  assert.equal(await press("Enter"), "&gt; ‸");
  assert.equal(await page.textContent("output"), "<b>木</b>");
  assert.deepEqual(problems, []);
});
