import type { Bytes } from "../../text/bytes";
import { withCount, type Capabilities } from "../terminal/capabilities";
import { changedSpan, slideOf, topFor } from "./changes";
import { PROMPT_CELL, type Cell, type Frame, type Position, type Size } from "./layout";

/** Equal to no cell of any frame. */
const UNKNOWN_CELL: Cell = "\0?";

/** Brings the screen from one frame to the next by writing only what differs. */
export class Painter {
  private shown: Cell[][] = [];
  private prompt: Bytes | undefined;
  /** Its column equals the width while the terminal holds back a wrap. */
  private cursor: Position = { row: 0, column: 0 };
  /** The first row of the frame that has not scrolled off the screen. */
  private top = 0;
  private latest: Frame | undefined;
  private damaged: { row: number; from: number; to: number } | undefined;

  constructor(
    private readonly capabilities: Capabilities,
    /** A tall line is scrolled for the cursor alone, and not to show its end too. */
    private readonly followsCursor: boolean,
    private readonly write: (bytes: Bytes) => void,
  ) {}

  /** Starts afresh, with the cursor at the start of an empty row. */
  forget(): void {
    this.shown = [];
    this.damaged = undefined;
    this.prompt = undefined;
    this.cursor = { row: 0, column: 0 };
    this.top = 0;
  }

  paint(frame: Frame, size: Size): void {
    const top = this.top > 0 && this.latest ? topFor(frame, this.latest, this.top, size) : 0;
    const isPromptStale = frame.prompt !== this.prompt && this.top > 0 && frame.promptEnd.row >= this.top;
    // A prompt is written whole, so one that is partly off the screen takes a new start.
    if (top < this.top || isPromptStale) this.scrollBackTo(top > frame.promptEnd.row ? top : 0);
    if (frame.rows.length === 1 && this.shown.length === 1 && !this.damaged) this.slide(frame, size);
    this.latest = frame;
    if (frame.prompt !== this.prompt && this.top === 0) this.paintPrompt(frame, size);
    // Drawing goes on below the screen only if that cannot push the cursor's row off the top.
    const endFits = !this.followsCursor && frame.rows.length - frame.cursor.row <= size.rows;
    const bottom = Math.max(this.top + size.rows, endFits ? frame.rows.length : frame.cursor.row + 1);
    const rows = Math.min(bottom, Math.max(frame.rows.length, this.shown.length));
    for (let row = this.top; row < rows; row++) this.paintRow(row, frame, size);
    this.shown.length = Math.min(bottom, frame.rows.length);
    // What had to be written above the top is scrolled off again.
    if (this.top < top) this.moveTo({ row: top + size.rows - 1, column: 0 }, size);
    this.moveTo(frame.cursor, size);
  }

  /** Whether the frame reaches below the screen. */
  isTaller(frame: Frame, size: Size): boolean {
    return frame.rows.length > this.top + size.rows;
  }

  /** Wipes the frame, and leaves the cursor where it began. */
  erase(size: Size): void {
    for (let row = this.shown.length - 1; row >= this.top; row--) {
      this.moveTo({ row, column: 0 }, size);
      this.clear(this.shown[row]?.length ?? 0);
    }
    this.moveTo({ row: this.top, column: 0 }, size);
    this.forget();
  }

  /** Moves below the frame, to the start of a row. Call `forget` before painting again. */
  leave(size: Size, reusesEmptyRow: boolean): void {
    const last = Math.max(0, this.shown.length - 1);
    const isReused = reusesEmptyRow && last > this.top && this.shown[last]?.length === 0;
    // Only a newline tells the terminal that the row no longer continues the one above, should it wrap them anew.
    const row = isReused ? last - 1 : last;
    if (this.cursor.row !== row) this.moveTo({ row, column: 0 }, size);
    this.write("\r\n");
  }

  /** Writes text that is no part of the frame. Its cells count as damaged, and are mended once their row changes. */
  overwrite(text: Bytes, { columns }: Size): void {
    const fitting = text.slice(0, Math.max(0, columns - 1 - this.cursor.column));
    this.write(fitting);
    this.damaged = { row: this.cursor.row, from: this.cursor.column, to: this.cursor.column + fitting.length };
    this.cursor.column += fitting.length;
  }

  returnedToMargin(): void {
    this.cursor.column = 0;
  }

  /** A line taller than the screen is shown from this row on, since the cursor cannot go above the top. */
  private scrollBackTo(row: number): void {
    this.write(this.capabilities.clearScreen ?? "\r\n");
    this.forget();
    this.top = this.cursor.row = row;
  }

  /** Has the terminal insert or delete columns in a line of one row, so that the rest of the row moves along. */
  private slide({ prompt, rows: [cells = []], isBytewise }: Frame, size: Size): void {
    const [old = []] = this.shown;
    // Where the terminal may join bytes into characters, its columns are not our cells.
    if (isBytewise && /[\x80-\xff]/.test([this.prompt, ...old].join(""))) return;
    if (Math.max(cells.length, old.length) >= size.columns) return;
    const first = prompt === this.prompt ? changedSpan(cells, old, false)[0] : 0;
    const distance = slideOf(cells, old, first);
    const { insertCharacters, deleteCharacters } = this.capabilities;
    const sequence = withCount(distance > 0 ? insertCharacters : deleteCharacters, Math.abs(distance));
    const rest = old.slice(first + Math.max(0, -distance));
    const splitsCharacter = rest[0] === "";
    if (distance === 0 || sequence === undefined || splitsCharacter) return;
    this.moveTo({ row: 0, column: first }, size);
    this.write(sequence);
    const gap = Array<Cell>(Math.max(0, distance)).fill(UNKNOWN_CELL);
    this.shown[0] = [...old.slice(0, first), ...gap, ...rest];
  }

