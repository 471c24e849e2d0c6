import assert from "node:assert/strict";
import { test } from "node:test";
import { arriveAt, follow, isInView, once, open, page, pageOf, shows, textsOf } from "../../reports/browser";
import { folderOf, report, run, scenario } from "../../reports/samples";
import { ash, elm, failuresOf, oak } from "./reports";

const idsOf = (scenarios) => scenarios.map(({ id }) => id);

function withBaseline(results, listed: string[]) {
  const scenarios = results.scenarios.map((each) => (listed.includes(each.id) ? { ...each, known: {} } : each));
  return { ...results, baseline: "baseline.txt", scenarios };
}

/** Three of elm's failures are new, and it has mended what ash lacks. */
export const withNews = once(() => {
  const own = idsOf(failuresOf(elm()));
  const listed = [...own.slice(3), ...idsOf(failuresOf(ash())).filter((id) => !own.includes(id))];
  return pageOf(folderOf({ oak: withBaseline(oak(), []), elm: withBaseline(elm(), listed) }));
});

export function news() {
  test("with a baseline it leads with the new failures, and has the unexpected passes by cause", async () => {
    await open(withNews());
    assert.equal((await textsOf("main h2"))[0], "elm against its baseline");
    assert.ok(await isInView(".news .failed"));
    const mended = await textsOf(".mended li");
    const ofYank = Number(/^yank \(C-y\): (\d+) scenarios$/.exec(mended[0])?.[1]);
    assert.ok(ofYank > parseInt((await textsOf(".tally .passed"))[0]) * 0.75, mended.join("; "));
    await shows(".calm", "Nothing is new against the baseline of oak: 0 known failures.");
    await follow("3 new failures");
    await arriveAt("New failures in elm");
    const names = failuresOf(elm()).map(({ name }) => name);
    assert.deepEqual((await textsOf("[data-line]")).sort(), names.slice(0, 3).sort());
    await open(withNews(), { editor: "elm" });
    assert.equal((await textsOf("main h2"))[0], "elm against its baseline");
  });

  test("against an empty baseline every failure is new, and with none nothing is", async () => {
    const results = run("oak", [scenario("Kills", "failed"), scenario("Joins", "error")]);
    await open(pageOf(folderOf({ oak: withBaseline(results, []) })));
    await shows(".news .tally > *", "1 new failure", "1 error", "0 known failures");
    await open(pageOf(folderOf({ oak: results })));
    await shows(".news");
  });

  const runOf = (outcomes: object, more = {}) => {
    const scenarios = Object.entries(outcomes).map(([name, outcome]) => scenario(name, outcome));
    return folderOf({ oak: run("oak", scenarios, more) });
  };
  const earlier = once(() =>
    runOf({ broke: "passed", mended: "failed", hid: "failed", gone: "passed", left: "failed" }),
  );

  test("each count of changes leads to just those scenarios", async () => {
    const later = runOf({ broke: "failed", mended: "passed", hid: "untestable", fresh: "passed" });
    await open(pageOf(later, "--since", earlier()));
    assert.match((await textsOf(".news"))[0], /, 2 only in the earlier run$/);
    const lists = {
      "1 no longer passing": "broke",
      "1 now passing": "mended",
      "1 not passing in another way": "hid",
      "1 only in this run": "fresh",
    };
    for (const [link, name] of Object.entries(lists)) {
      await follow(link);
      await shows("tbody [data-line]", name);
      assert.ok(await isInView("tbody [data-line]"));
      await page.goBack();
    }
  });

  test("what only a fuller earlier run has was not run, on the page and in the log", async () => {
    const later = runOf({ broke: "failed" }, { selection: { name: "broke" } });
    await open(pageOf(later, "--since", earlier()));
    await shows(".news", "oak since oak 1.0 (edition 8.2, 2026-01-02): 1 no longer passing, 4 not run");
    assert.match(report(later, "--since", earlier(), "--format", "junit").stdout, /\n {2}Not run \(4\)\n/);
  });

  test("a key whose probes were run again is marked, and so is the verdict", async () => {
    const rerunAt = "2026-02-03T00:00:00.000Z";
    const scenarios = ash().scenarios.map((each) => (each.probe?.of === "C-y" ? { ...each, rerunAt } : each));
    await open(pageOf(folderOf({ oak: oak(), ash: { ...ash(), scenarios } })));
    const marked = page.locator("td a:has(.rerun)");
    assert.match((await marked.getAttribute("aria-label")) ?? "", /^C-y \(yank\) in ash\n[^]*\nfrom a later run/);
    await marked.click();
    await follow("Play it");
    await page.locator(".facts dd", { hasText: `This verdict is from ${rerunAt}` }).waitFor();
  });
}
