import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { resultsIn, rlconform, scratch } from "../support/cli";
import { byName, fakeTarget, feature, onLinux } from "../support/fakes";

const typing = (text: string, line = text) => [`I type "${text}"`, `the line is "${line}‸"`];

function project(scenarios: Record<string, string[]>, known = "") {
  const target = fakeTarget({ command: [process.execPath, join(__dirname, "leaky-host.cjs")], warm: true });
  const cwd = scratch({ "fake.json": target, "t.feature": feature(scenarios), known });
  const run = async (...more: string[]) => {
    const args = ["run", "t.feature", "--target", "fake.json", "--out", ".", "--jobs", "1", ...more];
    return { ...(await rlconform(args, { cwd })), results: byName(resultsIn(cwd, "fake")) };
  };
  return { cwd, run };
}

test("--fresh gives every scenario a new process", onLinux, async () => {
  const { run } = project({ taints: typing("!"), victim: typing("a") });
  assert.equal((await run()).results.victim.failure.actual, "xa‸");
  assert.equal((await run("--fresh")).status, 0);
});

test("a warm verdict that differs from the baseline is tried anew, and a disagreement reported", onLinux, async () => {
  const scenarios = { taints: typing("!"), victim: typing("a"), lucky: typing("a", "xa"), broken: typing("a", "b") };
  const { cwd, run } = project(scenarios, "t: lucky\n");
  const { status, stdout, results } = await run("--baseline", "known", "--update-baseline");
  assert.equal(status, 1);
  assert.match(stdout, /The warm host and a new process disagree/);
  assert.match(stdout, /t: victim\n +warm: failed \(the line differs\); new: passed\n/);
  assert.match(stdout, /t: lucky\n +warm: passed; new: failed\n/);
  assert.deepEqual([results.lucky.outcome, results.lucky.warm], ["failed", { outcome: "passed" }]);
  assert.deepEqual([results.victim.outcome, results.victim.trace], ["passed", undefined]);
  assert.deepEqual([results.broken.failure.actual, results.broken.warm], ["a‸", undefined]);
  assert.match(readFileSync(join(cwd, "known"), "utf8"), /\nt: broken\nt: lucky\n$/);
});

test("a crash that an earlier scenario caused is not this one's verdict", onLinux, async () => {
  const { status, results } = await project({ taints: typing("?"), victim: typing("z") }).run();
  assert.deepEqual([status, results.victim.outcome, results.victim.warm.outcome], [1, "passed", "failed"]);
});
