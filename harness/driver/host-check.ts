// Tells a host's mistakes from its editor's. A host is blamed only where the editor was seen to do its own part.
import { DEFAULT_PROMPT } from "../../steps/data/setup";
import { CHECKED_VARIABLES, type CheckedVariable, type HostFault } from "../model/host-faults";
import type { Subject } from "../targets/subject";
import { ACCEPT_KEYS, inTrial, RECALL_KEYS, type Trial } from "./trial";

/** It ends as the usual one does, so that a host with that built in is not waited for. */
const PROMPT = `grove${DEFAULT_PROMPT}`;
const [OLDER, NEWER] = ["hornbeam", "sycamore"];
const HISTORY = { history: [OLDER, NEWER] };
const TYPED = "larch";
const [WORD, FILE] = ["junipers", "juneberry"];
/** Some editors take the first word of a line for a command. */
const TO_COMPLETE = "a jun";

type Problem = string | undefined;

/** What a sound host with a working editor shows in one start. Only what it leaves in doubt is looked into. */
interface FirstLook {
  /** Up and RET had the newest entry recorded, so both of those variables are in order. */
  hasAccepted: boolean;
  hasWords: boolean;
  shownPrompt: string;
}

const isRecorded = (trial: Trial, line: string): Promise<boolean> =>
  trial.comesToHold(() => trial.driver.sandbox.record() === `${line}\0`);

function firstLook(subject: Subject): Promise<FirstLook | undefined> {
  const { lacks } = subject.target;
  const setup = { ...HISTORY, words: [WORD], ...(!lacks.includes("prompt") && { prompt: PROMPT }) };
  return inTrial(subject, setup, async (trial) => {
    await trial.comesToHold(() => trial.shows(PROMPT.trim()));
    const { cells, cursor } = trial.driver.observe().screen;
    const shownPrompt = trial.shows(PROMPT.trim())
      ? PROMPT
      : (cells[cursor.row] ?? []).slice(0, cursor.column).join("");
    await trial.press("Up");
    await trial.comesToHold(() => trial.shows(NEWER));
    await trial.press("RET");
    const hasAccepted = await isRecorded(trial, NEWER);
    if (!lacks.includes("words")) await trial.type(`${TO_COMPLETE}\t`);
    const hasWords = trial.cursorRow.includes(WORD);
    return { shownPrompt, hasAccepted, hasWords };
  });
}

/** Whether the editor takes the line, as a new empty one below it shows. */
async function accept(trial: Trial, key: string): Promise<boolean> {
  const rowNumber = (): number => trial.driver.observe().screen.cursor.row;
  const [emptyLine, firstRow] = [trial.cursorRow, rowNumber()];
  await trial.type(TYPED);
  const isShown = await trial.comesToHold(() => trial.cursorRow.includes(TYPED));
  await trial.press(key);
  return isShown && trial.comesToHold(() => rowNumber() > firstRow && trial.cursorRow === emptyLine);
}

interface Acceptance {
  key: string;
  /** What the host had written by the next prompt. */
  record: string;
}

/** With the key that did best: one that had the line recorded rightly, or recorded at all, or at least taken. */
async function tryAccepting(subject: Subject): Promise<Acceptance | undefined> {
  const tryKey = (key: string): Promise<Acceptance | undefined> =>
    inTrial(subject, {}, async (trial) => {
      const isTaken = await accept(trial, key);
      await isRecorded(trial, TYPED);
      const record = trial.driver.sandbox.record();
      return isTaken || record !== "" ? { key, record } : undefined;
    });
  const tried = (await Promise.all(ACCEPT_KEYS.map(tryKey))).filter((each) => each !== undefined);
  return tried.find(({ record }) => record === `${TYPED}\0`) ?? tried.find(({ record }) => record !== "") ?? tried[0];
}

/** Any other record may be the editor's doing. */
function acceptedProblem({ record }: Acceptance): Problem {
  if (record === "") return "an accepted line was not in the file by the next prompt; write it, and flush";
  if (record === `${TYPED}\n`) return "it ends a line with a newline; write a NUL byte instead";
  if (record === TYPED) return "it writes no NUL byte after a line";
  return record === `${TYPED}\n\0` ? "it keeps the newline at the end of a line; write the line without it" : undefined;
}

/** What a key fetches of the starting history, and the record that accepting it makes. */
interface Recall {
  key: string;
  entries: string[];
  showsNewline: boolean;
  record: string;
}

