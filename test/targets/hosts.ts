// The tests that every bundled host gets, in the quick set or the slow one.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { packageRoot } from "../../harness/support/package";
import { needing, resultsIn, rlconform, scratch } from "../support/cli";

/** The scenarios, by name, in which the editor itself cannot do what is asked. */
export type Shortfalls = Record<string, "failed" | "untestable">;

export const NO_VI_MODE: Shortfalls = { "Vi mode": "failed", "A key is bound in vi's insertion mode": "failed" };
export const NO_BINDINGS: Shortfalls = {
  "A control key is bound": "failed",
  "A meta key is bound": "failed",
  "A sequence of keys is bound": "failed",
  "A printing key is bound": "failed",
};

const featureFile = (name: string): string => join(__dirname, `${name}.feature`);

export async function run(target: string, ...args: string[]) {
  const out = scratch();
  const { status, stdout, stderr } = await rlconform(["run", "--target", target, "--verbose", "--out", out, ...args]);
  assert.notEqual(status, 2, stderr);
  const results = resultsIn(out, target);
  const others = results.scenarios.filter(({ outcome }) => outcome !== "passed");
  const notPassed = Object.fromEntries(others.map(({ name, outcome }) => [name, outcome]));
  return { status, results, stdout, notPassed };
}

export function testContract(target: string, shortfalls: Shortfalls): void {
  test(`the ${target} host follows the contract`, needing(target), async () => {
    const features = ["contract", "channels"].map(featureFile);
    const { results, stdout, notPassed } = await run(target, ...features, "--jobs", "1");
    assert.deepEqual(notPassed, shortfalls, `${JSON.stringify(notPassed)}\n${stdout}`);
    assert.equal(results.scenarios.length, 19);
    assert.match(results.target.version, /^\d+\.\d+/);
  });
}

export function testFeature(target: string, feature: string, claim = `passes ${feature}.feature`): void {
  test(`the ${target} host ${claim}`, needing(target), async () => {
    const { results, stdout, notPassed } = await run(target, featureFile(feature), "--jobs", "1");
    assert.deepEqual(notPassed, {}, stdout);
    assert.ok(results.scenarios.length > 0);
  });
}

export function testRunsNothing(target: string, feature: string): void {
  testFeature(target, feature, "runs nothing that is typed");
}

export function testBaseline(target: string): void {
  test(`a slice on ${target} agrees with its baseline`, needing(target), async (context) => {
    const baseline = join(packageRoot, "targets", target, "baseline.txt");
    assert.ok(existsSync(baseline), `${target} has no baseline`);
    const { status, stdout, results } = await run(target, "--shard", "7/100", "--baseline", baseline);
    const version = /^# Made with \S+ (.+)$/m.exec(readFileSync(baseline, "utf8"))?.[1];
    if (results.target.version !== version) return context.skip(`it ran, but the baseline is for ${target} ${version}`);
    assert.equal(status, 0, stdout);
  });
}
