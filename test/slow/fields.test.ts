import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cacheFolder } from "../../harness/support/cache";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import { needing, resultsIn, rlconform, scratch } from "../support/cli";

/** The status of each key and feature. */
async function keysOf(target: string): Promise<Record<string, string>> {
  const { status, stdout, stderr } = await rlconform(["keys", "--json", target]);
  assert.equal(status, 0, stderr);
  const { keys, features } = JSON.parse(stdout);
  return Object.fromEntries([...keys, ...features].map(({ key, name, status }) => [key ?? name, status]));
}

const notWorking = (statuses: Record<string, string>) => Object.entries(statuses).filter(([, is]) => is !== "works");

test("every everyday key and feature works in the example Ink field", needing("ink-reference"), async () => {
  assert.deepEqual(notWorking(await keysOf("ink-reference")), []);
});

test("with a command knocked out of it, keys names that key", needing("ink-reference"), async () => {
  const { command, environment, lacks, timing } = prepare(findDefinition("ink-reference"));
  const target = {
    name: "t",
    command,
    environment: { ...environment, UNBOUND_KEYS: "\\C-t" },
    lacks,
    timing,
    warm: true,
  };
  const statuses = await keysOf(scratch({ "target.json": JSON.stringify(target) }));
  assert.deepEqual(notWorking(statuses), [["C-t", "missing"]]);
});

const SEEN_IN_TMUX = {
  "ink-text-input": { Left: "works", "C-a": "missing", "C-t": "missing", Delete: "missing", RET: "works" },
  clack: { "C-a": "works", "M-f": "differs", "C-t": "missing", RET: "works" },
  inquirer: { "C-a": "works", "M-f": "differs", "C-t": "missing", RET: "works" },
  "pi-tui": { "C-h": "missing", "C-y": "works", "C-w": "differs", "C-p": "missing", "long-line": "works" },
  textual: { "C-a": "works", "C-b": "missing", "C-f": "missing", "long-line": "differs" },
  bubbles: { "C-w": "works", "M-b": "differs", "C-y": "missing", "long-line": "differs" },
  fzf: { "C-y": "works", "C-p": "works", "C-k": "missing", RET: "works" },
  "jline-current": { "C-t": "works", "C-u": "differs", "M-.": "missing" },
};

for (const [target, expected] of Object.entries(SEEN_IN_TMUX)) {
  test(`keys tells the truth about ${target}`, needing(target), async () => {
    const statuses = await keysOf(target);
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, statuses[key]])), expected);
  });
}

test("an Up that goes to the start of a typed line is not said to stop elsewhere", needing("pi-tui"), async () => {
  const { stdout } = await rlconform(["keys", "pi-tui"]);
  assert.match(stdout, /Up +can move the cursor instead/);
});

test("the skeleton for Ink passes the sample", needing("ink-reference"), async () => {
  const cwd = scratch();
  symlinkSync(join(cacheFolder(), "npm/node_modules"), join(cwd, "node_modules"));
  await rlconform(["init", "--language", "ink", "--name", "t", "--package", "readline-conformance"], { cwd });
  const { status, stdout } = await rlconform(["run", "rlconform/features", "--target", "rlconform", "--out", "."], {
    cwd,
  });
  assert.equal(status, 0, stdout);
  assert.deepEqual(
    resultsIn(cwd, "t").scenarios.map(({ outcome }) => outcome),
    ["passed", "passed", "passed"],
  );
});
