import { Terminal as Xterm } from "@xterm/headless";
import { answerQueries } from "./queries";
import { trimBlanks, type Position, type Screen, type Size } from "./screen";
import { styleOf } from "./styles";
import { WIDTH_TABLES, type Widths } from "./widths";

/** The private modes that editors switch, by name. */
export const MODES = { "bracketed paste": 2004, "application keypad": 1, "eight-bit meta": 1034 } as const;
export type Mode = keyof typeof MODES;

export const TAB_WIDTH = 8;
const REVERSE_SCREEN = 5;
const SCROLLBACK_ROWS = 2000;
const SHOW_CURSOR = 25;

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
  private readonly xterm: Xterm;

  /** `reply` gets the terminal's answers to queries, such as a cursor position report. */
  constructor({ columns, rows }: Size, reply: (bytes: Buffer) => void) {
    const options = { cols: columns, rows, scrollback: SCROLLBACK_ROWS, allowProposedApi: true };
    this.xterm = new Xterm({ ...options, logLevel: "off", windowOptions: { getWinSizeChars: true } });
    this.useWidths(this.widths);
    answerQueries(this.xterm.parser, (text) => reply(Buffer.from(text)));
    this.xterm.onBell(() => this.bells++);
    this.xterm.onData((text) => text !== "" && reply(Buffer.from(text)));
    this.xterm.parser.registerCsiHandler({ final: "m" }, () => {
      this.hasStyles = true;
      return false;
    });
    this.xterm.parser.registerCsiHandler({ intermediates: " ", final: "q" }, ([style]) => {
      // After the default, the shapes come in pairs: blinking, then steady.
      this.cursorShape = CURSOR_SHAPES[Math.ceil(Number(style) / 2) - 1] ?? "block";
      return false;
    });
    this.watchModes("h", (mode) => {
      this.modes.add(mode);
      if (mode === REVERSE_SCREEN) this.flashes++;
    });
    this.watchModes("l", (mode) => this.modes.delete(mode));
  }

  /** Holds for what is written from now on. */
  useWidths(widths: Widths = "current"): this {
    this.widths = widths;
    this.xterm.unicode.register(WIDTH_TABLES[widths]);
    this.xterm.unicode.activeVersion = widths;
    return this;
  }

  private watchModes(final: string, onMode: (mode: number) => void): void {
    this.xterm.parser.registerCsiHandler({ prefix: "?", final }, (modes) => {
      modes.flat().forEach(onMode);
      return false;
    });
  }

  write(bytes: Buffer | string): Promise<void> {
    // After user input xterm parses at once, instead of on a timer.
    this.xterm.input("", true);
    return new Promise((resolve) => this.xterm.write(bytes, resolve));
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
    const cell = buffer.getNullCell();
    const cells = Array.from({ length: rows }, (_, row) => {
      const line = buffer.getLine(buffer.baseY + row);
      if (!line?.translateToString(true)) return [];
      return Array.from({ length: columns }, (_, column) => {
        line.getCell(column, cell);
        return cell.getChars() || (cell.getWidth() === 0 ? "" : " ");
      });
    });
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
    this.xterm.dispose();
  }
}
