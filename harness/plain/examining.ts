import { shapeOf } from "../model/prompts";
import { isEndOfInput } from "../process/ending";
import type { PlainProgram, Target } from "../targets/target";
import type { Terminal } from "../terminal/terminal";
import { isProgram } from "./program-names";
import { promptOnScreen } from "./screen";

/** A key that no program takes for a command, and a text without that key, which the trial's init file binds it to. */
const TRIAL = { key: "z", macro: "rowan" };
export const TRIAL_INIT_FILE = `"${TRIAL.key}": "${TRIAL.macro}"\n`;

/** The program runs, but its prompt is not what it was taken to be. */
export class WrongPrompt extends Error {}

/** Learns the prompts and habits of a program that has just started with `TRIAL_INIT_FILE`. */
export async function examine(terminal: Terminal, program: PlainProgram, target: Target): Promise<PlainProgram> {
  const prompt = promptOnScreen(terminal);
  if (program.prompt !== undefined && shapeOf(program.prompt.trimEnd()) !== shapeOf(prompt.trimEnd())) {
    throw new WrongPrompt(`its prompt is "${prompt}", not "${program.prompt}"`);
  }
  const shownAfter = async (key: string): Promise<string> => {
    await terminal.press([Buffer.from(key)]);
    await terminal.catchUp();
    return promptOnScreen(terminal);
  };
  const isPromptAnd = (text: string, shown: string): boolean => shapeOf(shown) === shapeOf(prompt + text);
  const typed = await shownAfter(TRIAL.key);
  if (prompt === "" && typed === "")
    throw new WrongPrompt("the editor showed no prompt, and does not show what is typed");
  const startsInEmacsMode = isPromptAnd("", await shownAfter("\x01")) && !isPromptAnd("", typed);
  const learnt = { ...program, prompt, readsInitFile: isPromptAnd(TRIAL.macro, typed), startsInEmacsMode };
  if (!program.allowAccept || program.continuationPrompt !== undefined) return learnt;

  if ([TRIAL.key, TRIAL.macro].some((word) => isProgram(word, target))) return learnt;
  const next = await shownAfter("\r");
  if (isEndOfInput(terminal.exit)) target.onAccept ??= "exits";
  return next.trim() === "" || isPromptAnd("", next) ? learnt : { ...learnt, continuationPrompt: next };
}
