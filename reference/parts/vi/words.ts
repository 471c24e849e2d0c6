import type { Line } from "../line/line";
import { isBlankIn, repeated, skipBackward, skipForward, type Test } from "../line/motions";

/** A word is a run of letters, digits and underscores, or of other non-blanks. A bigword is a run of non-blanks. */
export type WordKind = "word" | "bigword";

/** Tests for characters that continue the word, or the blanks, at a position. */
function like(line: Line, position: number, kind: WordKind): Test {
  const classOf = (at: number): string => {
    if (isBlankIn(line)(at)) return "blank";
    return kind === "word" && isWordByte(line, at) ? "letter" : "other";
  };
  const wanted = classOf(position);
  return (at) => classOf(at) === wanted;
}

/** GNU Readline looks at one byte, so a multibyte letter is none. */
function isWordByte({ text, charset }: Line, position: number): boolean {
  const byte = text.charAt(position);
  return byte === "_" || charset.isAlphanumeric(byte, 0);
}

function isLast(line: Line, position: number): boolean {
  return position >= line.end - 1;
}

export function nextWord(line: Line, count: number, kind: WordKind): number {
  return repeated(count, line.point, (from) => {
    if (isLast(line, from)) return from;
    return skipForward(line, skipForward(line, from, like(line, from, kind)), isBlankIn(line));
  });
}

export function previousWord(line: Line, count: number, kind: WordKind): number {
  return repeated(count, line.point, (from) => {
    const end = skipBackward(line, from, isBlankIn(line));
    const start = skipBackward(line, end, like(line, line.step(-1, end), kind));
    // GNU Readline overshoots a word that starts at the second character.
    return line.step(-1, start) === 0 ? 0 : start;
  });
}

export function wordEnd(line: Line, count: number, kind: WordKind): number {
  return repeated(count, line.point, (from) => {
    if (isLast(line, from)) return from;
    const start = skipForward(line, line.step(1, from), isBlankIn(line));
    return line.step(-1, skipForward(line, start, like(line, start, kind)));
  });
}

/** Where C-w kills back to. It goes by the character under the cursor too, and to it a blank is like punctuation. */
export function rubOutStart(line: Line, from: number): number {
  const isLetter: Test = (position) => /[^ \t!-/:-@[-`{-~]/.test(line.text.charAt(position));
  const isBlank = isBlankIn(line);
  const runStart = (position: number, ofLetters: boolean): number =>
    skipBackward(line, position, (at) => isLetter(at) === ofLetters);
  if (from === line.end && !isBlank(from - 1)) return runStart(from, isLetter(from - 1));
  const position = from === line.end ? Math.max(0, skipBackward(line, from, isBlank) - 1) : from;
  return runStart(position, isLetter(position) && isLetter(position - 1));
}
