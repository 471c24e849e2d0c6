// Building an xterm costs as much as a tenth of a scenario, so those that are done with are reset and used again.
import { Terminal as Xterm } from "@xterm/headless";
import type { Size } from "./screen";

const SCROLLBACK_ROWS = 2000;
/** Gives up an unfinished character or sequence, and then does a soft and a full reset. */
const RESET = Buffer.from("\x18\x1b[!p\x1bc");
/** What a program can set, and no reset puts back. */
const FIRST_OPTIONS = { convertEol: false, cursorBlink: false } as const;

const spare: Xterm[] = [];

/** A blank xterm. */
export function takeXterm({ columns, rows }: Size): Xterm {
  const index = spare.findLastIndex((xterm) => xterm.cols === columns && xterm.rows === rows);
  const [found] = index < 0 ? [] : spare.splice(index, 1);
  if (found) return found;
  // Otherwise there would come to be a spare one of every size.
  spare.shift()?.dispose();
  const options = { cols: columns, rows, scrollback: SCROLLBACK_ROWS, allowProposedApi: true };
  return new Xterm({ ...options, logLevel: "off", windowOptions: { getWinSizeChars: true } });
}

/** Its handlers must have been removed. */
export function giveBackXterm(xterm: Xterm): void {
  writeAtOnce(xterm, RESET);
  xterm.options = FIRST_OPTIONS;
  spare.push(xterm);
}

export function writeAtOnce(xterm: Xterm, bytes: Buffer | string): void {
  let isParsed = false;
  // After user input xterm parses at once, instead of on a timer.
  xterm.input("", true);
  xterm.write(bytes, () => (isParsed = true));
  if (!isParsed) throw new Error("this release of xterm did not draw its output at once");
}
