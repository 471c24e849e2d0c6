// A field that scrolls sideways shows a part of a long line, and only that part can be checked.
import { CURSOR } from "../../../steps/data/terminal";
import { widthOf, widthOfText } from "../widths";
import { cellsHolding, plainCell, textOf, type Cell } from "./cells";
import type { Line } from "./unwrapping";

/** The signs that say where text has been cut off. */
const CUT_AT_START = /^(\.{2,3}|[<…‹«$])/;
const CUT_AT_END = /(\.{2,3}|[>…›»$])$/;
/** A row that is cut at its end is full, but for a wide character and a cursor. */
const SLACK = 3;
/** Some fields scroll by half of their width or more. */
const LEAST_SHARE_SHOWN = 1 / 4;

function cellsFor(text: string): Cell[] {
  const cells: Cell[] = [];
  for (const character of text) {
    const last = cells.findLast((cell) => cell.text !== "");
    if (last && widthOf(character) === 0) last.text += character;
    else cells.push(plainCell(character), ...(widthOf(character) === 2 ? [plainCell("")] : []));
  }
  return cells;
}

export const isTooLong = (text: string, room: number): boolean => widthOfText(text.replace(CURSOR, "")) >= room - 1;

/** The expected line, if the row shows a part of it, with the cursor in its place. */
export function unscroll(line: Line, room: number, prompt: string, expected: string): Line {
  const whole = expected.replace(CURSOR, "");
  const row = textOf(line.cells.toSpliced(line.cursor ?? 0, 0, plainCell(CURSOR)));
  if (line.cursor === undefined || whole.includes("\n")) return line;

  const shown = row.startsWith(prompt) ? row.slice(prompt.length) : row;
  const part = shown.replace(CUT_AT_START, "").replace(CUT_AT_END, "");
  const cursorInPart = part.indexOf(CURSOR);
  const text = part.replace(CURSOR, "");
  const isFull = line.cells.length >= room - SLACK;
  const fits = (offset: number): boolean =>
    offset >= 0 && whole.startsWith(text, offset) && (isFull || whole.slice(offset + text.length).trim() === "");
  const offsets = expected.includes(CURSOR) ? [expected.indexOf(CURSOR) - cursorInPart] : whole.split("").keys();
  const offset = [...offsets].find(fits);
  if (offset === undefined || widthOfText(text) < Math.min(room, widthOfText(whole)) * LEAST_SHARE_SHOWN) return line;
  const cells = cellsFor(prompt + whole);
  return { cells, cursor: cellsHolding(cells, prompt.length + offset + cursorInPart) };
}
