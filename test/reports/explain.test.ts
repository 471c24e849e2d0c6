import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { badgesOf } from "../../harness/reports/badges";
import { conclusionOf } from "../../harness/reports/conclusion";
import { matrixMarkdown, summaryMarkdown } from "../../harness/reports/markdown";
import { matrixOf } from "../../harness/reports/matrix";
import { summarize } from "../../harness/reports/summary";
import { supportMarkdown } from "../../harness/reports/support-table";
import { packageRoot } from "../../harness/support/package";
import { resultsIn, rlconform, scratch } from "../support/cli";
import { runLacking } from "./lacking";
import { explain, folderOf, FORMAT_1, run, scenario } from "./samples";

const jsonOf = (results) => JSON.parse(explain(folderOf({ results }), "--json").stdout);
const sizesOf = ({ causes }) => causes.map(({ name, scenarios }) => `${name} ${scenarios.length}`);
const statusesOf = ({ support }) => Object.fromEntries(support.map(({ name, status }) => [name, status]));
const matrix = (...runs) => matrixOf(runs.map((results) => ({ key: results.target.name, results })));
const failuresOf = ({ scenarios }) => scenarios.filter(({ outcome, known }) => outcome === "failed" && !known);
const ending = (results) =>
  conclusionOf(results, { mishaps: failuresOf(results), werePrinted: false, resultsPath: "r.json" }).join("\n");

