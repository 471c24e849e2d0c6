import type { Emulator } from "./emulator";
import type { Position, Screen } from "./screen";

/** The cells of each place where a row has the text. */
export function findText({ cells }: Screen, text: string): Position[][] {
  return cells.flatMap((rowCells, row) =>
    rowCells.flatMap((first, start) => {
      const found: Position[] = [];
      let read = "";
      for (let column = start; column < rowCells.length && read.length < text.length; column++) {
        read += rowCells[column] ?? "";
        found.push({ row, column });
      }
      return first !== "" && read === text ? [found] : [];
    }),
  );
}

/** All that is in reverse video, in reading order. */
export function highlightedText(emulator: Emulator): string {
  const { cells } = emulator.screen();
  const isHighlighted = (row: number, column: number): boolean => emulator.styleAt({ row, column }).includes("reverse");
  return cells.flatMap((rowCells, row) => rowCells.filter((_, column) => isHighlighted(row, column))).join("");
}
