import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { packageRoot } from "../../harness/support/package";
import { needing, rlconform, scratch } from "../support/cli";

const REPL = ["--host", "--", process.execPath, join(packageRoot, "examples/repl.mjs")];

async function passes(feature: string, count: number, target: string[]) {
  const { status, stdout, stderr } = await rlconform(["run", join(__dirname, feature), "--out", scratch(), ...target]);
  assert.equal(status, 0, stdout + stderr);
  assert.match(stdout, new RegExp(`^${count} passed, 0 failed$`, "m"));
}

test("the example REPL works on a terminal", () => passes("repl.feature", 10, REPL));

test("shell-transpose-words does what its scenarios say", () => passes("shell-words.feature", 14, REPL));

test("so does Bash's own", needing("bash"), () => passes("shell-words.feature", 14, ["--target", "bash"]));
