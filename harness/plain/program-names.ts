// A shell runs a word that it is given, so no text of ours may be the name of a program on this machine.
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { bytesOf } from "../../steps/data/action";
import type { Script } from "../../steps/data/script";
import { candidatesOf } from "../../steps/data/setup";
import { CURSOR } from "../../steps/data/terminal";
import type { PlainProgram, Target } from "../targets/target";
import { acceptCause, macrosOf } from "./accepting";

const FUNCTION_KEY = /\x1b(?:\[[\d;]*[@-~]|O[A-Z])/g;
const SHELL_WORD = /[^\0- \x7f;|&()<>`'"$\\/]+/g;
const LETTERS_AND_DIGITS = /[A-Za-z\d]+/g;

/** Finds the name in the reason that `programRisk` gives. */
export const PROGRAM_RISK = /^it could enter "(.*)", which is a program/;

const known = new Map<string, boolean>();

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function isProgram(word: string, { environment }: Pick<Target, "environment">): boolean {
  const path = environment.PATH ?? process.env.PATH ?? "";
  const key = `${word}\0${path}`;
  const answer = known.get(key) ?? path.split(delimiter).some((folder) => isExecutable(join(folder, word)));
  known.set(key, answer);
  return answer;
}

/**
 * The words that the script could enter. The editor may lack any key, so once a line can be accepted, any word that
 * can get into the line may come to stand first in it.
 */
export function wordsEntered(script: Script, program: PlainProgram): string[] {
  const { setup, actions, checks } = script;
  const texts = [...setup.history];
  if (acceptCause(script, program)) {
    const editedLines = checks.flatMap((check) => (check.kind === "line" ? check.text.replace(CURSOR, "") : []));
    texts.push(bytesOf(actions).toString(), ...macrosOf(script), ...candidatesOf(setup), ...editedLines);
  }
  const text = texts.join(" ").replace(FUNCTION_KEY, " ");
  return [...new Set([SHELL_WORD, LETTERS_AND_DIGITS].flatMap((word) => text.match(word) ?? []))];
}

/** Why a script of our own making must not be given to the target; nothing if it enters no program's name. */
export function programRisk(script: Script, target: Pick<Target, "plain" | "environment">): string | undefined {
  if (!target.plain?.allowAccept) return undefined;
  const name = wordsEntered(script, target.plain).find((word) => isProgram(word, target));
  return name && `it could enter "${name}", which is a program on its PATH`;
}

/** The word, lengthened if need be until it names no program. */
export function harmless(word: string, target: Pick<Target, "environment">): string {
  return isProgram(word, target) ? harmless(`${word}s`, target) : word;
}
