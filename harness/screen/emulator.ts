import type { IBufferLine, Terminal as Xterm } from "@xterm/headless";
import type { PointingAction } from "../../steps/data/action";
import type { Setup } from "../../steps/data/setup";
import { CURSOR_SHAPES, MODES, type CursorShape, type Mode, type Size, type Widths } from "../../steps/data/terminal";
import { inApplicationMode, type Key } from "../../steps/keys/keys";
import { KeyProtocols } from "./key-protocols";
import { MODE_NUMBERS, PrivateModes } from "./modes";
import { reportOf } from "./pointing";
import { trimBlanks, type Position, type Screen } from "./screen";
import { styleOf } from "./styles";
import type { WatchedXterm } from "./watched-xterm";
import { giveBackXterm, takeXterm } from "./xterms";

/** In such a row each character has one cell. */
const PRINTABLE_ASCII = /^[ -~]+$/;

/** A headless xterm: bytes go in, and the screen, bells and modes can be read. */
export class Emulator {
  bells = 0;
  flashes = 0;
  /** Grows whenever the screen may have changed. */
  changes = 0;
  /** Reading styles is costly, and needless until one has been set. */
  hasStyles = false;
  cursorShape: CursorShape = "block";
  private widths: Widths = "current";
  private readonly modes = new PrivateModes();
  private readonly keyProtocols = new KeyProtocols(() => this.isOn("alternate screen"));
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
      onModeQuery: (mode) => this.modes.reportOn(mode),
      onKeyRequest: (request, parameters) => this.keyProtocols.request(request, parameters),
      onReset: (isFull) => this.reset(isFull),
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

  /** Makes it the terminal that a scenario asks for. */
  setUp({ widths, speaksKitty = false }: Pick<Setup, "widths" | "speaksKitty">): this {
    this.keyProtocols.speaksKitty = speaksKitty;
    return this.useWidths(widths);
  }

  private switchMode(mode: number, isOn: boolean): void {
    this.modes.switch(mode, isOn);
    if (isOn && mode === MODE_NUMBERS.reverseScreen) this.flashes++;
  }

  private reset(isFull: boolean): void {
    this.modes.reset(isFull);
    this.keyProtocols.reset(isFull);
    this.cursorShape = "block";
  }

  write(bytes: Buffer | string): void {
    this.changes++;
    this.watched.write(bytes);
  }

  resize(size: Size): void {
    this.changes++;
    this.watched.resize(size);
  }

  isOn(mode: Mode): boolean {
    switch (mode) {
      case "bracketed paste":
        return this.modes.has(MODE_NUMBERS.bracketedPaste);
      case "application keypad":
        return this.modes.has(MODE_NUMBERS.applicationKeypad);
      case "eight-bit meta":
        return this.modes.has(MODE_NUMBERS.eightBitMeta);
      case "focus reports":
        return this.modes.has(MODE_NUMBERS.focusReports);
      case "mouse reports":
        return this.modes.mouseTracking !== undefined;
      case "key protocol":
        return this.keyProtocols.isOn;
      case "alternate screen":
        return this.xterm.buffer.active.type === "alternate";
    }
  }

  get modesOn(): Mode[] {
    return MODES.filter((mode) => this.isOn(mode));
  }

  /** What the key sends in the modes that are on now. Bytes with no name are beyond the reach of a key protocol. */
  encode(key: Key | Buffer): Buffer {
    const bytes = Buffer.isBuffer(key) ? key : key.bytes;
    const usual = this.isOn("application keypad") ? inApplicationMode(bytes) : bytes;
    return Buffer.isBuffer(key) ? usual : this.keyProtocols.encode(key, usual);
  }

  /** What is sent for the action; nothing unless the program has asked to hear of it. */
  reportOf(action: PointingAction): Buffer | undefined {
    const { cursorX, cursorY } = this.xterm.buffer.active;
    return reportOf(action, this.modes, { row: cursorY, column: Math.min(cursorX, this.xterm.cols - 1) });
  }

  get isCursorVisible(): boolean {
    return this.modes.has(MODE_NUMBERS.showCursor);
  }

  /** The visible bell has begun and not ended. */
  get isFlashing(): boolean {
    return this.modes.has(MODE_NUMBERS.reverseScreen);
  }

  /** The program has begun a frame of synchronized output, and a terminal would show none of it yet. */
  get isMidFrame(): boolean {
    return this.modes.has(MODE_NUMBERS.synchronizedOutput);
  }

  get isOnAlternateScreen(): boolean {
    return this.xterm.buffer.active.type === "alternate";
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
