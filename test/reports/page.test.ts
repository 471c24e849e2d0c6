// A quick look at the page. Its other tests are in test/slow/page/.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { drawDifferences } from "../../harness/reports/page/scenario/cells";
import { arriveAt, follow, open, page, pageOf, PHONE, press, shows, skip, textsOf, useBrowser } from "./browser";
import { runLacking } from "./lacking";
import { CONTROLS, CONTROLS_SHOWN, folderOf, FORMAT_1, MARKUP, runFullOf } from "./samples";

test("differences are marked by row, then by the stretch that differs", () => {
  const marked = (expected: string, actual: string) =>
    drawDifferences(expected, actual).map(({ rows, cursor, extraRows }) => {
      const drawn = rows.map((cells) =>
        cells.map(({ text, differs }) => (differs ? text.toUpperCase() : text)).join(""),
      );
      return drawn.map((row, at) => (extraRows.has(at) ? `+${row}` : row)).join("/") + (cursor?.differs ? " ^" : "");
    });
  assert.deepEqual(marked("oak elm ash‸", "oak fir ash‸"), ["oak ELM ash", "oak FIR ash"]);
  assert.deepEqual(marked("‸oak", "oa‸k"), ["oak ^", "oak ^"]);
  assert.deepEqual(marked("oak", "oa‸k"), ["oak", "oak"]);
  assert.deepEqual(marked("山‸", "abc‸"), ["山", "ABC"]);
  assert.ok(
    !drawDifferences("oak", "oak ‸")[1]
      .rows.flat()
      .some(({ differs }) => differs),
  );
  assert.deepEqual(marked("oak\nash", "oak\n\nelm\nash"), ["oak/ash", "oak/+/+ELM/ash"]);
});

describe("the HTML page", { skip }, () => {
  useBrowser();

  test("leads from the scores to an editor, its cause and a failure, and up again", async () => {
    await open(pageOf(folderOf({ oak: runLacking("oak"), ash: runLacking("ash", "yank") })));
    await arriveAt("Scores");
    await follow("ash");
    await arriveAt("ash 1.0");
    await follow(/^yank \(C-y\) is missing/);
    await follow("kill.whole 1");
    await shows(".headline", "ash: failed – the line differs");
    await shows(".reference pre, .screen pre", "> oak elm", "> oak");
    await shows(".command code", 'npx rlconform run --target ash --name "kill.whole: kill.whole 1"');
    const facts = await textsOf(".facts dd");
    assert.ok(facts.includes('"C-t" is bound to kill-whole-line'));
    assert.ok(facts.includes("C-w unix-word-rubout, C-y yank"));
    const source = await page.getByRole("link", { name: "Manual: kill-whole-line" }).getAttribute("href");
    assert.match(source ?? "", /^https:.*#index-kill/);
    await press("u");
    await shows("[role=status]", "8 scenarios");
  });

  test("keeps markup and control characters as text", async () => {
    const shown = MARKUP + CONTROLS_SHOWN;
    await open(pageOf(folderOf({ odd: runFullOf(MARKUP + CONTROLS) })));
    await shows(".editor .causes .title", `Not met: ${shown}`);
    await follow("Scenarios");
    for (const level of [1, 2, 3]) {
      await page.waitForSelector(`.crumbs a:nth-child(${level})`);
      assert.equal((await textsOf("[data-line]"))[0], shown);
      await page.locator("[data-line]").first().click();
    }
    await page.waitForSelector(".verdict");
    const parts = await page.locator("h1, .steps pre, .expected pre, .screen .row:first-child").allTextContents();
    assert.deepEqual(parts, [shown, shown, `${shown} `, shown]);
    assert.deepEqual(await page.evaluate("[window.ran, document.images.length]"), [undefined, 0]);
  });

  test("fits a phone, with real results of format 1", async () => {
    const overflow = () => page.evaluate("document.documentElement.scrollWidth - innerWidth");
    await page.setViewportSize(PHONE);
    await open(pageOf(FORMAT_1));
    assert.equal(await overflow(), 0);
    await page.locator(".causes small a").first().click();
    await page.waitForSelector(".player");
    assert.equal(await overflow(), 0);
  });
});