  private paintPrompt({ prompt, promptEnd, rows }: Frame, size: Size): void {
    const cells = (row: number): Cell[] => (rows[row] ?? []).filter((cell) => cell === PROMPT_CELL);
    if (promptEnd.row > 0) this.erase(size);
    this.moveTo({ row: 0, column: 0 }, size);
    this.write(prompt);
    this.prompt = prompt;
    for (let row = 0; row <= promptEnd.row; row++) {
      const rest = (this.shown[row] ?? []).slice(cells(row).length);
      // The prompt has covered half a wide character.
      if (rest[0] === "") rest[0] = UNKNOWN_CELL;
      this.shown[row] = [...cells(row), ...rest];
    }
    const isHeldBack = promptEnd.row > 0 && promptEnd.column === 0;
    this.cursor = isHeldBack ? { row: promptEnd.row - 1, column: size.columns } : { ...promptEnd };
  }

  private paintRow(row: number, { rows, seam }: Frame, size: Size): void {
    const cells = rows[row] ?? [];
    const old = this.withDamage(row, cells);
    // Writing on past the margin lets the terminal know the two rows for one line.
    const continuesWrap = cells.length > 0 && cells[0] !== PROMPT_CELL && this.isHeldBackAbove(row, size);
    const [first, end] = changedSpan(cells, old, continuesWrap);
    // Even an empty row is cleared once the line has left it, or the terminal would still count it to the line.
    const isCut = cells.length < old.length || row >= rows.length;
    if (first < end || isCut) {
      if (!continuesWrap) this.moveTo({ row, column: first }, size);
      const text = cells.slice(first, end).join("");
      this.write(seam ? text.replaceAll(seam, "") : text);
      this.cursor = { row, column: end };
      if (isCut) this.clear(old.length - cells.length);
    }
    const isNewRow = this.shown[row] === undefined;
    this.shown[row] = cells;
    // A full row makes the terminal wrap, and so scroll, even if the cursor is to go elsewhere.
    if (isNewRow && cells.length === 0 && this.isHeldBackAbove(row, size)) this.moveTo({ row, column: 0 }, size);
    this.top = Math.max(this.top, this.cursor.row - size.rows + 1);
  }

  /** The cells that a row shows. Damage is admitted only if the row has to be painted anyway. */
  private withDamage(row: number, cells: Cell[]): Cell[] {
    const old = this.shown[row] ?? [];
    const { damaged } = this;
    if (damaged?.row !== row || old.join("") === cells.join("")) return old;
    this.damaged = undefined;
    const isDamaged = (column: number): boolean => column >= damaged.from && column < damaged.to;
    return Array.from({ length: Math.max(old.length, damaged.to) }, (_, column) =>
      isDamaged(column) ? UNKNOWN_CELL : (old[column] ?? UNKNOWN_CELL),
    );
  }

  private isHeldBackAbove(row: number, size: Size): boolean {
    return this.capabilities.wrapsLate && this.cursor.row === row - 1 && this.cursor.column === size.columns;
  }

  private clear(columns: number): void {
    this.write(this.capabilities.clearToEnd ?? " ".repeat(columns) + "\b".repeat(columns));
  }

  private moveTo({ row, column }: Position, size: Size): void {
    const { up = "" } = this.capabilities;
    if (this.isHeldBackAbove(row, size) && this.shown[row]?.length === 0) {
      // Writing a blank makes the terminal wrap, so that it knows the two rows for one line.
      this.write(" \r");
      this.cursor = { row, column: 0 };
    }
    const isFarLeft = column + 1 < this.cursor.column - column;
    if (row !== this.cursor.row || this.cursor.column >= size.columns || isFarLeft) {
      this.write(`\r${row > this.cursor.row ? "\n".repeat(row - this.cursor.row) : up.repeat(this.cursor.row - row)}`);
      this.cursor = { row, column: 0 };
    }
    if (column <= this.cursor.column) this.write("\b".repeat(this.cursor.column - column));
    else this.moveRight(this.shown[row] ?? [], column);
    this.cursor = { row, column };
    this.top = Math.max(this.top, row - size.rows + 1);
  }

  /** Writing cells again moves over them too. Only that counts right where the terminal joins bytes into characters. */
  private moveRight(cells: Cell[], column: number): void {
    const { right } = this.capabilities;
    const from = right ? this.cursor.column : 0;
    if (right && !this.latest?.isBytewise) return this.write(right.repeat(column - from));
    if (!right) this.write(`\r${this.prompt ?? ""}`);
    for (let at = from; at < column; at++) {
      const cell = cells[at] ?? UNKNOWN_CELL;
      this.write(cell.startsWith(PROMPT_CELL) ? (right ?? "") : cell);
    }
  }
}
