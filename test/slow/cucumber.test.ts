import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { packageRoot } from "../../harness/support/package";
import { needing, resultsIn, rlconform, scratch } from "../support/cli";

/** Each scenario's outcome by `FILE:LINE`. Cucumber skips those of other editions too, so skipped ones are left out. */
function outcomesFromCucumber(target: string, features: string[]): Map<string, string> {
  const messages = join(scratch(), "messages.ndjson");
  const args = ["cucumber-js", ...features, "--format", `message:${messages}`, "--format", "summary"];
  const env = { ...process.env, RLCONFORM_TARGET: target };
  const { stderr } = spawnSync("npx", args, {
    cwd: packageRoot,
    env,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  const envelopes = readFileSync(messages, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.ok(envelopes.at(-1).testRunFinished, stderr);

  const placeOf = new Map<string, string>();
  const statuses = new Map<string, Set<string>>();
  for (const { pickle, testCase, testCaseStarted, testStepFinished: finished } of envelopes) {
    if (pickle) placeOf.set(pickle.id, `${pickle.uri}:${pickle.location.line}`);
    if (testCase) placeOf.set(testCase.id, placeOf.get(testCase.pickleId));
    if (testCaseStarted) placeOf.set(testCaseStarted.id, placeOf.get(testCaseStarted.testCaseId));
    if (!finished) continue;
    const place = placeOf.get(finished.testCaseStartedId);
    statuses.set(place, (statuses.get(place) ?? new Set()).add(finished.testStepResult.status.toLowerCase()));
  }
  const worstOf = (all: Set<string>) => ["undefined", "ambiguous", "failed", "skipped"].find((each) => all.has(each));
  const outcomes = [...statuses].map(([place, all]) => [place, worstOf(all) ?? "passed"] as const);
  return new Map(outcomes.filter(([, outcome]) => outcome !== "skipped"));
}

async function outcomesFromRun(target: string, features: string[]): Promise<Map<string, string>> {
  const out = scratch();
  await rlconform(["run", ...features, "--target", target, "--out", out, "--traces", "none"]);
  const tested = resultsIn(out, target).scenarios.filter(({ outcome }) => outcome !== "untestable");
  return new Map(tested.map(({ file, line, outcome }) => [`${file}:${line}`, outcome]));
}

test("npx cucumber-js gives the verdicts that run does, on the whole suite", needing("gnu"), async () => {
  const outcomes = await outcomesFromRun("gnu", []);
  assert.ok(outcomes.size > 3000);
  assert.deepEqual(outcomesFromCucumber("gnu", []), outcomes);
});

test("and also on an editor that fails", async () => {
  const features = ["features/killing/kill-ring.feature"];
  const outcomes = await outcomesFromRun("node", features);
  assert.deepEqual(new Set(outcomes.values()), new Set(["passed", "failed"]));
  assert.deepEqual(outcomesFromCucumber("node", features), outcomes);
});
