// Without Perl node-pty forks, and a quiet period stands in for /proc.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { hasSpawner } from "../../harness/process/spawner";
import { drawScreen } from "../../harness/screen/screen";
import { timingSchema } from "../../harness/targets/schema";
import { Terminal } from "../../harness/terminal/terminal";
import { scratch } from "../support/cli";

const SCENARIOS = 1000;
const AT_ONCE = 8;

process.env.PATH = scratch();

const launch = { command: ["/bin/cat"], environment: {}, folder: "/", size: { columns: 20, rows: 4 }, specialKeys: {} };
const timing = timingSchema.parse({ method: "quiet", quietMs: 2 });

/** Every other editor ends by itself, and the rest are killed. */
async function playScenario(number: number): Promise<void> {
  const terminal = new Terminal(launch, timing);
  await terminal.send(Buffer.from("oak\r"));
  while (drawScreen(terminal.emulator.screen(), false).join() !== "oak,oak") {
    assert.ok(await terminal.waitForChange(30_000), "cat did not answer");
  }
  if (number % 2 === 0) await terminal.send(Buffer.from("\x04"));
  await terminal.close();
}

test("a thousand scenarios without the spawner or /proc leak no descriptor", async () => {
  await playScenario(0);
  assert.equal(hasSpawner(), false);
  const before = readdirSync("/dev/fd").length;
  let played = 0;
  const playOn = async () => {
    while (played < SCENARIOS) await playScenario(played++);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, playOn));
  assert.equal(readdirSync("/dev/fd").length, before);
});
