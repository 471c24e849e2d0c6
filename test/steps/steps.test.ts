import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { loadCatalogue } from "../../harness/features/catalogue";
import { lintRules, lintScenarios } from "../../harness/features/lint";
import { select, suiteHash } from "../../harness/features/selection";
import { packageRoot } from "../../harness/support/package";
import { KEY_JOBS } from "../../steps/data/key-jobs";
import { readStep, VOCABULARY } from "../../steps/vocabulary";
import { needing, resultsIn, rlconform, scratch } from "../support/cli";
import { ownCucumber } from "../support/cucumber";
import { fakeTarget, feature } from "../support/fakes";

const CHECK = 'the line is "‸"';
const load = (text: string, line = "") => loadCatalogue([join(scratch({ "t.feature": text }), `t.feature${line}`)]);

function problemsIn(text: string): string[] {
  const catalogue = load(text);
  const problems = [...lintScenarios(catalogue.scenarios, readStep), ...lintRules(catalogue)];
  return problems.map((problem) => problem.replace(/\S*t\.feature/g, "t.feature"));
}

for (const [step, problem] of [
  ['I press "Ctrl-a"', 'there is no key "Ctrl-a"; did you mean "C-a"?'],
  ['I pres "C-a"', 'there is no step `I pres "C-a"`; did you mean `I press {keys}`?'],
  [
    "I press a key that move back",
    "there is no step `I press a key that move back`; did you mean `I press a key that moves back`?",
  ],
  ["I type “oak”", 'there is no step `I type “oak”`; its quotes are curly, and must be plain (")'],
  ["the screen is:", 'this step needs a doc string (""") below it'],
  ['the line is "‸a‸"', "there is only one cursor, so ‸ can stand only once"],
  ['the file "../oak"', '"../oak" must be a path inside the working folder, or start with "~/"'],
  ['the history is "a{1..100001}"', "the range {1..100001} must have 1 to 100000 numbers"],
  ["I wait 60001 ms", "60001 is not between 0 and 60000"],
]) {
  test(`refused with its file and line: ${step}`, () => {
    assert.deepEqual(problemsIn(feature({ one: [step, CHECK] })), [`t.feature:3: ${problem}`]);
  });
}

test("a scenario with no check, late set-up, a rule with no scenario and a repeated id are refused", () => {
  assert.deepEqual(problemsIn(feature({ one: ['I type "oak"'] })), ["t.feature:2: this scenario checks nothing"]);
  assert.match(
    problemsIn(feature({ one: [CHECK, 'the history is "a"'] }))[0],
    /^t.feature:4: this step sets the editor up/,
  );
  const rule = `@req:a\nRule: r\nScenario: one\n* ${CHECK}\n`;
  assert.deepEqual(problemsIn(`Feature: t\n${rule}${rule}@req:b\nRule: bare\n`), [
    't.feature:8: the scenario id "a: one" is already used at t.feature:4',
    't.feature:11: the rule "b" has no scenario',
    't.feature:7: the rule id "a" is already used at t.feature:3',
  ]);
  assert.throws(() => load("Feature: t\nScenario: one\n* a\noak\n"), /t\.feature:4: not valid Gherkin/);
  assert.throws(
    () => load("Feature: t\nScenario: one\n* a\nExamples:\n|a|\n"),
    /t\.feature:2: this outline has no row/,
  );
});

test("the command line refuses a mistake before any editor starts", async () => {
  const cwd = scratch({ "t.feature": feature({ one: ['I press "Lefft"', CHECK] }) });
  const { status, stderr } = await rlconform(["run", "t.feature", "--host", "--", "touch", join(cwd, "started")], {
    cwd,
  });
  assert.deepEqual([status, stderr], [2, 'rlconform: t.feature:3: there is no key "Lefft"; did you mean "Left"?\n']);
  assert.throws(() => readFileSync(join(cwd, "started")), /ENOENT/);
});

test("selection is by line, edition, tags, name and shard", () => {
  const outline = `Scenario: row\n* I type "<a>"\nExamples:\n|a|\n|oak|\n|elm|\n`;
  const text = `Feature: t\n${outline}@since:7.0 @observed\nScenario: new\n* ${CHECK}\n`;
  const { scenarios } = load(text);
  const ids = (selection) => select(scenarios, selection).map(({ id }) => id);
  assert.deepEqual(
    load(text, ":7").scenarios.map(({ id }) => id),
    ["t: row [elm]"],
  );
  assert.deepEqual(ids({ edition: "6.1" }), ["t: row [oak]", "t: row [elm]"]);
  assert.deepEqual(ids({ tags: "@observed" }), ["t: new"]);
  assert.deepEqual(ids({ name: "oak" }), ["t: row [oak]"]);
  assert.deepEqual(ids({ shard: { index: 1, count: 2 } }), ["t: row [oak]", "t: new"]);
  assert.notEqual(suiteHash(scenarios), suiteHash(scenarios.slice(1)));
});

test("docs/scenarios.md lists exactly the steps that there are", () => {
  const page = readFileSync(join(packageRoot, "docs/scenarios.md"), "utf8");
  const lists = page.slice(page.indexOf("### Set-up"), page.indexOf("## Keys by their job"));
  const listed = [...lists.matchAll(/^- `([^`]+)`/gm)].map(([, phrase]) => phrase);
  const withEachJob = (phrase: string) =>
    phrase.includes("JOB") ? KEY_JOBS.map((job) => phrase.replace("JOB", job)) : phrase;
  assert.deepEqual(listed.flatMap(withEachJob).sort(), VOCABULARY.map(({ text }) => text).sort());
});

const AWKWARD = `# language: de
Funktionalität: t
  Grundlage:
    * the init file has "Control-t:{TAB}'elm'"
  Szenario: control characters in the init file
    * I press "C-t"
    * the line is "elm‸"
  Szenario: fences in a doc string
    * the file "notes" contains:
      """
      \`\`\`
      \\"\\"\\"
      """
    * the init file:
      \`\`\`
      # """
      "q": "ash"
      \`\`\`
    * I type "q"
    * the line is "ash‸"
  Szenariogrundriss: a line break from a table
    * I type "<text>"
    * the accepted line is "oak"
    * the line is "elm‸"
    Beispiele:
      | text     |
      | oak\\nelm |
`;

test("steps reach the editor as they were written", needing("gnu"), async () => {
  const cwd = scratch({ "t.feature": AWKWARD });
  const { status, stdout } = await rlconform(["run", "t.feature", "--target", "gnu", "--out", "."], { cwd });
  assert.equal(status, 0, stdout);
  assert.equal(resultsIn(cwd, "gnu").scenarios.length, 3);
});

test("people can import the steps into a Cucumber set-up of their own", () => {
  const text = feature({
    right: ["a step of our own", 'I type "oak"', 'the line is "oak‸"'],
    wrong: ['I type "oak"', 'the line is "elm‸"'],
    untestable: ['the completion words are "oak"', CHECK],
    "no editor": ["a step of our own"],
  });
  const { status, stdout, stderr } = ownCucumber(text, JSON.parse(fakeTarget({ lacks: ["words"] })));
  assert.equal(status, 1, stderr);
  assert.match(stdout, /4 scenarios \(1 failed, 1 skipped, 2 passed\)/);
  assert.match(stdout, /expected +elm‸\n +actual +oak‸/);
});
