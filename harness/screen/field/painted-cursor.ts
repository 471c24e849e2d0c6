import type { Position } from "../screen";
import { plainCell, type Cell } from "./cells";
import type { Field } from "./field";

/** A character stands out alone. A run of them is a selection, or a bar. */
function loneStyled(cells: readonly Cell[], word: string): number {
  const characters = [...cells.entries()].filter(([, { text }]) => text !== "");
  const hasWord = (index: number): boolean => characters[index]?.[1].style.includes(word) === true;
  const found = characters.findLast((_, index) => hasWord(index) && !hasWord(index - 1) && !hasWord(index + 1));
  return found?.[0] ?? -1;
}

/** The lowest one, since a line that was accepted may keep its cursor. */
export function findPaintedCursor(grid: readonly Cell[][], { cursorStyle, cursorGlyph }: Field): Position | undefined {
  for (const [row, cells] of [...grid.entries()].reverse()) {
    const styled = cursorStyle ? loneStyled(cells, cursorStyle) : -1;
    const column = styled >= 0 ? styled : cells.findLastIndex(({ text }) => text === cursorGlyph);
    if (column >= 0) return { row, column };
  }
  return undefined;
}

/** The row as it would be with no cursor painted in this column. */
export function unpainted(cells: readonly Cell[], column: number, { cursorStyle = "", cursorGlyph }: Field): Cell[] {
  const cell = cells[column];
  if (!cell) return [...cells];
  if (cell.text === cursorGlyph && !cell.style.includes(cursorStyle)) return cells.toSpliced(column, 1);
  if (cell.text === " ") return cells.with(column, plainCell(" "));
  const next = cells.slice(column + 1).find(({ text }) => text !== "");
  const neighbour = next?.text.trim() ? next : cells[column - 1];
  return cells.with(column, { text: cell.text, style: neighbour?.style ?? ["plain"] });
}
