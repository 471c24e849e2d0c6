import { Unicode11Addon } from "@xterm/addon-unicode11";
import { Terminal as Xterm, type IBufferCell, type IUnicodeVersionProvider } from "@xterm/headless";
import { trimBlanks, type Position, type Screen, type Size } from "./screen";

/** The private modes that editors switch, by name. */
export const MODES = { "bracketed paste": 2004, "application keypad": 1, "eight-bit meta": 1034 } as const;
export type Mode = keyof typeof MODES;

export const TAB_WIDTH = 8;
const REVERSE_SCREEN = 5;
const SCROLLBACK_ROWS = 2000;
const COLOURS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/** Every word that describes how a cell is drawn. */
export const STYLE_WORDS = [
  "plain",
  "bold",
  "underline",
  "reverse",
  ...COLOURS,
  ...COLOURS.map((name) => `on-${name}`),
];

const unicode11 = ((): IUnicodeVersionProvider => {
  let provider: IUnicodeVersionProvider | undefined;
  const registry = { unicode: { register: (given: IUnicodeVersionProvider) => (provider = given) } };
  new Unicode11Addon().activate(registry);
  if (!provider) throw new Error("the Unicode 11 addon gave no width table");
  return provider;
})();

/** How many cells the emulator gives a character. */
export function widthOf(character: string): number {
  return unicode11.wcwidth(character.codePointAt(0) ?? 0);
}

export function widthOfText(text: string): number {
  return [...text].reduce((sum, character) => sum + widthOf(character), 0);
}

/** A headless xterm: bytes go in, and the screen, bells and modes can be read. */
export class Emulator {
  bells = 0;
  flashes = 0;
  /** Reading styles is costly, and needless until one has been set. */
  hasStyles = false;
  private readonly modes = new Set<number>();
  private readonly xterm: Xterm;

  /** `reply` gets the terminal's answers to queries, such as a cursor position report. */
  constructor({ columns, rows }: Size, reply: (bytes: Buffer) => void) {
    const options = { cols: columns, rows, scrollback: SCROLLBACK_ROWS, allowProposedApi: true };
    this.xterm = new Xterm({ ...options, logLevel: "off" });
    this.xterm.unicode.register(unicode11);
    this.xterm.unicode.activeVersion = unicode11.version;
    this.xterm.onBell(() => this.bells++);
    this.xterm.onData((text) => text !== "" && reply(Buffer.from(text)));
    this.xterm.parser.registerCsiHandler({ final: "m" }, () => {
      this.hasStyles = true;
      return false;
    });
    this.watchModes("h", (mode) => {
      this.modes.add(mode);
      if (mode === REVERSE_SCREEN) this.flashes++;
    });
    this.watchModes("l", (mode) => this.modes.delete(mode));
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
    return { size: { columns, rows }, cells, cursor: { row: buffer.cursorY, column: buffer.cursorX } };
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

  /** How a cell is drawn, in `STYLE_WORDS`. */
  styleAt({ row, column }: Position): string[] {
    const buffer = this.xterm.buffer.active;
    const cell = buffer.getLine(buffer.baseY + row)?.getCell(column);
    const words = cell ? styleOf(cell) : [];
    return words.length > 0 ? words : ["plain"];
  }

  dispose(): void {
    this.xterm.dispose();
  }
}

function styleOf(cell: IBufferCell): string[] {
  const colour = (number: number, isPalette: boolean): string => (isPalette && COLOURS[number]) || `colour-${number}`;
  return [
    cell.isBold() && "bold",
    cell.isUnderline() && "underline",
    cell.isInverse() && "reverse",
    !cell.isFgDefault() && colour(cell.getFgColor(), cell.isFgPalette()),
    !cell.isBgDefault() && `on-${colour(cell.getBgColor(), cell.isBgPalette())}`,
  ].filter((word) => typeof word === "string");
}
