import assert from "node:assert/strict";
import { dirname } from "node:path";
import { test } from "node:test";
import { findingsOf } from "../../../harness/findings/findings";
import { arriveAt, follow, isInView, open, page, pageOf, shows, textsOf } from "../../reports/browser";
import { runLacking } from "../../reports/lacking";
import { folderOf, read, run, scenario } from "../../reports/samples";
import { ash, elm, failuresOf, many, named, oak, three } from "./reports";

const cell = (label: string) => page.locator(`td a[aria-label^="${label}"]`);

export function views() {
  test("it opens on the keys against the editors, kind by kind, and each cell has its note", async () => {
    await open(many());
    await arriveAt("Which keys work where");
    await shows(".group", "Libraries", "Shells", "Fields");
    assert.equal(await page.locator("tbody [data-line]").count(), 28);
    assert.equal(await page.locator("td a[aria-label]").count(), 28 * 42);
    assert.equal(await cell("C-y (yank) in ash").innerText(), "✗");
    await cell("C-w (unix-word-rubout) in elm").hover();
    await shows(
      ".hint > *",
      ...["C-w (unix-word-rubout) in elm", "differs: stops at punctuation"],
      ...["before: oak elm-yew‸", "after: oak elm-‸", "in Readline: oak ‸"],
    );
    await cell("C-w (unix-word-rubout) in elm").click();
    await arriveAt("C-w (unix-word-rubout)");
    await shows("[aria-label=elm] .findings p", "stops at punctuation Play it");
    await shows("h2", "It works as in Readline in 27 of 28");
    await follow("Play it");
    await shows(".headline", "elm: failed – the line differs");
  });

  test("an editor of no stated kind is a field if it was read as one, and one kind has no heading", async () => {
    const plain = { oak: runLacking("oak"), ash: runLacking("ash") };
    await open(pageOf(folderOf(plain)));
    await shows("tbody th", "ash 1.0", "oak 1.0");
    await open(pageOf(folderOf({ ...plain, ash: { ...plain.ash, learnt: { field: {} } } })));
    await shows("tbody th", "Libraries", "oak 1.0", "Fields", "ash 1.0");
  });

  test("an editor's name leads to its own view, which can be linked", async () => {
    await open(three(), { view: "scores" });
    await follow("ash");
    await arriveAt("ash 1.0");
    assert.equal(new URL(page.url()).hash, "#editor=ash");
    await open(three(), { editor: "ash" });
    const cards = await page.locator("main section").evaluateAll((all) => all.map((card) => card.ariaLabel));
    assert.deepEqual(cards.slice(0, 4), ["Everyday keys", "Features", "What to fix first", "Scores"]);
    await shows('[aria-label="Everyday keys"] li:has(.missing) kbd', "C-y");
    assert.match((await textsOf(".causes .title"))[0], /^yank \(C-y\) is missing/);
    await page.getByLabel("Editor", { exact: true }).selectOption("oak");
    await shows(".empty", "No scenario fails.");
  });

  test("editors are hidden one by one or by kind, in every view", async () => {
    await open(three());
    await page.getByText("All editors").click();
    await page.getByRole("checkbox", { name: "oak" }).uncheck();
    await shows("tbody [data-line]", "ash", "elm");
    await page.getByRole("button", { name: "Only fields" }).click();
    await shows("summary", "1 of 3 editors");
    await follow("Support");
    await shows("thead th", "Command or variable", "elm 1.0");
  });

  test("every score leads to a table with the same figure, and narrows no later search", async () => {
    await open(three(), { view: "scores" });
    const scores = page.locator('tr:has(a:text-is("elm")) td a');
    const figures = await scores.locator("b").allInnerTexts();
    assert.ok(new Set(figures).size > 3);
    for (const [index, figure] of figures.entries()) {
      await scores.nth(index).click();
      await shows("tfoot td:last-child", figure);
      await page.goBack();
    }
    await scores.first().click();
    await shows(".lead b", `elm scores ${figures[0]} in everyday.`);
    await shows("tfoot th", "Score in everyday");
    assert.ok(await isInView(".lead b"));
    await page.getByRole("searchbox").fill("vi-redo");
    await arriveAt("Search for “vi-redo”");
    assert.equal(await page.getByLabel("Profile").inputValue(), "");
    assert.ok((await textsOf("[data-line]")).length > 10);
  });

  test("sections stand against editors, with the tiers apart", async () => {
    const moving = { section: "moving", rule: "move.left" };
    const runOf = (name: string, kills: string, moves: string) =>
      run(name, [
        scenario("Kills", kills),
        scenario("Joins"),
        scenario("Moves", moves, moving),
        scenario("Rings", "passed", { tier: "observed" }),
      ]);
    const runs = { oak: runOf("oak", "passed", "passed"), elm: runOf("elm", "failed", "untestable") };
    await open(pageOf(folderOf(runs)));
    await shows(".standing", "100% 3 / 3", "100% 1 / 1", "33.3% 1 / 3 50% of testable", "100% 1 / 1");
    await follow("Scenarios");
    await shows(
      ".matrix tr",
      ...["Section oak 1.0 elm 1.0", "Moving 1 / 1 0 / 1 1 untestable"],
      ...["Killing and yanking 2 / 2 1 / 2", "Scenarios passed 100% 33.3%"],
    );
    await follow(/^Fidelity/);
    await shows(".matrix tbody tr", "Killing and yanking 1 / 1 1 / 1");
    const kept = {
      failing: ["Kills"],
      untestable: ["Moves"],
      different: ["Moves", "Kills"],
      passing: ["Joins", "Rings"],
    };
    for (const [filter, names] of Object.entries(kept)) {
      await page.getByLabel("Filter").selectOption(filter);
      await shows("[data-line]", ...names);
    }
  });

  test("each cell of Support that is not complete leads to the failures that it rests on", async () => {
    await open(three(), { view: "support" });
    const statuses = new Set<string>();
    for (const results of [ash(), elm()]) {
      const editor = results.target.name;
      for (const { name, status, failures } of findingsOf(results).support.filter((each) => each.failures.length)) {
        statuses.add(status);
        await cell(`${name} in ${editor}`).click();
        await arriveAt(`${name} in ${editor}`);
        await shows("[data-line]", ...failures.map((id) => results.scenarios.find((each) => each.id === id).name));
        await page.goBack();
      }
    }
    assert.ok(statuses.has("partial") && statuses.has("missing"));
  });

  test("what fails alone has the count that support.md has", async () => {
    const markdown = read(dirname(three()), "support.md");
    const [, count] = /What elm alone[^]*?No other target fails (\d+) conformance/.exec(markdown) ?? [];
    const ofAsh = new Set(failuresOf(ash()).map(({ id }) => id));
    assert.ok(failuresOf(elm()).filter(({ id }) => !ofAsh.has(id)).length > Number(count), "some are of fidelity");
    await open(three(), { view: "support" });
    await shows('.alone dt:text-is("elm") + dd a', `${count} conformance scenarios that no other fails`);
    await page.locator('.alone dt:text-is("elm") + dd a').click();
    await shows("[role=status]", `${count} scenarios`);
  });

  test("the Manual follows the manual's order, and says what no scenario can show", async () => {
    await open(pageOf(folderOf({ oak: runLacking("oak") })), { view: "manual" });
    assert.deepEqual((await textsOf(".rule [data-line]")).slice(0, 3), ["move.start", "yank.top", "misc.comment"]);
    await page.locator(".passage", { hasText: "No scenario can show it. An editor sees only the bytes" }).waitFor();
    await page.getByLabel("Part of the manual").selectOption("Commands For Moving");
    await shows(".rule", "move.start 4 / 4");
  });

  test("the run of one editor opens on that editor's keys", async () => {
    await open(pageOf(folderOf({ fir: named(oak(), "fir") })));
    await arriveAt("fir 1.0");
    await shows(".views a", "Overview", "Scenarios", "Support", "Manual");
    assert.ok(await isInView('[aria-label="Everyday keys"] .works'));
  });
}
