// What must be known of a plain program before its failures can be laid at its editor's door.
import { shapeOf } from "../model/prompts";
import { harmless } from "../plain/program-names";
import type { Subject } from "../targets/subject";
import { inTrial, RECALL_KEYS, type Trial } from "./trial";

const FILE = "juneberry.txt";
const START_OF_FILE = "juneb";
/** Each leaves a line unfinished in some language, which a prompt may show. */
const OPENERS = ['"', "'", "`", "/", "(", "[", "{", "+", "\\"];
const BEFORE_OPENER = "oak ";

async function completesFile(subject: Subject, before: string): Promise<boolean> {
  const isCompleted = await inTrial(subject, { files: [FILE] }, async (trial) => {
    await trial.type(`${before}${START_OF_FILE}\t`);
    if (!trial.shows(FILE)) await trial.press("TAB");
    return trial.comesToHold(() => trial.shows(FILE));
  });
  return isCompleted !== false;
}

/** Whether a line that was entered can be fetched again by itself. psql keeps none until a semicolon ends it. */
async function keepsEntered(subject: Subject): Promise<boolean> {
  const [older = "", newer = ""] = ["hornbeam", "sycamore"].map((word) => harmless(word, subject.target));
  for (const key of RECALL_KEYS) {
    const isKept = await inTrial(subject, { history: [older, newer] }, async (trial) => {
      await trial.press(key);
      return trial.comesToHold(() => trial.cursorRow.includes(newer) && !trial.shows(older));
    });
    if (isKept !== false) return true;
  }
  return false;
}

/** The forms that the prompt takes with what the line holds, as irb's does inside a string. */
async function promptsByLine(trial: Trial): Promise<string[]> {
  const prompts: string[] = [];
  await trial.type(BEFORE_OPENER);
  const usual = trial.cursorRow.slice(0, trial.cursorRow.lastIndexOf(BEFORE_OPENER.trim()));
  for (const opener of OPENERS) {
    await trial.type(opener);
    const start = trial.cursorRow.lastIndexOf(BEFORE_OPENER + opener);
    if (start < 0) break;
    prompts.push(trial.cursorRow.slice(0, start));
    await trial.press("DEL");
  }
  return [...new Set(prompts.map(shapeOf))].filter((prompt) => prompt !== shapeOf(usual));
}

/** Tries a program that has been examined, and keeps what is learnt in its target. */
export async function tryPlainProgram(subject: Subject): Promise<void> {
  const { target } = subject;
  const { plain, decoration } = target;
  if (!plain) return;
  const prompts = (decoration.learn && (await inTrial(subject, {}, promptsByLine))) || [];
  if (prompts.length > 0) target.decoration = { ...decoration, prompts: [...(decoration.prompts ?? []), ...prompts] };
  const [asFirstWord, asLaterWord, keepsHistory] = await Promise.all([
    completesFile(subject, ""),
    completesFile(subject, "oak "),
    !plain.allowAccept || (target.onAccept !== "exits" && keepsEntered(subject)),
  ]);
  if (asLaterWord && !asFirstWord) target.lacks = [...target.lacks, "first-word"];
  target.plain = { ...plain, completesNoFiles: !asFirstWord && !asLaterWord, keepsNoHistory: !keepsHistory };
}
