// The files beside this one were written, or read, by release 0.1.0. They are never made again.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readResults } from "../../harness/reports/loading";
import { Baseline } from "../../harness/runs/baseline";
import { findDefinition } from "../../harness/targets/definitions";
import { readTrace } from "../../harness/traces/read";
import { resultsIn, rlconform, scratch } from "../support/cli";

const stored = (name: string) => readFileSync(join(__dirname, name), "utf8");
const TRACE = join("traces", readdirSync(join(__dirname, "traces"))[0]);
const FAILING = "garden: Fails after its files change";
const REPORTS = [
  "badges/released-conformance.svg",
  "badges/released-fidelity.svg",
  "released/junit.xml",
  "released/messages.ndjson",
  "index.html",
  "matrix.md",
  "summary.md",
];

/** Every field of `wanted` is there, with its value. */
function assertHolds(actual, wanted) {
  if (typeof wanted !== "object" || Array.isArray(wanted)) return assert.deepEqual(actual, wanted);
  for (const [field, value] of Object.entries(wanted)) assertHolds(actual[field], value);
}

test("released results open whole, and make every report", async () => {
  assert.deepEqual(readResults(join(__dirname, "results.json")), JSON.parse(stored("results.json")));
  const out = scratch();
  const { status, stderr } = await rlconform(["report", "results.json", "--out", out], { cwd: __dirname });
  assert.equal(status, 0, stderr);
  const made = readdirSync(out, { recursive: true });
  for (const file of REPORTS) assert.ok(made.includes(file), `${file} is not among ${made}`);
});

test("a released baseline keeps its entries and reasons", () => {
  const baseline = Baseline.read(join(__dirname, "baseline.txt"));
  assert.deepEqual(baseline.ids, [FAILING]);
  assert.deepEqual(baseline.known(FAILING), { reason: "Kept as a failure on purpose." });
});

test("a released trace keeps its set-up and its changes of files, and replays", async () => {
  const { setup } = JSON.parse(stored(TRACE).split("\n")[0]).rlconform;
  assertHolds(readTrace(join(__dirname, TRACE)).setup, setup);
  assert.match(stored(TRACE), /ash\/ elm\//);
  const { status, stdout, stderr } = await rlconform(["replay", TRACE], { cwd: __dirname });
  assert.equal(status, 0, stdout + stderr);
});

test("a released target file keeps its fields, and gives the released verdicts", async () => {
  assertHolds(findDefinition(join(__dirname, "target.json")), JSON.parse(stored("target.json")));
  const out = scratch();
  const args = ["run", "garden.feature", "--target", "target.json", "--baseline", "baseline.txt", "--out", out];
  const { status, stdout, stderr } = await rlconform(args, { cwd: __dirname });
  assert.equal(status, 0, stdout + stderr);
  const verdicts = ({ scenarios }) =>
    scenarios.map(({ id, outcome, reason, failedStep, failure }) => [
      id,
      outcome,
      reason,
      failedStep,
      failure?.keys,
      failure?.screen,
    ]);
  assert.deepEqual(verdicts(resultsIn(out, "released")), verdicts(JSON.parse(stored("results.json"))));
});
