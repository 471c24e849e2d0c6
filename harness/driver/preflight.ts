import { setTimeout as sleep } from "node:timers/promises";
import { setupWith, type Setup } from "../../steps/data/setup";
import { CHECKED_VARIABLES, describeHostFault } from "../model/host-faults";
import { examine, TRIAL_INIT_FILE, WrongPrompt } from "../plain/examining";
import { describeEnding } from "../process/ending";
import { UsageError } from "../support/errors";
import { visibleLine } from "../support/text";
import type { Subject } from "../targets/subject";
import type { Terminal } from "../terminal/terminal";
import { Driver } from "./driver";
import { checkHost, editsWithNoPrompt } from "./host-check";
import { leaksState } from "./leaking";
import { survey } from "./survey/survey";
import { tryPlainProgram } from "./plain-trials";

/** However busy the machine, the answer comes within this many times the target's limit for starting. */
const PATIENCE = 1.4;
const ROWS_SHOWN = 10;

interface Complaint {
  words: string;
  foundNoPrompt?: boolean;
  ranOutOfTime?: boolean;
}

/** One start of the editor before a run, and what is learnt from it. */
interface Visit {
  setup?: Partial<Setup>;
  start(driver: Driver): Promise<void>;
  learn(driver: Driver, terminal: Terminal): Promise<void>;
  /** An editor that hangs or dies of the keys is not refused: its scenarios will show that. */
  mayEnd?: boolean;
}

/**
 * Starts the target once, so that one that cannot run is refused instead of failing every scenario.
 * What is learnt of a plain program, such as its prompt, or of a host's mistakes is kept in the target.
 */
export async function preflight(subject: Subject, scenarioCount = Infinity): Promise<void> {
  const { target } = subject;
  await surveyTarget(subject);
  if (target.plain) await requireStart(subject, examinePlain);
  await (target.plain ? tryPlainProgram(subject) : noteHostFaults(subject));
  if (target.warm && scenarioCount > 1 && (await leaksState(subject))) {
    console.error(`rlconform: the warm host of "${target.name}" leaks state, so each scenario gets a new process.`);
    delete target.warm;
  }
}

/** Learns where and when the editor draws its line, and keeps that in the target. */
function surveyTarget(subject: Subject): Promise<void> {
  return requireStart(subject, {
    start: (driver) => driver.startUnknown(),
    async learn({ sandbox }, terminal) {
      const { target } = subject;
      const hasAccepted = (): boolean => target.lacks.includes("accepted-lines") || sandbox.record() !== "";
      Object.assign(target, await survey(terminal, target, { folder: sandbox.path, hasAccepted }));
    },
    mayEnd: true,
  });
}

const examinePlain: Visit = {
  setup: { initFile: TRIAL_INIT_FILE },
  start: (driver) => driver.start(),
  async learn({ subject: { target }, plain, sandbox }, terminal) {
    const program = target.plain && { ...target.plain, banner: plain?.banner, examinedIn: sandbox.path };
    target.plain = program && (await examine(terminal, program, target));
  },
};

async function noteHostFaults(subject: Subject): Promise<void> {
  const { target } = subject;
  const { faults, ownPrompt } = await checkHost(subject);
  if (faults.length === 0) return;
  for (const fault of faults) console.error(`rlconform: ${target.name}: ${visibleLine(describeHostFault(fault))}.`);
  const lacks = [...target.lacks, ...faults.map(({ variable }) => CHECKED_VARIABLES[variable])];
  Object.assign(target, { hostFaults: faults, ownPrompt: ownPrompt ?? target.ownPrompt, lacks });
}

async function requireStart(subject: Subject, visit: Visit): Promise<void> {
  const { name, plain, timing } = subject.target;
  const driver = new Driver(subject, setupWith(visit.setup ?? {}), []);
  try {
    const complaint = await tryToStart(driver, visit);
    if (!complaint) return;
    const readsKeys = !plain && complaint.foundNoPrompt && driver.observe("settings").settings?.includes("-icanon");
    if (readsKeys && (await editsWithNoPrompt(subject))) return void (subject.target.ownPrompt = "");
    const seen = driver.observe();
    const rows = (seen.field ?? seen).rows.slice(-ROWS_SHOWN);
    const shown = rows.map((row) => `\n  │${driver.sandbox.abbreviate(row)}`).join("");
    const isGuessing = plain && plain.prompt === undefined && complaint.foundNoPrompt;
    const hint =
      (isGuessing ? "\nIf that is its prompt, name it with --prompt." : "") +
      (complaint.ranOutOfTime ? `\nIf it is only slow to start, try --start-ms ${timing.startMs * 5}.` : "");
    throw new UsageError(`target "${name}" cannot be tested: ${complaint.words}. Its screen:${shown}${hint}`);
  } finally {
    await driver.close();
  }
}

/** Makes the visit. Gives what went wrong, if anything did. */
async function tryToStart(driver: Driver, visit: Visit): Promise<Complaint | undefined> {
  const { timing } = driver.subject.target;
  const limit = sleep(timing.startMs * PATIENCE, "too late", { ref: false });
  if (await Promise.race([visit.start(driver), limit])) {
    return {
      words: `the editor did not come to rest at a prompt within ${timing.startMs / 1000} s`,
      ranOutOfTime: true,
    };
  }
  try {
    if (!driver.hasEnded) {
      await driver.withTerminal((terminal) => visit.learn(driver, terminal));
      if (!driver.trouble || visit.mayEnd) return undefined;
    }
  } catch (error) {
    if (error instanceof WrongPrompt) return { words: error.message, foundNoPrompt: true };
    throw error;
  }
  const ending = driver.trouble ?? driver.observe().end;
  const foundNoPrompt = ending?.kind === "hang" && ending.symptom === "no-prompt";
  return ending && { words: describeEnding(ending), foundNoPrompt, ranOutOfTime: ending.kind === "hang" };
}
