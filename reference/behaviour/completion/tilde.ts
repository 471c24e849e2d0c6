import type { Editor } from "../../editor/editor";
import { isBlankIn, skipBackward, skipForward } from "../../parts/line/motions";
import { expandTilde } from "../../parts/system/tilde";

export function tildeExpand({ line, system }: Editor): void {
  const { text, point } = line;
  const isInWord = (position: number): boolean => !isBlankIn(line)(position);
  // A tilde just before the cursor counts even inside a word.
  const start = text[point - 1] === "~" ? point - 1 : skipBackward(line, point, isInWord);
  const end = skipForward(line, start, isInWord);
  if (text[start] === "~") line.replace(start, end, expandTilde(line.between(start, end), system));
}
