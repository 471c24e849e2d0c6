import { diffArrays } from "diff";
import { eastAsianWidth } from "get-east-asian-width";
import { CURSOR } from "../../../../steps/data/terminal";

export interface Cell {
  text: string;
  width: number;
  differs?: boolean;
  /** In the words of the steps, such as "bold red". */
  style?: string;
}

/** Text as a terminal lays it out. */
export interface Drawing {
  rows: Cell[][];
  /** Rows that the other drawing lacks. It matters for those with no cell to mark. */
  extraRows: Set<number>;
  cursor?: { row: number; cell: number; differs?: boolean };
}

const graphemes = new Intl.Segmenter();

export function draw(lines: readonly string[]): Drawing {
  const cellsOf = (text: string): Cell[] =>
    [...graphemes.segment(text)].map(({ segment }) => ({
      text: segment,
      width: eastAsianWidth(segment.codePointAt(0) ?? 0),
    }));
  const drawing: Drawing = { rows: [], extraRows: new Set() };
  for (const [row, line] of lines.entries()) {
    const at = drawing.cursor ? -1 : line.indexOf(CURSOR);
    const before = cellsOf(at < 0 ? line : line.slice(0, at));
    if (at >= 0) drawing.cursor = { row, cell: before.length };
    drawing.rows.push(at < 0 ? before : [...before, ...cellsOf(line.slice(at + CURSOR.length))]);
  }
  return drawing;
}

/** Draws two texts with their differences marked. A text with no cursor makes no claim about it. */
export function drawDifferences(expected: string, actual: string): [Drawing, Drawing] {
  const [left, right] = [draw(expected.split("\n")), draw(actual.split("\n"))];
  // Blanks at the end of a row are drawn only to reach the cursor.
  const [leftRows, rightRows] = [left.rows, left.cursor ? right.rows : right.rows.map(withoutBlankEnd)];
  const pending: [number[], number[]] = [[], []];
  let [leftRow, rightRow] = [0, 0];
  const markPending = (): void => {
    while (pending.some((rows) => rows.length > 0)) {
      const [ours, theirs] = [pending[0].shift() ?? -1, pending[1].shift() ?? -1];
      markMiddle(leftRows[ours] ?? [], rightRows[theirs] ?? []);
      if (theirs < 0) left.extraRows.add(ours);
      if (ours < 0) right.extraRows.add(theirs);
    }
  };
  for (const { added, removed, count } of diffArrays(leftRows.map(textOf), rightRows.map(textOf))) {
    if (!added && !removed) markPending();
    for (let step = 0; step < count; step++) {
      if (removed) pending[0].push(leftRow);
      if (added) pending[1].push(rightRow);
      if (!added) leftRow++;
      if (!removed) rightRow++;
    }
  }
  markPending();
  if (left.cursor && right.cursor && hasCursorMoved(expected, actual))
    left.cursor.differs = right.cursor.differs = true;
  return [left, right];
}

/** A cursor with the same text before it, or after it, has only been carried along by a difference in the text. */
function hasCursorMoved(expected: string, actual: string): boolean {
  const theirs = actual.split(CURSOR);
  return expected.split(CURSOR).every((side, index) => side !== theirs[index]);
}

export function textOf(cells: Cell[]): string {
  return cells.map(({ text }) => text).join("");
}

function withoutBlankEnd(cells: Cell[]): Cell[] {
  return cells.slice(0, cells.findLastIndex(({ text }) => text !== " ") + 1);
}

/** Marks what lies between the common start and the common end. One stretch reads better than scattered letters. */
function markMiddle(ours: Cell[], theirs: Cell[]): void {
  const shorter = Math.min(ours.length, theirs.length);
  let [start, end] = [0, 0];
  while (start < shorter && ours[start]?.text === theirs[start]?.text) start++;
  while (start + end < shorter && ours.at(-1 - end)?.text === theirs.at(-1 - end)?.text) end++;
  for (const cells of [ours, theirs]) {
    for (const cell of cells.slice(start, cells.length - end)) cell.differs = true;
  }
}
