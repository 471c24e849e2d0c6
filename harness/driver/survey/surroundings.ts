// What a few typed letters show of the cursor, and of all that is drawn around them.
import { shapeOf } from "../../model/prompts";
import { textOf, withoutBlankEnd, type Cell } from "../../screen/field/cells";
import { paintsCursor, type Field } from "../../screen/field/field";
import { innerText } from "../../screen/field/rows";
import type { Position } from "../../screen/screen";
import { ANY_CHARACTER, ANY_SIGN, literally, patternFor } from "./patterns";
import type { Snapshot } from "./snapshot";

/** An editor before any key, and then with a word in its line. */
export interface Sight {
  empty: Snapshot;
  /** The first is from just after the last letter. Others follow if it was watched for a while. */
  typed: [Snapshot, ...Snapshot[]];
  word: string;
  start: Position;
  folder: string;
}

const SIDES = "│┃║┆┇┊┋▏▎▍▌▋▊▉█▐▕";
const SIDE_AT_LEFT = new RegExp(`^(?:(.*)([${SIDES}])|( *)(\\|))( *)`, "u");
const SIDE_AT_RIGHT = new RegExp(`^[${SIDES}|]`, "u");
/** Some fields fill the room that their text has left. */
const FILLER = /^([_.·░])\1{3,}/;
const RULE = /[─━═╌▔▁▀▄]{10}/;
const CURSOR_GLYPHS = /^[█▉▊▋▌▍▎▏▐▁▂▃▄▮▯■│┃⎸|_]$/u;
const CURSOR_STYLE = /^(reverse|underline|on-.*)$/;

function cursorIn({ grid, cursor, isCursorVisible }: Snapshot, { word, start }: Sight): Field | undefined {
  const column = start.column + word.length;
  if (isCursorVisible && cursor.row === start.row && cursor.column === column) return {};
  const [before, cell, after] = [-1, 0, 1].map((offset) => grid[start.row]?.[column + offset]);
  const isOwn = (style: string): boolean => !before?.style.includes(style) && !after?.style.includes(style);
  const styles = cell?.style.filter((style) => CURSOR_STYLE.test(style) && isOwn(style)) ?? [];
  // Over a character, a field that has a glyph for its cursor uses reverse video.
  if (cell && CURSOR_GLYPHS.test(cell.text)) return { cursorGlyph: cell.text, cursorStyle: "reverse" };
  return styles.length > 0 ? { cursorStyle: styles.includes("reverse") ? "reverse" : styles[0] } : undefined;
}

/** A cursor that blinks is missing from some of the snapshots. */
export function cursorOf(sight: Sight): Field {
  const seen = sight.typed.map((snapshot) => cursorIn(snapshot, sight));
  const cursor = seen.find(Boolean) ?? {};
  return paintsCursor(cursor) && seen.includes(undefined) ? { ...cursor, blinks: true } : cursor;
}

/** A row's text in each snapshot, as one text with wildcards for what moves. Digits are general already. */
function merged(versions: readonly Cell[][]): string {
  const longest = Math.max(...versions.map((cells) => withoutBlankEnd(cells).length));
  return Array.from({ length: longest }, (_, column) => {
    const texts = versions.map((cells) => cells[column]?.text ?? " ");
    if (new Set(texts.map(shapeOf)).size === 1) return texts[0];
    return texts.some((text) => /[\p{L}\p{N}]/u.test(text)) ? ANY_CHARACTER : ANY_SIGN;
  }).join("");
}

const moves = (text: string): boolean => text.includes(ANY_SIGN) || text.includes(ANY_CHARACTER);

function partOfLineRow({ typed, start }: Sight, from: number, to?: number): string {
  return merged(typed.map(({ grid }) => grid[start.row]?.slice(from, to) ?? []));
}

const beforeWord = (sight: Sight): string => partOfLineRow(sight, 0, sight.start.column + 1).slice(0, -1);
/** The cell after the word is the cursor's. */
const afterWord = (sight: Sight): string => partOfLineRow(sight, sight.start.column + sight.word.length + 1);

function leftOf(before: string): string | undefined {
  const lastMoving = Math.max(before.lastIndexOf(ANY_SIGN), before.lastIndexOf(ANY_CHARACTER));
  if (lastMoving >= 0) {
    const [padding] = /^ */.exec(before.slice(lastMoving + ANY_SIGN.length)) ?? [""];
    return `.{${[...before.slice(0, lastMoving)].length + 1}}${padding}`;
  }
  const found = SIDE_AT_LEFT.exec(before);
  if (!found) return /^ +/.exec(before)?.[0];
  const outside = found[1] ?? found[3] ?? "";
  const side = literally(found[2] ?? found[4] ?? "");
  return (outside.trim() === "" ? outside : `.{${[...outside].length}}`) + side + (found[5] ?? "");
}

