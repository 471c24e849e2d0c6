import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { inFolder, packedTarball, userEnvironment } from "../package/installing";
import { runWorkflow } from "../package/workflow";
import { CLI, resultsIn, rlconform, scratch } from "../support/cli";

const WORKFLOW = ".github/workflows/rlconform.yml";
/** The whole suite would show nothing more of the workflow. */
const SLICE = "--name kill.consecutive";

/** Does what init says to do next, and commits. */
function prepare(cwd: string, command: string): void {
  const workflow = readFileSync(join(cwd, WORKFLOW), "utf8");
  writeFileSync(join(cwd, WORKFLOW), workflow.replace("--baseline rlconform/", `${SLICE} $&`));
  const script = `"$0" run --target rlconform ${SLICE} --baseline rlconform/baseline.txt --update-baseline --out rlconform/runs/manual
    git init --quiet && git add .
    git -c user.name=test -c user.email=test@example.invalid commit --quiet --no-gpg-sign --message "Set up"`;
  execFileSync("sh", ["-ec", script, command], { cwd, env: userEnvironment(), stdio: "pipe" });
}

test("the sharded workflow runs and merges in a project that has only a Cargo.toml", async () => {
  const tools = scratch({ "package.json": "{}" });
  await inFolder(tools, "npm", "install", await packedTarball());
  const command = join(tools, "node_modules/.bin/rlconform");
  const cwd = scratch({ "Cargo.toml": '[package]\nname = "oak"\nversion = "0.1.0"\n', "src/lib.rs": "" });
  await inFolder(cwd, command, "init", "--name", "oak", "--language", "rust", "--shards", "2");
  prepare(cwd, command);

  const { summary, artifacts } = await runWorkflow(cwd);
  const merged = resultsIn(join(artifacts, "readline-conformance"), "oak");
  const ids = ({ scenarios }) => scenarios.map(({ id }) => id).sort();
  assert.deepEqual(ids(merged), ids(resultsIn(join(cwd, "rlconform/runs/manual"), "oak")));
  assert.ok(existsSync(join(artifacts, "readline-conformance/index.html")));
  assert.match(summary, /oak/);
});

test("the workflow runs after an install from a tarball, and fails on a regression", async () => {
  const cwd = scratch({ "package.json": "{}", ".gitignore": "node_modules/\n*.tgz\n" });
  await inFolder(cwd, "npm", "install", "--save-dev", await packedTarball());
  const command = join(cwd, "node_modules/.bin/rlconform");
  await inFolder(cwd, command, "init", "--name", "oak");
  prepare(cwd, command);
  assert.match((await runWorkflow(cwd)).summary, /oak/);

  writeFileSync(join(cwd, "rlconform/baseline.txt"), "# rlconform baseline, format 1\n");
  await inFolder(cwd, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-am", "None");
  await assert.rejects(runWorkflow(cwd), { code: 1, stdout: /kill\.consecutive/ });
});

test("the workflow of init --package installs from a tarball's URL", async (context) => {
  const tarball = readFileSync(await packedTarball());
  const server = createServer((_, response) => response.end(tarball)).listen(0, "127.0.0.1");
  context.after(() => server.close());
  await once(server, "listening");
  const cwd = scratch();
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/readline-conformance.tgz`;
  await rlconform(["init", "--name", "oak", "--package", url], { cwd });
  prepare(cwd, CLI);
  assert.match((await runWorkflow(cwd)).summary, /oak/);
});

const skip = !process.env.CI && spawnSync("actionlint", ["--version"]).error !== undefined && "needs actionlint";

test("actionlint finds no fault in any of the workflows", { skip }, async () => {
  const manifest = '{"devDependencies": {"readline-conformance": "0.1.0"}}';
  for (const options of [[], ["--shards", "4"], ["--language", "c", "--package", "0.1.0"]]) {
    const cwd = scratch({ "package.json": manifest, "package-lock.json": "{}" });
    await rlconform(["init", ...options], { cwd });
    assert.equal(await inFolder(cwd, "actionlint", WORKFLOW), "");
  }
});
