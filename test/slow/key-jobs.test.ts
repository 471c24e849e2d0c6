import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { KEY_JOBS } from "../../steps/data/key-jobs";
import { resultsIn, rlconform, scratch } from "../support/cli";
import { ownCucumber } from "../support/cucumber";
import { byName, feature } from "../support/fakes";

const HISTORY = 'the history is "oak", "elm"';
const JOBS = feature({
  "moves back": ['I type "oak"', "I press a key that moves back 2 times", 'the line is "o‸ak"'],
  "rubs out": ['I type "oak"', "I press a key that rubs out", 'the line is "oa‸"'],
  "kills the word": ['I type "oak"', "I press a key that kills the word", 'the line is "‸"'],
  yanks: ['I type "oak"', 'I press "C-w"', "I press a key that yanks 2 times", 'the line is "oakoak‸"'],
  "goes up in the history": [HISTORY, "I press a key that goes up in the history", 'the line is "elm‸"'],
  "recalls an older line": [HISTORY, "I press a key that recalls an older line 2 times", 'the line is "oak‸"'],
  "ends the input": ["I press a key that ends the input", "the input ends"],
});

const LEFT = ["\\e[D", "\\eOD"];
const UP = ["\\e[A", "\\eOA"];

/** The reference, in which these keys type a question mark. */
function targetWithBroken(...keys: string[]) {
  const inputrc = ["set bind-tty-special-chars off", ...keys.map((key) => `"${key}": "?"`), ""].join("\n");
  return {
    name: "broken",
    command: ["{node}", "{package}/dist/rlconform-editor.js"],
    environment: { INPUTRC: join(scratch({ inputrc }), "inputrc") },
  };
}

async function run(text: string, target: object) {
  const cwd = scratch({ "t.feature": text, "target.json": JSON.stringify(target) });
  await rlconform(["run", "t.feature", "--target", "target.json", "--out", "."], { cwd });
  return byName(resultsIn(cwd, "broken"));
}

const outcomesOf = (results) =>
  Object.entries<{ outcome: string }>(results).map(([job, { outcome }]) => [job, outcome]);

for (const [which, keys] of [
  ["first", [...LEFT, ...UP, "\\d", "\\C-u"]],
  ["second", ["\\C-b", "\\C-p", "\\C-h"]],
] as const) {
  test(`each job is done by another key when its ${which} is broken`, async () => {
    assert.deepEqual(
      outcomesOf(await run(JOBS, targetWithBroken(...keys))),
      KEY_JOBS.map((job) => [job, "passed"]),
    );
  });
}

test("with no key for a job, only what needs it is untestable, and the keys tried are named", async () => {
  const results = await run(JOBS, targetWithBroken(...LEFT, "\\C-b", "\\C-y"));
  assert.deepEqual(
    outcomesOf(results).filter(([, outcome]) => outcome !== "passed"),
    [
      ["moves back", "untestable"],
      ["yanks", "untestable"],
    ],
  );
  assert.equal(results["moves back"].reason, "it needs a key that moves back, and none of Left, C-b does");
  assert.equal(results.yanks.reason, "it needs a key that yanks, and C-y does not");
});

test("a failure shows the key that was pressed", async () => {
  const wrong = feature({ wrong: ['I type "oak"', "I press a key that moves back", 'the line is "‸oak"'] });
  const { failure } = (await run(wrong, targetWithBroken(...LEFT))).wrong;
  assert.deepEqual([failure.keys, failure.actual], ['"oak" C-b', "oa‸k"]);
});

test("cucumber-js chooses keys too, and skips what has none", () => {
  const { status, stdout, stderr } = ownCucumber(JOBS, targetWithBroken(...LEFT, ...UP, "\\C-y"));
  assert.equal(status, 0, stdout + stderr);
  assert.match(stdout, /7 scenarios \(1 skipped, 6 passed\)/);
});
