import { Terminal as Xterm, type IEvent } from "@xterm/headless";
import type { Size } from "../../steps/data/terminal";
import { KEY_REQUESTS, type KeyRequest } from "./key-protocols";
import { answerQueries } from "./queries";
import { TAB_WIDTH } from "./screen";
import { WIDTH_TABLES } from "./widths";

const SCROLLBACK_ROWS = 2000;
/** Gives up an unfinished character or sequence first. It puts back the modes, margins, style and character sets. */
const SOFT_RESET = "\x18\x1b[!p";
const BEL = "\x07";
const STRING_TERMINATOR = "\x1b\\";
const ERASE_SCROLLBACK = 3;
const FULL_RESET = "\x1bc";
const MOUSE_OFF = "\x1b[?9;1006l";
/** What a program can set, and no reset puts back. */
const FIRST_OPTIONS = { convertEol: false, cursorBlink: false } as const;

/** Hears of what a program does besides drawing. */
export interface Listener {
  /** The terminal answers a query, such as one for the cursor's position. */
  onReply(text: string): void;
  onBell(): void;
  onStyle(): void;
  onCursorStyle(style: number): void;
  onMode(mode: number, isOn: boolean): void;
  /** These two give the terminal's answer, if they have one. */
  onModeQuery(mode: number): string | undefined;
  onKeyRequest(request: KeyRequest, parameters: number[]): string | undefined;
  onReset(isFull: boolean): void;
}

/** xterm's public `write` parses on a timer, and no public event tells which rows changed. So its version is pinned. */
interface InputHandler {
  parse(output: Uint8Array | string): void;
  onRequestRefreshRows: IEvent<{ end: number } | undefined>;
  /** Brings a cursor that is past the last column back onto it. */
  _restrictCursor(): void;
}

const numbersIn = (parameters: (number | number[])[]): number[] =>
  parameters.filter((each) => typeof each === "number");

/** An xterm that draws at once, and tells its listener of the rest. */
export class WatchedXterm {
  readonly xterm: Xterm;
  listener: Listener | undefined;
  /** All rows of the screen below this one are blank. */
  lowestDrawnRow = 0;
  private readonly input: InputHandler;
  /** What ended the control string that is being handled. xterm does not tell its handlers. */
  private terminator = STRING_TERMINATOR;

  constructor({ columns, rows }: Size) {
    const options = { cols: columns, rows, scrollback: SCROLLBACK_ROWS, allowProposedApi: true };
    this.xterm = new Xterm({ ...options, logLevel: "off", windowOptions: { getWinSizeChars: true } });
    for (const table of Object.values(WIDTH_TABLES)) this.xterm.unicode.register(table);
    this.input = (this.xterm as unknown as { _core: { _inputHandler: InputHandler } })._core._inputHandler;
    this.input.onRequestRefreshRows((changed) => {
      this.lowestDrawnRow = Math.max(this.lowestDrawnRow, changed?.end ?? Infinity);
    });
    this.listen();
    this.listenForModes();
    this.endWrapOnErasing();
  }

  write(output: Buffer | string): void {
    const bytes = typeof output === "string" ? Buffer.from(output) : output;
    let start = 0;
    for (let bell; (bell = bytes.indexOf(BEL, start)) >= 0; start = bell + 1) {
      this.input.parse(bytes.subarray(start, bell));
      this.terminator = BEL;
      this.input.parse(bytes.subarray(bell, bell + 1));
      this.terminator = STRING_TERMINATOR;
    }
    this.input.parse(bytes.subarray(start));
  }

  resize({ columns, rows }: Size): void {
    this.xterm.resize(columns, rows);
    this.lowestDrawnRow = Infinity;
  }

  /** Makes it as new, with no listener. */
  reset(): void {
    this.listener = undefined;
    const { cols: columns, rows } = this.xterm;
    // Scrolling, resizing and the alternate screen all count as drawing on the last row.
    const drawnRows = this.lowestDrawnRow + 1;
    this.write(Buffer.from(SOFT_RESET + (drawnRows < rows ? wiping(drawnRows, columns) : FULL_RESET)));
    this.xterm.options = FIRST_OPTIONS;
    this.lowestDrawnRow = 0;
  }

  /** A handler that returns false leaves its sequence to xterm as well. */
  private listen(): void {
    const { parser } = this.xterm;
    answerQueries(
      this.xterm,
      (text) => this.listener?.onReply(text),
      () => this.terminator,
    );
    this.xterm.onData((text) => this.listener?.onReply(text));
    this.xterm.onBell(() => this.listener?.onBell());
    parser.registerCsiHandler({ final: "m" }, () => {
      this.listener?.onStyle();
      return false;
    });
    parser.registerCsiHandler({ intermediates: " ", final: "q" }, ([style]) => {
      this.listener?.onCursorStyle(Number(style));
      return false;
    });
  }

  /** Says whether there was an answer. */
  private reply(answer: string | undefined): boolean {
    if (answer !== undefined) this.listener?.onReply(answer);
    return answer !== undefined;
  }

  /** With a full row written, the real xterm has its cursor on the last character, and so erases that too. */
  private endWrapOnErasing(): void {
    for (const sequence of [..."JK"].flatMap((final) => [{ final }, { prefix: "?", final }])) {
      this.xterm.parser.registerCsiHandler(sequence, ([part]) => {
        if (part !== ERASE_SCROLLBACK) this.input._restrictCursor();
        return false;
      });
    }
  }

  private listenForModes(): void {
    const { parser } = this.xterm;
    for (const request of KEY_REQUESTS) {
      parser.registerCsiHandler(request, (parameters) =>
        this.reply(this.listener?.onKeyRequest(request, numbersIn(parameters))),
      );
    }
    parser.registerCsiHandler({ prefix: "?", intermediates: "$", final: "p" }, ([mode]) =>
      this.reply(this.listener?.onModeQuery(Number(mode))),
    );
    parser.registerCsiHandler({ intermediates: "!", final: "p" }, () => {
      this.listener?.onReset(false);
      return false;
    });
    parser.registerEscHandler({ final: "c" }, () => {
      this.listener?.onReset(true);
      return false;
    });
    for (const final of ["h", "l"]) {
      parser.registerCsiHandler({ prefix: "?", final }, (modes) => {
        for (const mode of numbersIn(modes)) this.listener?.onMode(mode, final === "h");
        return false;
      });
    }
  }
}

/** Does what a soft reset leaves undone, where only the top rows were used. A full reset builds the screen anew. */
function wiping(rows: number, columns: number): string {
  let tabStops = "\x1b[3g";
  for (let column = 1; column <= columns; column += TAB_WIDTH) tabStops += `\x1b[${column}G\x1bH`;
  const eraseRows = `\x1b[${rows};${columns}H\x1b[1J`;
  return `${MOUSE_OFF}${tabStops}${eraseRows}\x1b[H`;
}
