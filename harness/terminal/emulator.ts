import type { IBufferLine, IDisposable, Terminal as Xterm } from "@xterm/headless";
import { answerQueries } from "./queries";
import { trimBlanks, type Position, type Screen, type Size } from "./screen";
import { styleOf } from "./styles";
import { WIDTH_TABLES, type Widths } from "./widths";
import { giveBackXterm, takeXterm, writeAtOnce } from "./xterms";

/** The private modes that editors switch, by name. */
export const MODES = { "bracketed paste": 2004, "application keypad": 1, "eight-bit meta": 1034 } as const;
export type Mode = keyof typeof MODES;

export const TAB_WIDTH = 8;
const REVERSE_SCREEN = 5;
const SHOW_CURSOR = 25;
/** In such a row each character has one cell. */
const PRINTABLE_ASCII = /^[ -~]+$/;

export const CURSOR_SHAPES = ["block", "underline", "bar"] as const;
export type CursorShape = (typeof CURSOR_SHAPES)[number];

/** A headless xterm: bytes go in, and the screen, bells and modes can be read. */
export class Emulator {
  bells = 0;
  flashes = 0;
  /** Reading styles is costly, and needless until one has been set. */
  hasStyles = false;
  cursorShape: CursorShape = "block";
  private widths: Widths = "current";
  private readonly modes = new Set([SHOW_CURSOR]);
  private readonly handlers: IDisposable[];
  private borrowed: Xterm | undefined;

  /** `reply` gets the terminal's answers to queries, such as a cursor position report. */
  constructor(size: Size, reply: (bytes: Buffer) => void) {
    const xterm = (this.borrowed = takeXterm(size));
    const { parser } = xterm;
    this.useWidths(this.widths);
    this.handlers = [
      ...answerQueries(parser, (text) => reply(Buffer.from(text))),
      xterm.onBell(() => this.bells++),
      xterm.onData((text) => text !== "" && reply(Buffer.from(text))),
      parser.registerCsiHandler({ final: "m" }, () => {
        this.hasStyles = true;
        return false;
      }),
      parser.registerCsiHandler({ intermediates: " ", final: "q" }, ([style]) => {
        // After the default, the shapes come in pairs: blinking, then steady.
        this.cursorShape = CURSOR_SHAPES[Math.ceil(Number(style) / 2) - 1] ?? "block";
        return false;
      }),
      this.watchModes("h", (mode) => {
        this.modes.add(mode);
        if (mode === REVERSE_SCREEN) this.flashes++;
      }),
      this.watchModes("l", (mode) => this.modes.delete(mode)),
    ];
  }

  private get xterm(): Xterm {
    if (!this.borrowed) throw new Error("the terminal has been closed");
    return this.borrowed;
  }

  /** Holds for what is written from now on. */
  useWidths(widths: Widths = "current"): this {
    this.widths = widths;
    this.xterm.unicode.register(WIDTH_TABLES[widths]);
    this.xterm.unicode.activeVersion = widths;
    return this;
  }

  private watchModes(final: string, onMode: (mode: number) => void): IDisposable {
    return this.xterm.parser.registerCsiHandler({ prefix: "?", final }, (modes) => {
      modes.flat().forEach(onMode);
      return false;
    });
  }

  write(bytes: Buffer | string): void {
    writeAtOnce(this.xterm, bytes);
  }

  resize({ columns, rows }: Size): void {
    this.xterm.resize(columns, rows);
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
    const cells: string[][] = [];
    for (let row = 0; row < rows; row++) {
      const line = buffer.getLine(buffer.baseY + row);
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
    for (const handler of this.handlers.splice(0)) handler.dispose();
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
