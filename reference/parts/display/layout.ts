import { caretNotation, encode, isControl, isMeta, octal, type Bytes } from "../../text/bytes";
import type { Charset } from "../../text/charset";

/** One column of the screen: a character with its marks, or nothing for the second half of a wide one. */
export type Cell = Bytes;

/** Stands in a frame for a column of the prompt, which is written whole or not at all. */
export const PROMPT_CELL: Cell = "\0";

export interface Size {
  columns: number;
  rows: number;
}

export interface Position {
  row: number;
  column: number;
}

/** The prompt and the line as they should appear. */
export interface Frame {
  prompt: Bytes;
  /** Where writing the prompt leaves the cursor. */
  promptEnd: Position;
  rows: Cell[][];
  cursor: Position;
  /** What stands between two highlighted cells, and need not be written. */
  seam?: Bytes;
  /** A cell is a byte, which the terminal may yet join to the next. */
  isBytewise: boolean;
}

export interface ParsedPrompt {
  /** With its invisible parts. */
  bytes: Bytes;
  visible: Bytes;
}

export interface Content {
  prompt: ParsedPrompt;
  text: Bytes;
  point: number;
  /** The part of the text to highlight, and the strings that turn that on and off. */
  region?: { start: number; end: number; on: Bytes; off: Bytes };
  charset: Charset;
  /** Bytes with the eighth bit are shown as they are, not in octal. */
  outputsMeta: boolean;
  /** So are characters of several bytes, even if single bytes are not. */
  outputsCharacters: boolean;
}

const TAB_STOP = 8;
const REPLACEMENT: Bytes = encode("\ufffd");

/** Bytes 1 and 2 bracket what takes no room. Colour sequences take none even when nobody bracketed them. */
export function parsePrompt(text: Bytes): ParsedPrompt {
  return {
    bytes: text.replace(/\x01([^\x02]*)\x02?/g, "$1"),
    visible: text.replace(/\x01[^\x02]*\x02?|\x1b\[[\d;]*m/g, ""),
  };
}

/** Terminals disagree on whether a byte that is no UTF-8 takes a column, so the replacement character stands for it. */
function drawable(character: Bytes, charset: Charset): Bytes {
  return charset.isUtf8 && character.length === 1 && isMeta(character) ? REPLACEMENT : character;
}

function drawableText(text: Bytes, charset: Charset): Bytes {
  return charset
    .split(text)
    .map((character) => drawable(character, charset))
    .join("");
}

/** A search may put any text in the prompt. Tabs and newlines become blanks, which cover what was there before. */
export function drawablePrompt(prompt: Bytes, charset: Charset, columns: number): Bytes {
  // Only those blanks depend on the column, so other prompts are left for layOut to measure.
  if (!/[\t\n]/.test(prompt)) return drawableText(prompt, charset);
  let column = 0;
  return prompt.replace(/\x01[^\x02]*\x02?|[^\x01\t\n]+|[\t\n]/g, (part) => {
    const stop = part === "\t" ? TAB_STOP : columns;
    const spaced = part === "\t" || part === "\n" ? " ".repeat(stop - ((column % columns) % stop)) : part;
    const written = drawableText(spaced, charset);
    for (const character of charset.split(parsePrompt(written).visible)) column += charset.width(character);
    return written;
  });
}

/** How a character is spelled when it cannot be shown as itself. Of several bytes GNU Readline spells the first. */
export function spelling(character: Bytes, column: number, outputsMeta: boolean): Bytes | undefined {
  if (character === "\t") return " ".repeat(TAB_STOP - (column % TAB_STOP));
  if (isControl(character)) return caretNotation(character);
  return isMeta(character) && !outputsMeta ? octal(character.charAt(0)) : undefined;
}

/**
 * Wraps the content at `columns`. In one row a newline is spelled like any control character, but GNU Readline still
 * counts tab stops, and puts a blank before a wide character, as if the row wrapped.
 */
export function layOut(content: Content, columns: number, shape: "wrapped" | "one row" = "wrapped"): Frame {
  const { prompt, text, point, region, charset, outputsMeta, outputsCharacters } = content;
  const limit = shape === "wrapped" ? columns : Infinity;
  let row: Cell[] = [];
  const rows = [row];
  const here = (): Position => ({ row: rows.length - 1, column: row.length });
  const put = (cell: Cell): void => {
    if (row.push(cell) >= limit) rows.push((row = []));
  };
  const makeRoom = (width: number, padding: Cell): void => {
    if ((row.length % columns) + width > columns) put(padding);
  };

  for (const character of charset.split(prompt.visible)) {
    const width = charset.width(character);
    if (shape === "wrapped") makeRoom(width, PROMPT_CELL);
    for (let column = 0; column < width; column++) put(PROMPT_CELL);
  }
  const promptEnd = here();
  const isFirst = (): boolean => rows.length - 1 === promptEnd.row && row.length === promptEnd.column;

  // A mark with nothing before it on the line joins the end of the prompt.
  let promptMarks = "";
  let cursor: Position | undefined;
  let isLit = false;
  const styled = (cell: Cell): Cell => (region && isLit ? region.on + cell + region.off : cell);
  for (let index = 0; index < text.length;) {
    const code = text.charCodeAt(index);
    const isPlain = code >= 0x20 && code < 0x7f;
    const character = isPlain ? text.charAt(index) : charset.at(text, index);
    const isItself = isPlain || (outputsCharacters && character.length > 1);
    const spelled = isItself ? undefined : spelling(character, row.length % columns, outputsMeta);
    const width = spelled === undefined ? charset.width(character) : 1;
    // GNU Readline passes over a position inside a character, and an end of the region that is also its start.
    if (index === region?.start) isLit = true;
    else if (index === region?.end) isLit = false;
    makeRoom(width, styled(" "));
    if (index === point) cursor = here();
    index += character.length;

    if (character === "\n" && shape === "wrapped") rows.push((row = []));
    else if (width === 0 && isFirst()) promptMarks += character;
    else if (width === 0) attachMark(rows, character, region?.off ?? "");
    else if (spelled !== undefined) for (const cell of spelled) put(styled(cell));
    else put(styled(isPlain ? character : drawable(character, charset)));
    if (width === 2) put("");
  }
  return {
    prompt: prompt.bytes + promptMarks,
    promptEnd,
    rows,
    cursor: cursor ?? here(),
    seam: region && region.off + region.on,
    isBytewise: !charset.isUtf8,
  };
}

/** A terminal joins a mark to its character only if no escape sequence comes between them. */
function attachMark(rows: Cell[][], mark: Bytes, highlightEnd: Bytes): void {
  const row = rows.findLast((cells) => cells.length > 0) ?? [];
  const column = row.findLastIndex((cell) => cell !== "");
  const cell = row[column];
  if (cell === undefined || cell === PROMPT_CELL) return;
  const end = cell.length - (cell.endsWith(highlightEnd) ? highlightEnd.length : 0);
  row[column] = cell.slice(0, end) + mark + cell.slice(end);
}
