import assert from "node:assert/strict";
import { openCatalogue } from "../../harness/cli/features";
import { shardOf } from "../../harness/features/selection";
import { hasProc } from "../../harness/process/procfs";
import { resultsIn, rlconform, scratch } from "./cli";

/** Without /proc each key takes a quiet period, and the whole suite half an hour on two cores. */
const SHARD = hasProc ? undefined : { index: 1, count: 40 };

/** Runs a target's whole edition, and asserts that it fails just what its release is known to. Gives the results. */
export async function runWhole(target: string, args: string[] = [], env = {}) {
  const out = scratch();
  const shard = SHARD ? ["--shard", `${SHARD.index}/${SHARD.count}`] : [];
  const { status, stdout, stderr } = await rlconform(["run", "--target", target, "--out", out, ...shard, ...args], {
    env,
  });
  assert.equal(status, 0, stdout.replace(/^.* done, .*\n/gm, "") + stderr);
  const results = resultsIn(out, target);
  const wanted = openCatalogue().scenarios.filter(({ editions }) => editions.includes(results.edition));
  assert.equal(results.scenarios.length, shardOf(wanted, SHARD).length);
  // A Mac's disk ignores case.
  const scenarios = results.scenarios.filter(({ reason }) => !reason?.endsWith("which this disk ignores"));
  const others = scenarios.filter(({ outcome, known }) => outcome !== "passed" && !known);
  assert.deepEqual(others, []);
  return { ...results, scenarios };
}
