// A host that only echoes, and what a target passes.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { openCatalogue } from "../../harness/cli/features";
import { packageRoot } from "../../harness/support/package";
import { SAME_AS_HABIT } from "../suite/accidents";
import type { Habit } from "../suite/lacking-editor";
import { resultsIn, rlconform, scratch } from "../support/cli";

const ECHO_SOURCE = join(packageRoot, "test/support/echo-host.c");
export const echoHost = (habit: string) => ({
  name: "echo",
  command: ["{build}/host", habit],
  build: { command: ["cc", "-o", "{build}/host", ECHO_SOURCE], inputs: [ECHO_SOURCE] },
});
const ECHO_COMMANDS = ["@command:self-insert", "@command:backward-delete-char", "@command:accept-line"];

/** The ids of what the target passes. Nearly everything fails, so a failing check does not wait. */
export async function passesOf(target: { name: string; timing?: object }, tags: string): Promise<string[]> {
  const cwd = scratch({ "target.json": JSON.stringify({ ...target, timing: { ...target.timing, graceMs: 0 } }) });
  const args = ["run", "--target", "target.json", "--tags", tags, "--traces", "none", "--out", "out"];
  const { status, stderr } = await rlconform(args, { cwd });
  assert.equal(status, 1, stderr);
  const { scenarios } = resultsIn(join(cwd, "out"), target.name);
  const idsWith = (wanted: string) => scenarios.filter(({ outcome }) => outcome === wanted).map(({ id }) => id);
  assert.deepEqual(idsWith("error"), []);
  return idsWith("passed");
}

export function testHabit(habit: Habit): void {
  test(`a host that ${habit} the keys that it lacks passes nothing that tests them, or a variable`, async () => {
    const asIfHad = Object.keys(SAME_AS_HABIT).filter((command) => SAME_AS_HABIT[command] === habit);
    const had = [...ECHO_COMMANDS, ...asIfHad.map((command) => `@command:${command}`)];
    const tags = new Set(openCatalogue().scenarios.flatMap((scenario) => scenario.tags));
    const lacking = [...tags].filter((tag) => /^@(command|variable):/.test(tag) && !had.includes(tag));
    assert.deepEqual(await passesOf(echoHost(habit), lacking.join(" or ")), []);
  });
}
