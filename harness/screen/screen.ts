import { CURSOR, type Size, type Widths } from "../../steps/data/terminal";

export const TAB_WIDTH = 8;

export interface Position {
  row: number;
  column: number;
}

/** What a terminal shows. */
export interface Screen {
  size: Size;
  /** A string for each cell: a space when blank, and empty for the second half of a wide character. */
  cells: string[][];
  /** Its column equals the width when the next character would wrap. */
  cursor: Position;
  widths?: Widths;
}

/** Past the last column and at the start of the next row are the same place in a line. */
export function offsetOf({ row, column }: Position, columns: number): number {
  return row * columns + column;
}

/** The text of a row, without the blanks at its end, and with the cursor drawn before the given column. */
export function drawRow(cells: readonly string[], cursorColumn?: number): string {
  let end = cells.length;
  while (end > 0 && cells[end - 1] === " ") end--;
  let text = "";
  for (let column = 0; column < end || column <= (cursorColumn ?? -1); column++) {
    if (column === cursorColumn) text += CURSOR;
    if (column < end || column !== cursorColumn) text += cells[column] ?? " ";
  }
  return text;
}

/** The rows down to the last that has text or, if it is drawn, the cursor. */
export function drawScreen({ cells, cursor }: Screen, withCursor = true): string[] {
  const rows = cells.map((row, index) => drawRow(row, withCursor && index === cursor.row ? cursor.column : undefined));
  return withoutBlankTail(rows);
}

export function withoutBlankTail(rows: readonly string[]): string[] {
  return rows.slice(0, rows.findLastIndex((row) => row !== "") + 1);
}

export function trimBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === " ") end--;
  return text.slice(0, end);
}

/** The cells of each place where a row has the text. */
export function findText({ cells }: Screen, text: string): Position[][] {
  return cells.flatMap((rowCells, row) =>
    rowCells.flatMap((first, start) => {
      const found: Position[] = [];
      let read = "";
      for (let column = start; column < rowCells.length && read.length < text.length; column++) {
        read += rowCells[column] ?? "";
        if (rowCells[column]) found.push({ row, column });
      }
      return first !== "" && read === text ? [found] : [];
    }),
  );
}
