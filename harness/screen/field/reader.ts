// Finds a field on a screen, and lays it out as Readline would, so that every check can read it.
import { CURSOR } from "../../../steps/data/terminal";
import type { Emulator } from "../emulator";
import type { Position, Screen } from "../screen";
import { blanks, gridOf, textOf, type Cell, type Picture } from "./cells";
import { paintsCursor, rightEdgeOf, type Field } from "./field";
import { findPaintedCursor, unpainted } from "./painted-cursor";
import { isFrame, rowOf, withoutPlaceholder } from "./rows";
import { isTooLong, unscroll } from "./scrolling";
import { unwrap, type Line } from "./unwrapping";

export interface FieldPicture extends Picture {
  /** The screen as it is, with the field's cursor for the terminal's. */
  asDrawn: Screen;
  hasCursor: boolean;
}

/** What a check expects of the line. It decides only what the screen cannot show. */
export interface Expectation {
  prompt: string;
  line?: string;
}

/** A screen, with no cells in the rows of the field's frame. */
interface Unframed {
  screen: Screen;
  grid: Cell[][];
}

/** Reads one emulator's screens, one after another. It remembers a cursor that has blinked off. */
export class FieldReader {
  private lastSeen: { cursor: Position; text: string } | undefined;
  /** A field may stay scrolled after its line has come to fit again. */
  private hasOverflowed = false;
  /** Reading every cell's style is costly, and one check looks several times. */
  private latest: (Unframed & { changes: number }) | undefined;

  constructor(readonly field: Field) {}

  /** The editor has been given something that may move its cursor. */
  forget(): void {
    this.lastSeen = undefined;
  }

  read(emulator: Emulator, { prompt, line }: Expectation): FieldPicture {
    const { field } = this;
    const { screen, grid } = this.unframed(emulator);
    const { columns } = screen.size;
    const isPainted = paintsCursor(field);
    const cursor = isPainted ? this.paintedCursorIn(grid) : screen.cursor;
    const rows = grid.map((cells, row) => {
      if (row !== cursor?.row) return rowOf(cells, undefined, field, prompt);
      const bare = withoutPlaceholder(cells, cursor.column, field);
      return rowOf(isPainted ? unpainted(bare, cursor.column, field) : bare, cursor.column, field, prompt);
    });
    const lines = unwrap(rows, field, columns, line && prompt + line.replace(CURSOR, ""));
    const room = rightEdgeOf(field, columns) - (rows[cursor?.row ?? 0]?.start ?? 0);
    this.hasOverflowed ||= isTooLong(prompt + (line ?? ""), room);
    const mayScroll = field.overflow === "scrolls" && line !== undefined && this.hasOverflowed;
    const whole = mayScroll ? lines.map((each) => unscroll(each, room, prompt, line)) : lines;
    const asDrawn = { ...screen, cursor: cursor ?? screen.cursor };
    return { ...pictureOf(whole, screen), asDrawn, hasCursor: cursor !== undefined };
  }

  private unframed(emulator: Emulator): Unframed {
    if (this.latest?.changes === emulator.changes) return this.latest;
    const screen = emulator.screen();
    const hasCursor = (row: number): boolean => !paintsCursor(this.field) && row === screen.cursor.row;
    const cells = screen.cells.map((texts, row) => (!hasCursor(row) && isFrame(texts, this.field) ? [] : texts));
    this.latest = { screen, grid: gridOf(emulator, { ...screen, cells }), changes: emulator.changes };
    return this.latest;
  }

  private paintedCursorIn(grid: Cell[][]): Position | undefined {
    const cursor = findPaintedCursor(grid, this.field);
    const textIn = (rows: Cell[][]): string => rows.map((cells) => textOf(cells).replaceAll(" ", "")).join("");
    if (!cursor) return this.lastSeen?.text === textIn(grid) ? this.lastSeen.cursor : undefined;
    const bare = grid.with(cursor.row, unpainted(grid[cursor.row] ?? [], cursor.column, this.field));
    this.lastSeen = { cursor, text: textIn(bare) };
    return cursor;
  }
}

/** The lines wrapped at the terminal's margin. With no cursor among them, it is put below them all. */
function pictureOf(lines: readonly Line[], { size, widths }: Screen): Picture {
  const grid: Cell[][] = [];
  let cursor: Position | undefined;
  for (const line of lines) {
    let row: Cell[] = [];
    const place = (): Position => ({ row: grid.length, column: row.length });
    const endRow = (): void => {
      grid.push(row.length > 0 ? [...row, ...blanks(size.columns - row.length)] : row);
      row = [];
    };
    for (const [index, cell] of line.cells.entries()) {
      const width = line.cells[index + 1]?.text === "" ? 2 : 1;
      if (row.length + width > size.columns) endRow();
      if (index === line.cursor) cursor = place();
      row.push(cell);
    }
    if (line.cursor === line.cells.length) cursor = place();
    endRow();
  }
  cursor ??= { row: grid.findLastIndex((row) => row.length > 0) + 1, column: 0 };
  const screen = { size, widths, cursor, cells: grid.map((row) => row.map(({ text }) => text)) };
  return { screen: () => screen, styleAt: ({ row, column }) => grid[row]?.[column]?.style ?? ["plain"] };
}
