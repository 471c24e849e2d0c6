// The parts of the host contract that a host may leave out. Each is tried once, when a scenario first needs it.
import { NEEDS } from "../../steps/data/script";
import { setupWith, type Setup } from "../../steps/data/setup";
import type { Subject } from "../targets/subject";
import { Driver } from "./driver";
import { inTrial } from "./trial";

const WORD = "hornbeam";

type Part = "starting-text" | "piped-input";

/** Each gives nothing if the editor did not start, which teaches nothing. */
const TRIALS: Record<Part, (subject: Subject) => Promise<boolean | undefined>> = {
  "starting-text": (subject) =>
    inTrial(subject, { startingText: WORD }, (trial) => trial.comesToHold(() => trial.shows(WORD))),
  async "piped-input"(subject) {
    const driver = new Driver(subject, setupWith({ pipedInput: `${WORD}\n` }), []);
    try {
      await driver.start();
      return driver.sandbox.record().includes(WORD);
    } finally {
      await driver.close();
    }
  },
};

/** By the target's command and the part. */
const found = new Map<string, Promise<boolean | undefined>>();

async function lacks(subject: Subject, part: Part): Promise<boolean> {
  const id = JSON.stringify([subject.target.command, subject.target.environment, part]);
  const trial = found.get(id) ?? TRIALS[part](subject);
  found.set(id, trial);
  const isSupported = await trial;
  if (isSupported === undefined) found.delete(id);
  return isSupported === false;
}

/**
 * Why the host cannot be given the set-up; nothing if it can. A host was not written for a pipe just because the suite
 * has one, but someone who writes such a scenario for their own host wants to see it fail.
 */
export async function missingPart(subject: Subject, setup: Setup, isBundled: boolean): Promise<string | undefined> {
  if (setup.startingText && (await lacks(subject, "starting-text"))) return NEEDS["starting-text"];
  if (setup.pipedInput !== undefined && isBundled && (await lacks(subject, "piped-input"))) return NEEDS["piped-input"];
  return undefined;
}
