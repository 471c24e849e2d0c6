import assert from "node:assert/strict";
import { test } from "node:test";
import { findingsOf } from "../../../harness/findings/findings";
import { arriveAt, follow, isInView, once, open, page, pageOf, press, shows, textsOf } from "../../reports/browser";
import { folderOf, run, scenario } from "../../reports/samples";
import { ash, failuresOf, three } from "./reports";

const pressing = (keys: string) => `When I press "${keys}"`;
const SEARCHED = {
  Yanks: [pressing("C-w C-y")],
  "Takes a word": [pressing("M-C-y")],
  Undoes: [pressing("C-x"), pressing("C-u")],
  "Swaps, then discards": [pressing("C-x C-x"), 'When I type "oak"', pressing("C-u")],
  Counts: [pressing("M-3 Left")],
  Repeats: ["Given the editor is in vi mode", 'When I type "oak"', pressing("ESC x .")],
  Kills: [pressing("M-d")],
  "Kills what is left": [pressing("M-DEL")],
};

const searched = once(() => {
  const scenarios = Object.entries(SEARCHED).map(([name, steps], line) => {
    const tests = { Kills: ["kill-word"], Repeats: ["vi-redo"] }[name];
    return scenario(name, "passed", { steps, line, tests });
  });
  return pageOf(folderOf({ oak: run("oak", scenarios, { passages: {} }) }));
});

async function assertFinds(found: Record<string, string[]>) {
  await open(searched());
  for (const [query, names] of Object.entries(found)) {
    await page.getByRole("searchbox").fill(query);
    await arriveAt(`Search for “${query}”`);
    assert.deepEqual(await textsOf("[data-line]"), names, query);
  }
}

export function lists() {
  test("a search for a command finds the scenarios that use it, though none names it", () =>
    assertFinds({
      "vi-redo": ["Repeats"],
      "digit-argument": ["Counts"],
      "kill-word": ["Kills"],
      "backward-kill": ["Kills what is left"],
      "no such thing": [],
    }));

  test("a search for keys finds the scenarios that press them, however they are spelt", () =>
    assertFinds({
      "C-y": ["Yanks"],
      "C-M-y": ["Takes a word"],
      "C-x C-u": ["Undoes"],
      "Ctrl-w": ["Yanks"],
      "^W": ["Yanks"],
      "ctrl+w yanks": ["Yanks"],
      "Alt+D": ["Kills"],
      "alt-backspace": ["Kills what is left"],
      Left: ["Counts"],
      left: ["Counts", "Kills what is left"],
    }));

  test("every name in Support finds scenarios", async () => {
    await open(three(), { view: "support" });
    const names = await textsOf("[data-line]");
    assert.ok(names.length > 20);
    for (const name of names) {
      await page.evaluate(`location.hash = "q=${name}"`);
      await arriveAt(`Search for “${name}”`);
      assert.ok((await page.locator("[data-line]").count()) > 0, name);
    }
  });

  test("a link with a filter opens on the list", async () => {
    await open(three(), { show: "failing", target: "ash" });
    await arriveAt("Failing in ash");
    await shows("[role=status]", `${failuresOf(ash()).length} scenarios`);
    assert.ok(await isInView("[data-line]"));
  });

  test("a cause lists its simplest failure first, and Next follows that order", async () => {
    const [cause] = findingsOf(ash()).causes;
    const names = cause.failures.map((id) => ash().scenarios.find((each) => each.id === id).name);
    await open(three(), { cause: cause.name, target: "ash" });
    await shows("[data-line]", ...names);
    await follow(names[0]);
    for (const name of names.slice(0, 4)) {
      await arriveAt(name);
      await press("n");
    }
  });

  test("another editor's tab shows that editor's screen, and leaves the list as it was", async () => {
    await open(three(), { show: "failing", target: "ash" });
    const names = await textsOf("[data-line]");
    await follow(names[0]);
    await shows(".headline b", "ash: failed");
    await page.locator(".editors").getByText("oak").click();
    await shows(".headline", "oak: passed");
    await shows(".screen figcaption", "oak as its check found it");
    assert.match((await textsOf(".screen pre"))[0], /^> \w/);
    assert.deepEqual(await textsOf(".screen pre"), await textsOf(".reference pre"));
    await shows(".neighbours span", `1 of ${names.length}`);
    await press("u");
    await shows("[data-line]", ...names);
  });
}
