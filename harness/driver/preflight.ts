import { setTimeout as sleep } from "node:timers/promises";
import { setupWith } from "../../steps/data/setup";
import { examine, TRIAL_INIT_FILE } from "../plain/examining";
import { UsageError } from "../support/errors";
import type { Subject } from "../targets/subject";
import { Driver } from "./driver";
import { leaksState } from "./leaking";

/** However busy the machine, the answer comes within this many times the target's limit for starting. */
const PATIENCE = 1.4;
const ROWS_SHOWN = 10;

/**
 * Starts the target once, so that one that cannot run is refused instead of failing every scenario.
 * What is learnt of a plain program, such as its prompt, is kept in the target.
 */
export async function preflight(subject: Subject, scenarioCount = Infinity): Promise<void> {
  const { target } = subject;
  await requireStart(subject);
  if (target.warm && scenarioCount > 1 && (await leaksState(subject))) {
    console.error(`rlconform: the warm host of "${target.name}" leaks state, so each scenario gets a new process.`);
    delete target.warm;
  }
}

async function requireStart(subject: Subject): Promise<void> {
  const { target } = subject;
  const { plain, timing } = target;
  const driver = new Driver(subject, setupWith(plain ? { initFile: TRIAL_INIT_FILE } : {}), []);
  const tooLate = `the editor did not come to rest at a prompt within ${timing.startMs / 1000} s`;
  try {
    const limit = sleep(timing.startMs * PATIENCE, tooLate, { ref: false });
    let complaint = (await Promise.race([driver.start(), limit])) ?? driver.trouble ?? driver.observe().end;
    if (plain && !complaint) {
      await driver.withTerminal(async (terminal) => {
        target.plain = await examine(terminal, { ...plain, banner: driver.plain?.banner });
      });
      complaint = driver.trouble;
    }
    if (!complaint) return;
    const shown = driver
      .observe()
      .rows.slice(-ROWS_SHOWN)
      .map((row) => `\n  │${driver.sandbox.abbreviate(row)}`);
    const isGuessing = plain && plain.prompt === undefined && complaint.includes("no prompt");
    const hint = isGuessing ? "\nIf that is its prompt, name it with --prompt." : "";
    throw new UsageError(`target "${target.name}" cannot be tested: ${complaint}. Its screen:${shown.join("")}${hint}`);
  } finally {
    await driver.close();
  }
}
