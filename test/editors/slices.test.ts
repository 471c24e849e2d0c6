import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { test } from "node:test";
import { promisify } from "node:util";
import { packageRoot } from "../../harness/support/package";
import { resultsIn, rlconform, scratch } from "../support/cli";
import { testBaseline } from "../targets/hosts";

async function run(target: string, ...args: string[]) {
  const out = scratch();
  const { status, stdout, stderr } = await rlconform(["run", "--target", target, "--out", out, ...args]);
  const log = stdout.replace(/^.* done, .*\n/gm, "") + stderr;
  assert.notEqual(status, 2, log);
  return { log, results: resultsIn(out, target) };
}

async function allPass(target: string, ...args: string[]) {
  // Each further warm host would take longer to start than these few scenarios do to run.
  const { log, results } = await run(target, ...args, "--jobs", "1");
  assert.ok(
    results.scenarios.every(({ outcome }) => outcome === "passed"),
    log,
  );
  return results.scenarios.length;
}

test("the reference as 8.3 passes what came with that edition", async () => {
  assert.ok((await allPass("reference", "--edition", "8.3", "--tags", "@since:8.3")) > 0);
});

for (const edition of ["2.0", "6.1", "7.0"]) {
  test(`the reference passes what ended with ${edition}, and a slice of the rest of it`, async () => {
    assert.ok((await allPass("reference", "--edition", edition, "--tags", `@until:${edition}`)) > 0);
    assert.ok((await allPass("reference", "--edition", edition, "--shard", "1/25")) > 30);
  });
}

for (const target of ["bash", "libedit", "node", "prompt-toolkit", "reline", "rustyline", "zsh"]) {
  testBaseline(target);
}

test("cucumber-js runs the steps from source", async () => {
  const args = ["cucumber-js", "--parallel", "0", "features/moving/line-ends.feature"];
  const { stdout } = await promisify(execFile)("npx", args, { cwd: packageRoot });
  assert.match(stdout, /^([1-9]\d*) scenarios \(\1 passed\)/m);
});
