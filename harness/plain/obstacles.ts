import { bytesOf } from "../../steps/data/action";
import { readsRows, type Check } from "../../steps/data/check";
import { NEEDS, type Script } from "../../steps/data/script";
import { DEFAULT_PROMPT, DEFAULT_SIZE, startsInViMode } from "../../steps/data/setup";
import { TAB_WIDTH } from "../screen/screen";
import { widthOfText } from "../screen/widths";
import type { PlainProgram } from "../targets/target";
import { acceptCause, acceptRisk, initTextOf } from "./accepting";

/** A limit on the history, or a binding of one printing character. */
const BEARS_ON_TYPING = /history-size|^\s*"?[ -~]"?\s*:/im;
/** C-p, C-n, C-r and C-s; the meta keys that fetch, search or yank a word; Up and Down. */
const HISTORY_KEY = /[\x10\x0e\x12\x13]|\x1b[<>pn._\x19]|\x1b[[O][AB]/;
const VI_HISTORY_KEY = /\x1b\d*[-+kjG/?_]/;

/** Why a plain program cannot be given the script, or judged by it; nothing if it can. */
export function plainObstacle(script: Script, plain: PlainProgram): string | undefined {
  if (plain.keepsNoHistory && usesHistory(script)) return "a line that is entered does not reach its history";
  if (plain.completesNoFiles && completesFiles(script)) return "its TAB does not complete the names of files";
  const obstacle = startObstacle(script) ?? historyObstacle(script, plain) ?? acceptRisk(script, { plain });
  return obstacle ?? (script.checks.length > 0 ? checkObstacle(script, plain) : undefined);
}

function startObstacle({ setup }: Script): string | undefined {
  if (setup.startingText) return NEEDS["starting-text"];
  if (setup.pipedInput !== undefined) return "it would execute the lines of a pipe";
  return setup.typedAhead === undefined
    ? undefined
    : "keys that come before its prompt could reach anything that it runs";
}

/** Whether it starts with a history, or may look for a line that it has entered. */
function usesHistory(script: Script): boolean {
  const { setup, actions } = script;
  const afterFirstLine = /[\r\n]([^]*)/.exec(bytesOf(actions).toString("latin1"))?.[1];
  if (setup.history.length > 0 || afterFirstLine === undefined) return setup.history.length > 0;
  const isViKey = startsInViMode(setup) && VI_HISTORY_KEY.test(afterFirstLine);
  return isViKey || HISTORY_KEY.test(afterFirstLine) || /history|yank-\w+-arg/.test(initTextOf(script));
}

/** A file that is made for the editor to read has a text; one that has only a name is there to be completed. */
function completesFiles({ setup, actions }: Script): boolean {
  const hasNames = setup.files.length > 0 || actions.some(({ kind }) => kind === "create");
  return hasNames && Object.keys(setup.contents).length === 0;
}

function historyObstacle(script: Script, { allowAccept }: PlainProgram): string | undefined {
  const { history } = script.setup;
  if (history.length === 0) return undefined;
  if (!allowAccept) return "its history is made by entering lines, which it would execute; that needs --allow-accept";
  if (history.some((entry) => /^[ ]*$|[\0-\x1f\x7f]/.test(entry))) {
    return "a history entry that is blank or has control characters cannot be typed in";
  }
  const isChanged = BEARS_ON_TYPING.test(initTextOf(script));
  return isChanged ? "its init file would change the history as that is typed in" : undefined;
}

function checkObstacle(script: Script, program: PlainProgram): string | undefined {
  const { setup, actions, checks } = script;
  const exits = checks.some(({ kind }) => kind === "end-of-input");
  if (exits && (setup.history.length > 0 || /[\r\n]/.test(bytesOf(actions).toString("latin1")))) {
    return "its exit status would depend on the lines that it has executed";
  }
  if ((exits || acceptCause(script, program)) && checks.some(readsRows)) {
    return "its own output would be among the rows that are compared";
  }
  return promptObstacle(script, program.prompt ?? DEFAULT_PROMPT);
}

/** Why the script cannot be judged on an editor that shows this prompt in place of the usual one. */
export function promptObstacle(script: Script, prompt: string): string | undefined {
  const { checks } = script;
  const namesPrompt = (check: Check): boolean => check.kind === "shows" && check.text.includes(DEFAULT_PROMPT);
  if (prompt === "" && checks.some((check) => readsRows(check) || namesPrompt(check))) {
    return "it has no prompt to tell its line from other rows";
  }
  const shift = widthOfText(prompt) - DEFAULT_PROMPT.length;
  return shift !== 0 && dependsOnPromptWidth(script, shift)
    ? `where its text stands depends on a prompt of ${DEFAULT_PROMPT.length} columns`
    : undefined;
}

/** `shift` is how much wider the program's prompt is than the one that the scenario was written for. */
function dependsOnPromptWidth(script: Script, shift: number): boolean {
  const { setup, actions, checks } = script;
  const initText = initTextOf(script);
  const showsTab =
    /[\x11\x16\x1b]\t/.test(bytesOf(actions).toString("latin1")) ||
    /tab-insert|disable-completion/.test(initText) ||
    bytesOf(actions.filter(({ kind }) => kind === "paste")).includes("\t");
  if (shift % TAB_WIDTH !== 0 && showsTab) return true;
  const margin = DEFAULT_SIZE.columns - Math.max(shift, 0);
  const rows = checks.flatMap((check) =>
    check.kind === "screen" || check.kind === "rows" ? check.text.split("\n") : [],
  );
  const isResized = setup.size.columns < DEFAULT_SIZE.columns || actions.some(({ kind }) => kind === "resize");
  if (!isResized && rows.every((row) => widthOfText(row) < margin)) return false;
  // `the line is` wraps its text after any prompt, but an init file may have the editor scroll or move by rows.
  return initText !== "" || checks.some(({ kind }) => kind !== "line");
}
