import { gridOf, textOf, type Cell } from "../../screen/field/cells";
import type { Position } from "../../screen/screen";
import type { Terminal } from "../../terminal/terminal";

/** The terminal at one moment, as it is drawn. */
export interface Snapshot {
  grid: Cell[][];
  columns: number;
  cursor: Position;
  isCursorVisible: boolean;
}

export function snapshotOf({ emulator }: Terminal): Snapshot {
  const screen = emulator.screen();
  const { cursor, size } = screen;
  return { grid: gridOf(emulator, screen), columns: size.columns, cursor, isCursorVisible: emulator.isCursorVisible };
}

/** The first cell of each place where a row has this text, which must be in ASCII. */
export function placesOf({ grid }: Snapshot, text: string): Position[] {
  return grid.flatMap((cells, row) =>
    cells.flatMap((cell, column) =>
      cell.text === text[0] && textOf(cells.slice(column, column + text.length)) === text ? { row, column } : [],
    ),
  );
}
