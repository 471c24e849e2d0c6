import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { openCatalogue } from "../../harness/cli/features";
import { nearestEdition } from "../../harness/features/editions";
import { Baseline } from "../../harness/runs/baseline";
import { FAULTS_FOLDER, ReleaseFaults } from "../../harness/runs/release-faults";
import { packageRoot } from "../../harness/support/package";
import { rlconform, scratch } from "../support/cli";

const FAULT = "init.force-meta: A macro on a key name";

/** Runs one scenario on an editor that calls itself this release, and gives what was printed and the JUnit file. */
async function runAs(version: string, command: string[], name: string, readlineRelease = true) {
  const folder = scratch({ "t.json": JSON.stringify({ name: "it", command, version, readlineRelease }) });
  const flags = ["--target", join(folder, "t.json"), "--edition", "8.3", "--name", name, "--out", folder];
  const { status, stdout } = await rlconform(["run", ...flags]);
  return { status, stdout, junit: readFileSync(join(folder, "it", "junit.xml"), "utf8") };
}

const reference = (edition: string) => [
  "env",
  `RLCONFORM_EDITION=${edition}`,
  process.execPath,
  join(packageRoot, "dist/rlconform-editor.js"),
];

test("a release's known fault is shown with its reason, and fails neither the run nor JUnit", async () => {
  const { status, stdout, junit } = await runAs("8.3", reference("8.2"), FAULT);
  assert.equal(status, 0);
  assert.match(stdout, /1 known failure of GNU Readline 8\.3.*\n {2}A macro on a key name .*\n {4}~ init\.force-meta/);
  assert.match(junit, /<skipped message="known failure of GNU Readline 8\.3 \(A macro/);
  assert.doesNotMatch(junit, /<failure/);
});

test("a pass where the release is known to fail is reported", async () => {
  const { status, stdout, junit } = await runAs("8.3", reference("8.3"), FAULT);
  assert.equal(status, 0);
  assert.match(stdout, /Unexpected passes.*\n {2}init\.force-meta/);
  assert.match(junit, /<skipped message="unexpected pass: it is listed as a fault of GNU Readline 8\.3/);
});

test("nothing excuses another failure of that release, or the same one of another editor", async () => {
  assert.equal((await runAs("8.3", reference("8.2"), "init.force-meta: A macro on a key sequence")).status, 1);
  assert.equal((await runAs("8.3", reference("8.2"), FAULT, false)).status, 1);
});

test("beyond the manual, only the release that an edition was learnt from must agree", () => {
  const isExcused = (version, edition, tier) =>
    new ReleaseFaults({ target: { readlineRelease: true, version }, edition }).known({
      id: "mine: unlisted",
      outcome: "failed",
      tier,
    }) !== undefined;
  assert.equal(isExcused("8.1", "8.2", "observed"), true);
  assert.equal(isExcused("8.3", "8.2", "erratum"), true);
  assert.equal(isExcused("8.4", "8.3", "observed"), true);
  assert.equal(isExcused("8.1", "8.2", "manual"), false);
  assert.equal(isExcused("8.2", "8.2", "observed"), false);
  assert.equal(isExcused("8.3", "8.3", "observed"), false);
});

test("every listed fault has a reason, and is a scenario of its release's edition", () => {
  const editionsOf = new Map(openCatalogue().scenarios.map(({ id, editions }) => [id.trim(), editions]));
  const files = readdirSync(FAULTS_FOLDER);
  assert.ok(files.includes("8.3.txt"));
  for (const file of files) {
    const list = Baseline.read(join(FAULTS_FOLDER, file));
    const edition = nearestEdition(basename(file, ".txt"));
    const wrong = list.ids.filter((id) => !list.known(id)?.reason || !editionsOf.get(id)?.includes(edition));
    assert.deepEqual(wrong, [], file);
  }
});
