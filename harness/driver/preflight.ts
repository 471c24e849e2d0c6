import { setTimeout as sleep } from "node:timers/promises";
import { setupWith } from "../../steps/data/setup";
import { examine, TRIAL_INIT_FILE, WrongPrompt } from "../plain/examining";
import { describeEnding } from "../process/ending";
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
  const { name, plain } = subject.target;
  const driver = new Driver(subject, setupWith(plain ? { initFile: TRIAL_INIT_FILE } : {}), []);
  try {
    const complaint = await tryToStart(driver);
    if (!complaint) return;
    const rows = driver.observe().rows.slice(-ROWS_SHOWN);
    const shown = rows.map((row) => `\n  │${driver.sandbox.abbreviate(row)}`).join("");
    const isGuessing = plain && plain.prompt === undefined && complaint.foundNoPrompt;
    const hint = isGuessing ? "\nIf that is its prompt, name it with --prompt." : "";
    throw new UsageError(`target "${name}" cannot be tested: ${complaint.words}. Its screen:${shown}${hint}`);
  } finally {
    await driver.close();
  }
}

/** Starts the editor, and examines it if it is a plain program. Gives what went wrong, if anything did. */
async function tryToStart(driver: Driver): Promise<{ words: string; foundNoPrompt?: boolean } | undefined> {
  const { target } = driver.subject;
  const { plain, timing } = target;
  const limit = sleep(timing.startMs * PATIENCE, "too late", { ref: false });
  if (await Promise.race([driver.start(), limit])) {
    return { words: `the editor did not come to rest at a prompt within ${timing.startMs / 1000} s` };
  }
  try {
    if (plain && !driver.hasEnded) {
      await driver.withTerminal(async (terminal) => {
        target.plain = await examine(terminal, { ...plain, banner: driver.plain?.banner });
      });
      if (!driver.trouble) return undefined;
    }
  } catch (error) {
    if (error instanceof WrongPrompt) return { words: error.message, foundNoPrompt: true };
    throw error;
  }
  const ending = driver.trouble ?? driver.observe().end;
  return (
    ending && { words: describeEnding(ending), foundNoPrompt: ending.kind === "hang" && ending.symptom === "no-prompt" }
  );
}
