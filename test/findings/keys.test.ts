import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import MarkdownIt from "markdown-it";
import { openCatalogue } from "../../harness/cli/features";
import { EVERYDAY_FEATURES, EVERYDAY_KEYS } from "../../harness/features/everyday";
import { nameDifference } from "../../harness/findings/differences";
import { keysMarkdown, keysText } from "../../harness/reports/keys";
import { needing, resultsIn, rlconform, scratch } from "../support/cli";
import { dead, runOf } from "./imitation";

const probes = openCatalogue().scenarios.filter(({ probe }) => probe);

test("every everyday key and feature has probes, each with a passage", () => {
  const names = [...EVERYDAY_KEYS.map(({ key }) => key), ...EVERYDAY_FEATURES.map(({ name }) => name)];
  assert.deepEqual(new Set(probes.map(({ probe }) => probe.of)), new Set(names));
  assert.deepEqual(
    probes.filter(({ rule }) => rule.passages.length === 0),
    [],
  );
});

describe("rlconform keys", () => {
  test("finds that everything works in the reference, and writes no file", async () => {
    const cwd = scratch();
    const { status, stdout } = await rlconform(["keys"], { cwd });
    assert.equal(status, 0);
    assert.match(stdout, /^reference \S+: 34 of 34 everyday keys and 8 of 8 features work as in GNU Readline\n/);
    assert.deepEqual(readdirSync(cwd), []);
  });

  test("enters no line in a plain program unless it may", needing("gnu"), async () => {
    const { status, stdout } = await rlconform(["keys", "--json", "--", "sqlite3"]);
    const { keys } = JSON.parse(stdout);
    const untested = keys.filter((each) => each.status === "untested" && each.note.includes("--allow-accept"));
    assert.equal(status, 0);
    assert.deepEqual(
      untested.map(({ key }) => key),
      ["Up", "Down", "C-p", "C-n", "C-r", "M-.", "RET"],
    );
  });

  test("refuses two targets, and two formats", async () => {
    for (const args of [["gnu", "--target", "node"], ["gnu", "--", "sh"], ["--json", "--markdown"], ["nowhere"]]) {
      const { status, stdout } = await rlconform(["keys", ...args]);
      assert.deepEqual({ status, stdout }, { status: 2, stdout: "" }, args.join(" "));
    }
  });
});

describe("what keys prints", () => {
  const tags = EVERYDAY_KEYS.map(({ key }) => `@probe:${key}`).join(" or ");
  const builtIn = ['"\\ef": vi-fWord', '"\\C-t": "|`<b>"', ...dead("\\e[H", "\\e[F")];
  const run = { ...runOf(tags, { builtIn }), selector: ["--", "./my repl"] };

  test("has a before and after, and one row for keys that are alike", () => {
    const text = keysText(run);
    assert.match(
      text,
      /^differs +M-f +stops at the start of .*\n +‸oak elm yew {2}→ {2}oak ‸elm yew +Readline: oak‸ elm yew$/m,
    );
    assert.match(text, /^missing +Home End +does nothing$/m);
  });

  test("is Markdown in which the editor's text stays text", () => {
    const html = new MarkdownIt({ html: true }).render(keysMarkdown(run));
    assert.match(html, /<td><code>wl\|`&lt;b&gt;‸anut<\/code><\/td>/);
    assert.doesNotMatch(html, /<b>/);
    assert.match(html, /rlconform keys -- &quot;\.\/my repl&quot;/);
  });
});

test("a difference is named only if it fits every probe", () => {
  const back = (...pairs: string[][]) =>
    nameDifference(
      "backward-word",
      pairs.map(([before, after]) => ({ before, after })),
    );
  const [hyphen, comma] = [
    ["oak elm-yew‸", "oak ‸elm-yew"],
    ["oak elm,yew‸", "oak elm,‸yew"],
  ];
  assert.equal(back(hyphen, comma), "takes - as part of a word");
  assert.equal(back(hyphen, ["oak elm-yew‸", "oak e‸lm-yew"]), undefined);
});

describe("omits in a target file", () => {
  const target = { name: "small", command: ["{node}", "{package}/dist/rlconform-editor.js"], warm: true };
  const features = ["features/everyday/parts.feature"];
  const runWith = async (omits: string[], ...flags: string[]) => {
    const folder = scratch({
      "target.json": JSON.stringify({ ...target, omits }),
      "baseline.txt": "everyday.vi: h moves back and x deletes\n",
    });
    const baseline = ["--baseline", join(folder, "baseline.txt"), "--update-baseline"];
    const ended = await rlconform(["run", ...features, "--target", folder, "--out", folder, ...baseline, ...flags]);
    return { ...ended, results: () => resultsIn(folder, "small") };
  };
  const rulesOf = ({ scenarios }) => [...new Set(scenarios.map(({ rule }) => rule.replace("everyday.", "")))];

  test("leave out the scenarios and the baseline's entries that need those parts, and the scores say so", async () => {
    const { stdout, results } = await runWith(["vi", "init-file", "numeric-arguments"]);
    assert.deepEqual(rulesOf(results()), ["clean-exit"]);
    assert.deepEqual(results().selection.omits, ["vi", "init-file", "numeric-arguments"]);
    assert.match(stdout, /These scores leave out what the target file omits: vi, init-file, numeric-arguments/);
    assert.match(stdout, /0 added, 1 removed, 0 in all/);
  });

  test("are ignored with --no-omits", async () => {
    const { results } = await runWith(["vi"], "--no-omits");
    assert.deepEqual(rulesOf(results()), ["clean-exit", "arguments", "vi", "inputrc"]);
    assert.equal(results().selection.omits, undefined);
  });

  test("refuse a part that is unknown, and a run that has nothing left", async () => {
    assert.match((await runWith(["vim"])).stderr, /omits.*"vi"/);
    assert.match((await runWith(["vi"], "--profile", "everyday", "--tags", "@probe:vi-mode")).stderr, /--no-omits/);
  });
});
