import { isBlank, type Bytes } from "../../text/bytes";
import type { Line } from "./line";

/** Says something of the character at a position. */
export type Test = (position: number) => boolean;

/** The first position from `from` on whose character fails the test, or the end. */
export function skipForward(line: Line, from: number, test: Test): number {
  let position = from;
  while (position < line.end && test(position)) position = line.step(1, position);
  return position;
}

/** The start of the run of characters before `from` that pass the test. */
export function skipBackward(line: Line, from: number, test: Test): number {
  let position = from;
  while (position > 0) {
    const before = line.step(-1, position);
    if (!test(before)) break;
    position = before;
  }
  return position;
}

/** Applies a motion `count` times, or until it gets no further. */
export function repeated(count: number, from: number, motion: (position: number) => number): number {
  let position = from;
  for (let left = count; left > 0; left--) {
    const next = motion(position);
    if (next === position) break;
    position = next;
  }
  return position;
}

/** The far edge of the word `count` words away; backward if the count is negative. */
export function wordBoundary(line: Line, count: number, from = line.point, isInWord = isAlphanumeric(line)): number {
  const skip = count < 0 ? skipBackward : skipForward;
  const toWord = (position: number): number => skip(line, position, (at) => !isInWord(at));
  return repeated(Math.abs(count), from, (position) => skip(line, toWord(position), isInWord));
}

export function isAlphanumeric(line: Line): Test {
  return (position) => line.charset.isAlphanumeric(line.text, position);
}

export function isBlankIn(line: Line): Test {
  return (position) => isBlank(line.text[position]);
}

/** The next place after `from`, or the last before it, where the character stands. */
export function findCharacter(line: Line, character: Bytes, direction: number, from: number): number | undefined {
  for (let position = from; direction > 0 ? position < line.end : position > 0;) {
    position = line.step(direction, position);
    if (position < line.end && line.text.startsWith(character, position)) return position;
  }
  return undefined;
}
