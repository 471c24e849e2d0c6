// With 28 editors: by keyboard, on a phone, and as axe-core judges it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { source as axe } from "axe-core";
import {
  arriveAt,
  eventually,
  focused,
  isInView,
  open,
  page,
  PHONE,
  press,
  shows,
  tabTo,
  WIDE,
} from "../../reports/browser";
import { withNews } from "./news";
import { played } from "./player";
import { ash, failuresOf, many, three } from "./reports";

const everyView = (): Record<string, string>[] => [
  {},
  { key: "C-w", target: "elm" },
  { view: "scores" },
  { editor: "elm" },
  { view: "scenarios" },
  { cause: "yank", target: "ash" },
  { entry: "unix-word-rubout", target: "elm" },
  { view: "support" },
  { view: "manual", node: "Commands For Killing" },
  { scenario: failuresOf(ash())[0].id },
];

/** Goes to a view of the page that is open. */
async function visit(route: Record<string, string>) {
  const [hash, title] = [`#${new URLSearchParams(route)}`, await page.title()];
  if (hash === (new URL(page.url()).hash || "#")) return;
  await page.evaluate(`location.hash = ${JSON.stringify(hash)}`);
  await eventually(async () => (await page.title()) !== title, true);
  if (route.scenario) await page.waitForSelector(".player");
}

async function violations() {
  if (await page.evaluate("!window.axe")) await page.evaluate(axe);
  return page.evaluate(`axe.run({ resultTypes: ["violations"] }).then(({ violations }) =>
    violations.map(({ id, nodes }) => id + ": " + nodes[0].html + " " + nodes[0].failureSummary))`);
}

export function access() {
  test("a table is one stop for Tab, and the arrows reach its cells and their notes", async () => {
    await open(many(), { view: "support" });
    await tabTo("beginning-of-line", 2);
    await press("End");
    await shows(".hint b", "beginning-of-line in elm");
    await press("ArrowDown", "Enter");
    await arriveAt("end-of-line in elm");
    await page.goBack();
    await eventually(focused, "end-of-line in elm");
    await press("Tab");
    assert.equal(await page.locator(".scroller :focus").count(), 0);
    await press("Shift+Tab", "Home", "ArrowRight");
    assert.equal(await focused(), "end-of-line in editor-0");
  });

  test("the filter is a few Tabs away, and a failure is reached by keyboard alone", async () => {
    await open(many(), { view: "scenarios" });
    await tabTo("Filter", 5);
    await press("ArrowDown");
    await arriveAt("Failing");
    await press("Tab", "Tab", "Tab", "Enter");
    await page.waitForSelector(".headline.failed");
    await press("u");
    await arriveAt("Failing");
    await press("f");
    assert.equal(await focused(), "Filter");
  });

  test("names and headings stay in view as a table scrolls, and the chosen editor is in view", async () => {
    for (const size of [PHONE, { width: 900, height: 500 }, { width: 1280, height: 500 }]) {
      await page.setViewportSize(size);
      await open(many(), { view: "scenarios" });
      for (const view of ["keys", "scores", "support", "manual"]) {
        const where = `${view} at ${size.width}`;
        await visit({ view, target: "elm", node: "Commands For Killing" });
        await page.locator(".scroller:not([data-fits])").evaluateAll((boxes) => boxes[0]?.scrollIntoView());
        if (await page.locator(".scroller:not([data-fits]) .chosen, thead .chosen").count())
          assert.ok(await isInView(".chosen"), where);
        const row = "tbody:nth-last-child(1 of tbody:has(td a)) tr:nth-last-child(1 of :has(td a))";
        await page.locator(`${row} td a`).last().focus();
        const parts = [
          "thead tr:last-child th:first-child",
          "thead tr:last-child th:last-child",
          `${row} th`,
          ":focus",
        ];
        await page.locator(".scroller").evaluate((box) => box.scrollBy(box.scrollWidth, 0));
        for (const part of parts) assert.ok(await isInView(part), `${part} of ${where}`);
      }
    }
  });

  test("no view is wider than a phone", async () => {
    await page.setViewportSize(PHONE);
    await open(many());
    for (const route of everyView()) {
      await visit(route);
      assert.equal(await page.evaluate("document.documentElement.scrollWidth - innerWidth"), 0, JSON.stringify(route));
    }
  });

  // axe takes seconds over a thousand cells, and three editors have cells of every sort.
  for (const [colorScheme, size] of [["light", WIDE] as const, ["dark", PHONE] as const]) {
    test(`axe-core finds no fault in any view, ${colorScheme} at ${size.width} px`, async () => {
      await page.setViewportSize(size);
      await page.emulateMedia({ colorScheme });
      await open(three());
      for (const route of everyView()) {
        await visit(route);
        assert.deepEqual(await violations(), [], JSON.stringify(route));
      }
      await open(many(), { section: "moving" });
      await page.getByText("All editors").click();
      assert.deepEqual(await violations(), [], "28 editors");
      await open(withNews(), { editor: "elm" });
      assert.deepEqual(await violations(), [], "news");
      await open(played(), { scenario: "kill.word: Parts" });
      await page.waitForSelector(".player");
      assert.deepEqual(await violations(), [], "a failure with a note");
    });
  }
}
