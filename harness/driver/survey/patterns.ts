import { shapeOf } from "../../model/prompts";

/** Stand for a cell that was seen to change by itself. */
export const ANY_SIGN = "\u{f0000}";
export const ANY_CHARACTER = "\u{f0001}";
const ANY_FOLDER = "\u{f0002}";

export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

const GENERAL: Record<string, string> = {
  [ANY_SIGN]: "[^\\p{L}\\p{N}]?",
  [ANY_CHARACTER]: ".?",
  [ANY_FOLDER]: "\\S+?",
  "0": "\\d+",
  " ": " *",
};

/** A regular expression for the text at any time, at any width of the terminal, and in any scenario's folder. */
export function patternFor(text: string, folder: string): string {
  const shape = shapeOf(text.replaceAll(folder, ANY_FOLDER));
  const runs = [...shape.matchAll(/(.)\1*/gu)].map(([run, character = ""]) => {
    const general = GENERAL[character];
    if (general !== undefined) return general.endsWith("?") ? general.repeat([...run].length) : general;
    const isRule = run.length >= 3 && !/\p{L}/u.test(character);
    return isRule ? `${literally(character)}*` : literally(run);
  });
  return runs.join("").replace(/\bAM\b/g, "[AP]M");
}
