// What a field does with a line that is longer than a row.
import { textOf, withoutBlankEnd } from "../../screen/field/cells";
import { rightEdgeOf, type Field } from "../../screen/field/field";
import { rowOf } from "../../screen/field/rows";
import type { Position } from "../../screen/screen";
import { placesOf, type Snapshot } from "./snapshot";

/** So many letters together are in the survey's text only once. */
const PIECE = 4;
/** With more room than this at its right, a field has a width of its own. */
const WIDEST_MARGIN = 12;

/** A word that fills more than a row of 80 columns. */
export const LONG_WORD = "zqalderbirchcedarelmfirginkgohazelivyjuniperkapoklimemaplenutmegoakpinequincerowansloe";

/** How far a row goes on as the word does from this offset. */
function runAt({ grid }: Snapshot, { row, column }: Position, offset: number): number {
  let length = 0;
  while (offset + length < LONG_WORD.length && grid[row]?.[column + length]?.text === LONG_WORD[offset + length]) {
    length++;
  }
  return length;
}

function edgeAt(column: number, columns: number): Field {
  return columns - column > WIDEST_MARGIN ? { width: column } : { margin: columns - column };
}

/** From the screen with `LONG_WORD` in the line. Gives nothing if that is garbled. */
export function overflowOf(long: Snapshot, field: Field, promptWidth: number): Field {
  const first = placesOf(long, LONG_WORD.slice(0, PIECE)).at(-1);
  if (!first) {
    const end = placesOf(long, LONG_WORD.slice(-PIECE));
    const rows = long.grid.filter((cells) => /[a-z]{12}/.test(textOf(cells)));
    return end[0] && rows.length === 1 ? { overflow: "scrolls", ...scrollingEdge(long, end[0], field) } : {};
  }
  const taken = runAt(long, first, 0);
  const next = placesOf(long, LONG_WORD.slice(taken, taken + PIECE)).find(({ row }) => row === first.row + 1);
  if (!next) return {};
  const [upper, lower] = [rowAt(long, first.row, field), rowAt(long, next.row, field)];
  const edge = first.column + taken;
  const marker = textOf(upper.cells.slice(edge - upper.start)).trim();
  const indent = textOf(long.grid[next.row]?.slice(lower.start, next.column) ?? []);
  const hangs = promptWidth > 0 && indent === " ".repeat(promptWidth);
  return {
    overflow: "wraps",
    ...edgeAt(edge, long.columns),
    ...(hangs ? { hangs } : indent && { indent }),
    ...(!lower.mayContinue && { wrapsOutside: true }),
    ...(marker && { marker }),
  };
}

const rowAt = ({ grid }: Snapshot, row: number, field: Field): ReturnType<typeof rowOf> =>
  rowOf(grid[row] ?? [], undefined, field, "");

/** A field may scroll by many columns at once, and its text then stops short of its edge. */
function scrollingEdge(long: Snapshot, end: Position, field: Field): Field {
  const reached = end.column + PIECE;
  const isBounded = field.right !== undefined || long.columns - reached <= WIDEST_MARGIN;
  const inked = withoutBlankEnd(long.grid[end.row] ?? []).length;
  return isBounded && inked - reached > WIDEST_MARGIN ? edgeAt(inked - 2, long.columns) : edgeAt(reached, long.columns);
}

/** A further word, which is just too long for the rest of the last row but fits a row of its own. */
export function crossingWords(long: Snapshot, field: Field): { text: string; word: string } | undefined {
  const end = placesOf(long, LONG_WORD.slice(-PIECE)).at(-1);
  if (!end) return undefined;
  const room = rightEdgeOf(field, long.columns) - end.column - PIECE;
  const word = "sycamore";
  const filler = room > PIECE + 2 ? ` ${"w".repeat(room - PIECE - 2)}` : "";
  return { text: `${filler} ${word}`, word };
}
