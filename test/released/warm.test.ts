// warm/ has a warm host with the release's warm.py, and what commit 8ee6518 stored of it. They are never made again.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readResults } from "../../harness/reports/loading";
import { readTrace } from "../../harness/traces/read";
import { resultsIn, rlconform, scratch } from "../support/cli";

const cwd = join(__dirname, "warm");
const stored = JSON.parse(readFileSync(join(cwd, "results.json"), "utf8"));
const withPython = { skip: !process.env.CI && spawnSync("python3", ["-V"]).status !== 0 && "needs python3" };

/** The value without the fields that have been added since, at any depth. */
function withFieldsOf(before, now) {
  if (Array.isArray(now)) return now.map((item, index) => withFieldsOf(before?.[index], item));
  if (!before || !now || typeof now !== "object") return now;
  return Object.fromEntries(Object.keys(before).map((field) => [field, withFieldsOf(before[field], now[field])]));
}

test("the second release's results open whole, and make a report", async () => {
  assert.deepEqual(readResults(join(cwd, "results.json")), stored);
  const { status, stderr } = await rlconform(["report", "results.json", "--out", scratch()], { cwd });
  assert.equal(status, 0, stderr);
});

test("its warm host matches its baseline, and each result still has all that it had", withPython, async () => {
  const out = scratch();
  const args = ["run", "orchard.feature", "--target", "target.json", "--baseline", "baseline.txt", "--out", out];
  const { status, stdout, stderr } = await rlconform(args, { cwd });
  assert.deepEqual([status, stderr], [0, ""], stdout);
  const { scenarios } = resultsIn(out, "orchard");
  assert.deepEqual(withFieldsOf(stored.scenarios, scenarios), stored.scenarios);
});

test("its traces keep how the editor ended, and replay", withPython, async () => {
  assert.deepEqual(readTrace(join(cwd, "session.cast")).exit, { kind: "exit", status: 3 });
  const traces = ["session.cast", ...readdirSync(join(cwd, "traces")).map((name) => join("traces", name))];
  const { status, stdout, stderr } = await rlconform(["replay", ...traces, "--target", "target.json"], { cwd });
  assert.equal(status, 0, stdout + stderr);
});
