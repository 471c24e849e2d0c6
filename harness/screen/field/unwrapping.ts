// Joins the rows that a field has wrapped. A screen does not show the blanks at a break, so those may be in doubt.
import { blanks, textOf, type Cell } from "./cells";
import { rightEdgeOf, type Field } from "./field";
import type { Row } from "./rows";

/** A line of text, however many rows it took. */
export interface Line {
  cells: Cell[];
  cursor?: number;
}

/** What stood at a break: so many blanks, or a newline. */
type Break = number | "newline";

/** A field may keep a column for its cursor, or for the blank after a word. */
const SPARE_COLUMNS = 1;

function firstWordWidth({ cells }: Row): number {
  const end = cells.findIndex(({ text }) => text === " ");
  return Math.max(end < 0 ? cells.length : end, 1);
}

/** All that could have made this break, the likeliest first. */
function breaksBetween(above: Row, below: Row, field: Field, columns: number): Break[] {
  const isEmpty = below.cells.length === 0 && below.cursor === undefined;
  const wraps = field.overflow === "wraps" || field.overflow === "wraps-at-words";
  if (!wraps || !below.mayContinue || isEmpty || above.cells.length === 0) return ["newline"];
  const room = Math.max(rightEdgeOf(field, columns) - above.start - above.cells.length, 0);
  const startsWide = below.cells[1]?.text === "";
  const isFull = room === 0 || (room === 1 && startsWide);
  const atMargin: Break[] = isFull ? [0, room] : [room];
  if (field.marker !== undefined && !above.hasMarker) return ["newline"];
  if (field.overflow === "wraps") {
    if (above.hasMarker) return atMargin;
    return room <= 1 ? [...atMargin, "newline"] : ["newline", room];
  }
  const someBlanks = Array.from({ length: room + 1 }, (_, index) => index + 1);
  if (isFull) {
    const isInWord =
      startsWide ||
      below.cells[0]?.text === " " ||
      !textOf(above.cells)
        .slice(columns / 4)
        .includes(" ");
    return [isInWord ? 0 : 1, 0, ...someBlanks, "newline"];
  }
  const wouldFit = 1 + firstWordWidth(below) + SPARE_COLUMNS <= room;
  return wouldFit ? ["newline", room] : [...someBlanks, ...(above.cells.at(-1)?.text === " " ? [0] : []), "newline"];
}

/** Where the screen leaves a break in doubt, the one that `expected` has is taken. */
export function unwrap(rows: readonly Row[], field: Field, columns: number, expected = ""): Line[] {
  const lines: Line[] = [];
  for (const [index, row] of rows.entries()) {
    const [above, line] = [rows[index - 1], lines.at(-1)];
    const breaks = above ? breaksBetween(above, row, field, columns) : [];
    const joined = (gap: Break): string =>
      textOf(line?.cells ?? []) + (gap === "newline" ? "\n" : " ".repeat(gap)) + textOf(row.cells);
    const chosen = breaks.find((gap) => breaks.length > 1 && expected.includes(joined(gap))) ?? breaks[0];
    if (!line || typeof chosen !== "number") {
      lines.push({ cells: [...row.cells], cursor: row.cursor });
      continue;
    }
    line.cells.push(...blanks(chosen));
    if (row.cursor !== undefined) line.cursor = line.cells.length + row.cursor;
    line.cells.push(...row.cells);
  }
  return lines;
}