/** What lies beyond a side, such as another panel, differs from row to row. */
function sideOf(beside: string): string | undefined {
  const [side, ...beyond] = SIDE_AT_RIGHT.test(beside) ? beside : "";
  if (side === undefined) return undefined;
  return beyond.length > 0 ? `(?<=^.{4,})${literally(side)}(?: .*|[^ ].{0,${beyond.length}})?` : literally(side);
}

function rightOf(after: string, folder: string): string | undefined {
  const [fill = "", filler] = FILLER.exec(after) ?? [];
  const beside = filler || after.startsWith(" ") ? after.slice(fill.length).trim() : "";
  const end = beside === "" ? undefined : (sideOf(beside) ?? patternFor(beside, folder));
  if (!filler) return end;
  const fills = literally(filler);
  // A narrower terminal may cut the side off.
  return end === undefined ? `${fills}+` : `(?:${fills}+ *)?${end}|${fills}{4,}`;
}

export function marginsOf(sight: Sight): Pick<Field, "left" | "right"> {
  return { left: leftOf(beforeWord(sight)), right: rightOf(afterWord(sight), sight.folder) };
}

/** Where the line was before any key. A field at the foot of the screen may have moved since. */
function emptyRowOf({ empty, typed, start }: Sight): number {
  const lead = (cells: Cell[] = []): string => shapeOf(textOf(cells.slice(0, start.column))).trimEnd();
  const wanted = lead(typed[0].grid[start.row]);
  const moved = empty.grid.findLastIndex((cells) => lead(cells) === wanted);
  return lead(empty.grid[start.row]) === wanted || moved < 0 ? start.row : moved;
}

export function placeholderOf(sight: Sight, field: Field): Pick<Field, "placeholder" | "placeholderStyle"> {
  const cells = sight.empty.grid[emptyRowOf(sight)]?.slice(sight.start.column) ?? [];
  const text = textOf(cells)
    .replace(new RegExp(`(?:${field.right ?? ""}) *$`, "u"), "")
    .trimEnd();
  if (text === "" || text.startsWith("  ") || text === field.cursorGlyph) return {};
  const last = withoutBlankEnd(cells).findLast((_, index) => textOf(cells.slice(0, index + 1)) === text);
  return { placeholder: text, placeholderStyle: last?.style.join(" ") };
}

/** The other rows, before and after typing. One that has some of the word may be an old copy of the line. */
function otherRows(sight: Sight, field: Field): string[] {
  const { empty, typed, start, word } = sight;
  const hasInk = (cells: Cell[]): boolean => innerText(cells, field) !== "";
  const emptyRow = emptyRowOf(sight);
  const later = typed[0].grid.map((cells, row) =>
    row !== start.row && hasInk(cells) ? merged(typed.map(({ grid }) => grid[row] ?? [])) : "",
  );
  const first = empty.grid.map((cells, row) => (row !== emptyRow && hasInk(cells) ? textOf(cells).trimEnd() : ""));
  const isCopy = (text: string): boolean => new RegExp(`\\b${word[0]}(${word[1]}|\\b)`).test(text);
  return [...new Set([...first, ...later.filter((text) => !isCopy(text))])].filter(Boolean);
}

export function frameOf(sight: Sight, field: Field): Pick<Field, "frame" | "captions" | "animated"> {
  const rows = otherRows(sight, field);
  return {
    frame: [...new Set(rows.map((text) => patternFor(text, sight.folder)))],
    captions: rows.filter((text) => /\p{L}/u.test(text) && !moves(text) && !text.includes(sight.folder)),
    animated: [...rows, beforeWord(sight), afterWord(sight)].some(moves) || undefined,
  };
}

/** A right prompt or a toolbar is decoration, and makes no field. A side or a rule does. */
export function isFramed(sight: Sight): boolean {
  const below = sight.typed[0].grid.slice(sight.start.row + 1);
  const hasSide = leftOf(beforeWord(sight)) !== undefined || SIDE_AT_RIGHT.test(afterWord(sight).trim());
  return hasSide || below.some((cells) => RULE.test(textOf(cells)));
}

/** Whether anything is drawn that could be a spinner, or the cursor may have blinked off. */
export function isWorthWatching(sight: Sight): boolean {
  const { grid, isCursorVisible } = sight.typed[0];
  const isBelow = grid.slice(sight.start.row + 1).some((cells) => textOf(cells).trim() !== "");
  const hasSigns = grid.some((cells) => /[^ -~]/.test(textOf(cells)));
  return !isCursorVisible || isBelow || hasSigns || afterWord(sight).trim() !== "";
}
