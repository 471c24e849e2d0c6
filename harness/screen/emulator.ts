import type { IBufferLine, Terminal as Xterm } from "@xterm/headless";
import { CURSOR_SHAPES, MODES, type CursorShape, type Mode, type Size, type Widths } from "../../steps/data/terminal";
import { trimBlanks, type Position, type Screen } from "./screen";
import { styleOf } from "./styles";
import type { WatchedXterm } from "./watched-xterm";
import { giveBackXterm, takeXterm } from "./xterms";

const REVERSE_SCREEN = 5;
const SHOW_CURSOR = 25;
/** In such a row each character has one cell. */
const PRINTABLE_ASCII = /^[ -~]+$/;

/** A headless xterm: bytes go in, and the screen, bells and modes can be read. */
export class Emulator {
  bells = 0;
  flashes = 0;
  /** Reading styles is costly, and needless until one has been set. */
  hasStyles = false;
  cursorShape: CursorShape = "block";
  private widths: Widths = "current";
  private readonly modes = new Set([SHOW_CURSOR]);
  private borrowed: WatchedXterm | undefined;

  /** `reply` gets the terminal's answers to queries, such as a cursor position report. */
  constructor(size: Size, reply: (bytes: Buffer) => void) {
    this.borrowed = takeXterm(size);
    this.borrowed.listener = {
      onReply: (text) => reply(Buffer.from(text)),
      onBell: () => this.bells++,
      onStyle: () => (this.hasStyles = true),
      // After the default, the shapes come in pairs: blinking, then steady.
      onCursorStyle: (style) => (this.cursorShape = CURSOR_SHAPES[Math.ceil(style / 2) - 1] ?? "block"),
      onMode: (mode, isOn) => this.switchMode(mode, isOn),
    };
    this.useWidths(this.widths);
  }

  private get watched(): WatchedXterm {
    if (!this.borrowed) throw new Error("the terminal has been closed");
    return this.borrowed;
  }

  private get xterm(): Xterm {
    return this.watched.xterm;
  }

  /** Holds for what is written from now on. */
  useWidths(widths: Widths = "current"): this {
    this.widths = widths;
    this.xterm.unicode.activeVersion = widths;
    return this;
  }

  private switchMode(mode: number, isOn: boolean): void {
    if (isOn) this.modes.add(mode);
    else this.modes.delete(mode);
    if (isOn && mode === REVERSE_SCREEN) this.flashes++;
  }

  write(bytes: Buffer | string): void {
    this.watched.write(bytes);
  }

  resize(size: Size): void {
    this.watched.resize(size);
  }

  isOn(mode: Mode): boolean {
    return this.modes.has(MODES[mode]);
  }

  get isCursorVisible(): boolean {
    return this.modes.has(SHOW_CURSOR);
  }

  /** The visible bell has begun and not ended. */
  get isFlashing(): boolean {
    return this.modes.has(REVERSE_SCREEN);
  }

  screen(): Screen {
    const { cols: columns, rows } = this.xterm;
    const buffer = this.xterm.buffer.active;
    const { lowestDrawnRow } = this.watched;
    const cells: string[][] = [];
    for (let row = 0; row < rows; row++) {
      const line = row <= lowestDrawnRow ? buffer.getLine(buffer.baseY + row) : undefined;
      cells.push(line?.translateToString(true) ? cellsOf(line, columns) : []);
    }
    const cursor = { row: buffer.cursorY, column: buffer.cursorX };
    return { size: { columns, rows }, cells, cursor, widths: this.widths };
  }

  /** The rows that have scrolled off the top, oldest first. */
  scrollback(): string[] {
    const buffer = this.xterm.buffer.active;
    return Array.from({ length: buffer.baseY }, (_, row) => trimBlanks(buffer.getLine(row)?.translateToString() ?? ""));
  }

  /** The lines above a row, scrollback included, as they were before the terminal wrapped them. */
  linesAbove(row: number): { text: string; screenRows: number[] }[] {
    const buffer = this.xterm.buffer.active;
    const lines: { text: string; screenRows: number[] }[] = [];
    for (let index = 0; index < buffer.baseY + row; index++) {
      const content = buffer.getLine(index);
      const line = (content?.isWrapped && lines.pop()) || { text: "", screenRows: [] };
      line.text += content?.translateToString(true) ?? "";
      if (index >= buffer.baseY) line.screenRows.push(index - buffer.baseY);
      lines.push(line);
    }
    return lines;
  }

  /** How a cell is drawn, in the words of a step. */
  styleAt({ row, column }: Position): string[] {
    const buffer = this.xterm.buffer.active;
    const cell = buffer.getLine(buffer.baseY + row)?.getCell(column);
    return cell ? styleOf(cell) : ["plain"];
  }

  dispose(): void {
    if (this.borrowed) giveBackXterm(this.borrowed);
    this.borrowed = undefined;
  }
}

function cellsOf(line: IBufferLine, columns: number): string[] {
  const text = line.translateToString(false, 0, columns);
  if (text.length === columns && PRINTABLE_ASCII.test(text)) return text.split("");
  const reused = line.getCell(0);
  return Array.from({ length: columns }, (_, column) => {
    const cell = line.getCell(column, reused);
    return cell?.getChars() || (cell?.getWidth() === 0 ? "" : " ");
  });
}
