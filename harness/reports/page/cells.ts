import { diffArrays } from "diff";
import { eastAsianWidth } from "get-east-asian-width";
import { CURSOR } from "../../terminal/screen";

export interface Cell {
  text: string;
  width: number;
  differs?: boolean;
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
  const texts = ({ rows }: Drawing): string[] => rows.map((cells) => cells.map(({ text }) => text).join(""));
  const pending: [number[], number[]] = [[], []];
  let [leftRow, rightRow] = [0, 0];
  const markPending = (): void => {
    while (pending.some((rows) => rows.length > 0)) {
      const [ours, theirs] = [pending[0].shift() ?? -1, pending[1].shift() ?? -1];
      markMiddle(left.rows[ours] ?? [], right.rows[theirs] ?? []);
      if (theirs < 0) left.extraRows.add(ours);
      if (ours < 0) right.extraRows.add(theirs);
    }
  };
  for (const { added, removed, count } of diffArrays(texts(left), texts(right))) {
    if (!added && !removed) markPending();
    for (let step = 0; step < count; step++) {
      if (removed) pending[0].push(leftRow);
      if (added) pending[1].push(rightRow);
      if (!added) leftRow++;
      if (!removed) rightRow++;
    }
  }
  markPending();
  if (left.cursor && right.cursor && placeOfCursor(left) !== placeOfCursor(right)) {
    left.cursor.differs = right.cursor.differs = true;
  }
  return [left, right];
}

function placeOfCursor({ rows, cursor = { row: 0, cell: 0 } }: Drawing): string {
  const before = rows[cursor.row]?.slice(0, cursor.cell) ?? [];
  return `${cursor.row}:${before.reduce((sum, { width }) => sum + width, 0)}`;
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
