import assert from "node:assert/strict";
import { openCatalogue } from "../../harness/cli/features";
import { resultsIn, rlconform, scratch } from "./cli";

/** Runs a target's whole edition, and asserts that it fails just what its release is known to. Gives the results. */
export async function runWhole(target: string, args: string[] = [], env = {}) {
  const out = scratch();
  const { status, stdout, stderr } = await rlconform(["run", "--target", target, "--out", out, ...args], { env });
  assert.equal(status, 0, stdout.replace(/^.* done, .*\n/gm, "") + stderr);
  const results = resultsIn(out, target);
  const wanted = openCatalogue().scenarios.filter(({ editions }) => editions.includes(results.edition));
  assert.equal(results.scenarios.length, wanted.length);
  const others = results.scenarios.filter(({ outcome, known }) => outcome !== "passed" && !known);
  assert.deepEqual(others, []);
  return results;
}