function tryRecalling(subject: Subject, key: string, acceptKey: string): Promise<Recall | undefined> {
  return inTrial(subject, HISTORY, async (trial) => {
    await trial.press(key);
    await trial.comesToHold(() => trial.shows(NEWER));
    const entries = [OLDER, NEWER].filter((entry) => trial.shows(entry));
    const showsNewline = trial.shows(`${NEWER}^J`);
    await trial.press(acceptKey);
    await isRecorded(trial, NEWER);
    return { key, entries, showsNewline, record: trial.driver.sandbox.record() };
  });
}

/** Whether the key fetches a line that was accepted, which shows that the editor has a history and a key for it. */
async function recallsAccepted(subject: Subject, key: string, acceptKey: string): Promise<boolean> {
  const isRecalled = await inTrial(subject, HISTORY, async (trial) => {
    if (!(await accept(trial, acceptKey))) return false;
    await trial.press(key);
    return trial.comesToHold(() => trial.cursorRow.includes(TYPED));
  });
  return isRecalled === true;
}

async function historyProblem(subject: Subject, { key: acceptKey, record }: Acceptance): Promise<Problem> {
  const tried = await Promise.all(RECALL_KEYS.map((key) => tryRecalling(subject, key, acceptKey)));
  const recalls = tried.filter((recall) => recall !== undefined);
  const fetched = recalls.find(({ entries }) => entries.includes(NEWER));
  if (fetched) {
    const recordsNewline = record !== "" && fetched.record === record.replace(TYPED, `${NEWER}\n`);
    return fetched.showsNewline || recordsNewline ? "each entry keeps its newline; remove it" : undefined;
  }
  for (const { key, entries } of recalls) {
    if (!(await recallsAccepted(subject, key, acceptKey))) continue;
    if (entries.length > 0) return "the entries come back in the wrong order; the file has the oldest first";
    return `${key} fetches an accepted line, but no entry of the file; load it`;
  }
  return undefined;
}

/** An editor that completes nothing shows neither name, and is not the host's mistake. */
function wordsProblem(subject: Subject): Promise<Problem> {
  return inTrial(subject, { words: [WORD], files: [FILE] }, async (trial) => {
    await trial.type(`${TO_COMPLETE}\t`);
    await trial.comesToHold(() => trial.shows(WORD));
    if (trial.shows(`${WORD}^J`)) return "each word keeps its newline; remove it";
    return trial.cursorRow.includes(FILE) && !trial.shows(WORD) ? "TAB completes file names instead" : undefined;
  });
}

function promptProblem(shown: string): Problem {
  if (shown === PROMPT) return undefined;
  return `it shows ${shown.trim() === "" ? "no prompt" : `"${shown}"`} when the variable has "${PROMPT}"`;
}

/** Whether a host that never showed a prompt has an editor at work behind it all the same. */
export async function editsWithNoPrompt(subject: Subject): Promise<boolean> {
  const isShown = await inTrial({ ...subject, target: { ...subject.target, ownPrompt: "" } }, {}, async (trial) => {
    await trial.type(TYPED);
    return trial.comesToHold(() => trial.cursorRow === TYPED);
  });
  return isShown === true;
}

/** Gives the host's faults, and the prompt that it shows if it ignores the one that it is given. */
export async function checkHost(given: Subject): Promise<{ faults: HostFault[]; ownPrompt?: string }> {
  const look = await firstLook(given);
  if (!look) return { faults: [] };
  const isChecked = (variable: CheckedVariable): boolean => !given.target.lacks.includes(CHECKED_VARIABLES[variable]);
  const prompt = isChecked("RLCONFORM_PROMPT") ? promptProblem(look.shownPrompt) : undefined;
  const ownPrompt = prompt && look.shownPrompt;
  const subject = { ...given, target: { ...given.target, ...(prompt && { ownPrompt }) } };
  const acceptance = look.hasAccepted ? undefined : await tryAccepting(subject);
  const problems: Record<CheckedVariable, Problem> = {
    RLCONFORM_PROMPT: prompt,
    RLCONFORM_HISTORY:
      acceptance && isChecked("RLCONFORM_HISTORY") ? await historyProblem(subject, acceptance) : undefined,
    RLCONFORM_ACCEPTED: acceptance && isChecked("RLCONFORM_ACCEPTED") ? acceptedProblem(acceptance) : undefined,
    RLCONFORM_WORDS: !look.hasWords && isChecked("RLCONFORM_WORDS") ? await wordsProblem(subject) : undefined,
  };
  const variables = Object.keys(problems) as CheckedVariable[];
  return {
    faults: variables.flatMap((variable) => (problems[variable] ? { variable, problem: problems[variable] } : [])),
    ownPrompt,
  };
}
