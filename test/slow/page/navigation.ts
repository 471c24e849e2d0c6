import assert from "node:assert/strict";
import { test } from "node:test";
import {
  arriveAt,
  eventually,
  focused,
  follow,
  isInView,
  open,
  page,
  pageOf,
  PHONE,
  press,
  shows,
  textsOf,
} from "../../reports/browser";
import { folderOf, run, scenario } from "../../reports/samples";
import { ash, failuresOf, many, three } from "./reports";

const isDark = () => page.evaluate("parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 128");

export function navigation() {
  test("Back undoes a filter, a search and a choice of editors, one at a time", async () => {
    await open(three());
    await page.keyboard.type("/yank");
    await arriveAt("Search for “yank”");
    await page.getByLabel("Filter").selectOption("failing");
    await page.getByLabel("Editor", { exact: true }).selectOption("ash");
    await arriveAt("Failing in ash");
    await page.getByText("All editors").click();
    await page.getByRole("checkbox", { name: "oak" }).uncheck();
    await shows("summary", "2 of 3 editors");
    await page.goBack();
    await shows("summary", "All editors");
    for (const heading of ["Failing", "Search for “yank”", "Which keys work where"]) {
      await page.goBack();
      await arriveAt(heading);
    }
    assert.equal(await page.getByRole("searchbox").inputValue(), "");
  });

  test("Back returns to the same place in a long list, with as much of it shown", async () => {
    const scenarios = Array.from({ length: 420 }, (_, line) =>
      scenario(`s${line}`, "error", { line, reason: `r${line}` }),
    );
    await open(pageOf(folderOf({ oak: run("oak", scenarios) })), { rule: "kill.word" });
    assert.equal(await page.locator("[data-line]").count(), 150);
    await page.getByRole("button", { name: "Show more (270 left)" }).click();
    await page.getByText("s400").scrollIntoViewIfNeeded();
    const top = await page.evaluate("scrollY");
    await follow("s400");
    await shows(".headline", "oak: error – r400");
    assert.equal(await page.evaluate("scrollY"), 0);
    await page.goBack();
    await eventually(() => page.evaluate("scrollY"), top);
    assert.equal(await focused(), "s400");
    assert.equal(await page.locator("[data-line]").count(), 420);
  });

  test("Back returns to the same place in a table that scrolls by itself", async () => {
    const place = () => page.locator(".scroller").evaluate(({ scrollLeft, scrollTop }) => [scrollLeft, scrollTop]);
    await page.setViewportSize(PHONE);
    await open(many());
    const cell = page.locator('a[aria-label^="C-r (reverse-search-history) in elm"]');
    await cell.scrollIntoViewIfNeeded();
    const before = await place();
    assert.ok(before.every((offset) => offset > 0));
    await cell.click();
    await arriveAt("C-r (reverse-search-history)");
    await page.goBack();
    await eventually(place, before);
  });

  test("up from a rule goes to the view that it was opened from, and to its line there", async () => {
    await open(three(), { view: "manual" });
    const line = page.locator(".rule [data-line]").nth(20);
    const title = await line.innerText();
    await line.click();
    await arriveAt(title);
    await page.locator("[data-line]").first().click();
    await shows(".crumbs a", "Overview", "Manual", title);
    await press("u");
    await arriveAt(title);
    await press("u");
    await arriveAt("Manual");
    assert.equal(await focused(), title);
    assert.ok(await isInView(":focus"));
  });

  test("a reload keeps the theme and the player's place", async () => {
    await open(three(), { scenario: failuresOf(ash())[0].id, target: "ash" });
    await page.waitForSelector(".player");
    assert.equal(await isDark(), false);
    await page.emulateMedia({ colorScheme: "dark" });
    assert.equal(await isDark(), true);
    await page.getByLabel("Switch between light and dark").click();
    await page.locator(".frames button").nth(2).click();
    const place = await textsOf("output");
    assert.match(place[0], /^3 of/);
    await page.reload();
    await shows("output", ...place);
    assert.equal(await isDark(), false);
    await page.evaluate("localStorage.clear()");
  });

  test("a link that names what the report lacks says so", async () => {
    await open(three());
    const messages = {
      "editor=yew": 'This report has no editor "yew".',
      "show=failing&target=fir": 'This report has no editor "fir".',
      "target=oak&cause=yank": 'No failure of oak has the cause "yank".',
      "target=yew&cause=yank": 'This report has no editor "yew".',
      "scenario=gone": 'This report has no scenario "gone".',
      "rule=gone": 'This report has no rule "gone".',
      "section=gone": 'This report has no section "gone".',
      "key=F13": 'This report has no everyday key "F13".',
      "profile=gone": 'This report has no profile "gone".',
      "entry=gone": 'This report has no command or variable "gone".',
      "view=constructor": 'This report has no view "constructor".',
      "show=gone": 'This report has no filter "gone".',
    };
    for (const [hash, message] of Object.entries(messages)) {
      await page.evaluate(`location.hash = "${hash}"`);
      await shows("[role=alert]", message);
    }
  });
}