describe("rlconform explain", () => {
  test("blames a missing command for the scenarios that only use it, and they are blocked", () => {
    const json = jsonOf(runLacking("oak", "yank"));
    assert.deepEqual(sizesOf(json), ["yank 8"]);
    assert.deepEqual(statusesOf(json), {
      "comment-begin": "complete",
      "beginning-of-line": "complete",
      "kill-line": "complete",
      "kill-whole-line": "blocked",
      yank: "missing",
    });
    assert.equal(json.support.find(({ name }) => name === "comment-begin").kind, "variable");
  });

  test("ranks the largest cause first, and lists each failure once", () => {
    const results = runLacking("oak", "kill-line", "init file");
    const json = jsonOf(results);
    assert.deepEqual(sizesOf(json), ["init-file 8", "kill-line 4", "kill-whole-line 4"]);
    const ids = failuresOf(results).map(({ id }) => id);
    assert.deepEqual(json.causes.flatMap(({ scenarios }) => scenarios).sort(), ids.sort());
  });

  test("calls a command partial when some of its scenarios pass", () => {
    const results = runLacking("oak");
    const index = results.scenarios.findIndex(({ rule }) => rule === "kill.line");
    results.scenarios[index] = runLacking("oak", "kill-line").scenarios[index];
    assert.equal(statusesOf(jsonOf(results))["kill-line"], "partial");
    assert.equal(jsonOf(results).causes[0].title, "kill-line (C-k): some cases differ from the manual");
  });

  test("names the one key of a command that fails", () => {
    const results = runLacking("oak");
    const steps = ['When I press "Home"', 'Then the line is "‸"'];
    results.scenarios.push(...["a", "b"].map((name) => scenario(name, "failed", { rule: "move.start", steps })));
    assert.equal(jsonOf(results).causes[0].title, "beginning-of-line fails on Home");
  });

  test("calls nothing complete that was untestable, and nothing missing in a run of failures alone", () => {
    const results = runLacking("oak");
    const untestable = results.scenarios.map((result) => ({ ...result, outcome: "untestable" }));
    assert.deepEqual(
      new Set(Object.values(statusesOf(jsonOf({ ...results, scenarios: untestable })))),
      new Set(["blocked"]),
    );
    const again = { ...results, scenarios: failuresOf(runLacking("oak", "yank")), selection: { failed: true } };
    assert.doesNotMatch(explain(folderOf({ again })).stdout, /is missing/);
    const shard = { ...runLacking("oak", "yank", "init file"), selection: { shard: { index: 1, count: 9 } } };
    assert.doesNotMatch(ending(shard), /is missing|Absent altogether/);
  });

  test("tells a failure with its set-up, commands, passage and the command to run it again", () => {
    const results = { ...runLacking("oak", "kill-whole-line"), again: ["--host", "--", "./my host"] };
    const { stdout } = explain(folderOf({ results }));
    assert.match(stdout, / 1\. kill-whole-line is missing: binding a key to it has no effect \(4 failures\)/);
    assert.match(
      stdout,
      /set-up +"C-t" is bound to kill-whole-line\n.*\n +commands +.*C-y yank, C-t kill-whole-line\n/,
    );
    assert.match(stdout, /manual +https:\S+#index-kill_002dwhole/);
    assert.match(stdout, /again +npx rlconform run --host --name "kill.whole: kill.whole 1" -- "\.\/my host"/);
  });

  test("prints every failure, or those of one cause, when asked", () => {
    const folder = folderOf({ oak: runLacking("oak", "kill-line", "init file") });
    const count = (...flags: string[]) => explain(folder, ...flags).stdout.split("✗").length - 1;
    assert.deepEqual(
      [count(), count("--verbose"), count("--cause", "init-file"), count("--cause", "kill-line")],
      [2, 16, 8, 4],
    );
    assert.throws(() => count("--cause", "kill-lin"), /oak has no cause "kill-lin"; did you mean "kill-line"/);
  });

  test("takes one of several runs by its target", () => {
    const folder = folderOf({ oak: runLacking("oak"), elm: runLacking("elm", "yank") });
    assert.match(explain(folder).stdout, /What to fix first in elm 1.0: 8 failures[^]*No scenario failed in oak 1.0/);
    assert.throws(() => explain(folder, "--json"), /choose with --target from elm, oak/);
    assert.throws(() => explain(folder, "--target", "ash"), /there is no run of "ash"/);
    assert.deepEqual(JSON.parse(explain(folder, "--json", "--target", "oak").stdout).causes, []);
  });

  test("explains released results, which name no passages", () => {
    assert.match(explain(FORMAT_1).stdout, / 1\. [^]*commands +\S+ [a-z-]+[^]*manual +https:[^]*--target node --name/);
    const { causes } = JSON.parse(explain(join(packageRoot, "test/released/results.json"), "--json").stdout);
    assert.deepEqual(
      causes.flatMap(({ scenarios }) => scenarios),
      ["garden: Fails after its files change"],
    );
  });
});

describe("the end of a run", () => {
  test("prints a few failures in full, and of many only each cause's simplest", () => {
    assert.equal(ending(runLacking("oak", "yank")).split("✗").length - 1, 8);
    const many = ending(runLacking("oak", "kill-line", "init file"));
    assert.equal(many.split("✗").length - 1, 2);
    assert.match(many, /^Absent altogether: the init file \(8 failures\)$/m);
    assert.match(many, /^What to fix first: 16 failures\n[^]*rlconform explain r\.json/);
    assert.equal(ending(runLacking("oak")), "");
  });

  test("stays within two screens however many causes there are", () => {
    const failures = Array.from({ length: 300 }, (_, index) => scenario(`s${index}`, "failed", { rule: `r${index}` }));
    assert.ok(ending(run("oak", failures)).split("\n").length < 60);
  });

  test("blames only what the baseline does not excuse", () => {
    const known = new Set(failuresOf(runLacking("oak", "init file")).map(({ id }) => id));
    const results = runLacking("oak", "kill-line", "init file");
    const scenarios = results.scenarios.map((result) => (known.has(result.id) ? { ...result, known: {} } : result));
    assert.match(ending({ ...results, scenarios }), /Causes of the new failures: 4 failures\n\n 1\. kill-line/);
  });

  test("says what was set aside, and where it had to guess", () => {
    const text = summarize(run("oak", [scenario("a", "passed", { setAside: ["suggestion"], fellBack: true })]));
    assert.match(
      text,
      /Set aside as decoration: suggestion in 1 scenario\nThe editor could not be watched in 1 scenario/,
    );
  });
});

describe("profiles", () => {
  test("weigh each rule the same, and head the matrix", () => {
    const many = ["a", "b", "c"].map((name) => scenario(name));
    const both = matrix(run("oak", [...many, scenario("d", "failed", { rule: "other" })]));
    assert.match(
      matrixMarkdown(both, {}),
      /^# .*\n\n.* emacs \|\n.*\n\| oak \| 1.0 \| \*\*50%\*\* \|[^]*\*\*75%\*\* \(3\/4\)/,
    );
  });

  test("have badges, and a run of one profile is the whole of that one", () => {
    const results = { ...runLacking("oak"), selection: { profile: "essentials" } };
    assert.deepEqual(
      badgesOf(matrix(results), 0).map(({ text }) => text),
      [
        "Readline 8.2 conformance: 100% (partial run)",
        "Readline 8.2 fidelity: not run",
        "Readline 8.2 essentials: 100%",
      ],
    );
  });

  test("select scenarios, which results record with their passages and tags", async () => {
    const out = scratch();
    const { status, stdout } = await rlconform([
      "run",
      "--profile",
      "essentials",
      "--name",
      "beginning-of-line",
      "--out",
      out,
    ]);
    assert.equal(status, 0);
    assert.match(stdout, /Profiles: essentials 100%\n/);
    const { scenarios, selection, passages } = resultsIn(out, "reference");
    assert.equal(selection.profile, "essentials");
    assert.deepEqual([...new Set(scenarios.map(({ rule }) => rule))], ["move.beginning-of-line"]);
    assert.ok(passages["move.beginning-of-line"].includes("beginning-of-line"));
    assert.ok(scenarios.some(({ tests }) => tests?.includes("beginning-of-line")));
  });
});

test("Markdown has the causes, the support table, and what one target alone gets wrong", () => {
  const oak = runLacking("oak", "yank");
  assert.match(
    summaryMarkdown(matrix(oak)),
    /^# .*\n\n## What to fix first in oak\n\n.*\n.*\n\| yank \(C-y\) is missing/,
  );
  const text = supportMarkdown(matrix(oak, runLacking("elm")));
  assert.match(text, /\| \[yank\]\(https:\S+\) \| C-y \| ✓ complete \| \[✗ missing\]\(#n2-yank\) \|/);
  assert.match(text, /<a name="n2-yank"><\/a>✗ \*\*yank\*\* \(C-y\): It does nothing\. .*Fails 8 of 8/);
  assert.match(text, /## What oak alone gets wrong\n\nComplete in all the others: \[yank\]/);
  assert.doesNotMatch(text, /What elm alone/);
});
