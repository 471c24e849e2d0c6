// Takes a field's frame, margins and placeholder off the rows of a screen.
import { widthOfText } from "../widths";
import { blanks, cellsHolding, plainCell, textOf, withoutBlankEnd, type Cell } from "./cells";
import type { Field } from "./field";

/** What is left of a row. */
export interface Row {
  cells: Cell[];
  /** The terminal's column of the first cell. */
  start: number;
  /** An index into the cells, or just past them. */
  cursor?: number;
  /** It starts as the further rows of a long line do. */
  mayContinue: boolean;
  hasMarker: boolean;
}

const compiled = new Map<string, RegExp>();

function expression(source: string): RegExp {
  const known = compiled.get(source) ?? new RegExp(source, "u");
  compiled.set(source, known);
  return known;
}

function leftWidth(cells: readonly Cell[], { left }: Field): number | undefined {
  if (left === undefined) return 0;
  const found = expression(`^(?:${left})`).exec(textOf(cells));
  return found ? cellsHolding(cells, found[0].length) : undefined;
}

function withoutRight(cells: readonly Cell[], { right }: Field): Cell[] {
  const found = right === undefined ? null : expression(`(?:${right}) *$`).exec(textOf(cells));
  return found?.index ? cells.slice(0, cellsHolding(cells, found.index)) : [...cells];
}

/** The text between the margins. */
export function innerText(cells: readonly Cell[], field: Field): string {
  return textOf(withoutRight(cells, field).slice(leftWidth(cells, field))).trim();
}

/** `cells` are the text of each. */
export function isFrame(cells: readonly string[], field: Field): boolean {
  const text = cells.join("").trimEnd();
  if (text === "") return false;
  if (field.frame?.some((pattern) => expression(`^(?:${pattern})$`).test(text))) return true;
  const tooWide = field.captions?.filter((caption) => widthOfText(caption) > cells.length) ?? [];
  const piece = tooWide.length > 0 ? innerText(cells.map(plainCell), field).replace(/…$/, "") : "";
  return piece.length > 1 && tooWide.some((caption) => caption.includes(piece));
}

/** It is the placeholder only in its own style, and then also when a narrow terminal has cut it. */
export function withoutPlaceholder(cells: readonly Cell[], cursor: number, field: Field): Cell[] {
  const { placeholder, placeholderStyle } = field;
  const after = withoutBlankEnd(withoutRight(cells, field).slice(cursor));
  const text = textOf(after);
  const hasStyle = placeholderStyle === undefined || after.at(-1)?.style.join(" ") === placeholderStyle;
  const isCut = cursor + widthOfText(placeholder ?? "") >= withoutRight(cells, field).length - 1;
  const isShown = text === placeholder || (isCut && text !== "" && placeholder?.startsWith(text.replace(/…$/, "")));
  return isShown && hasStyle ? cells.toSpliced(cursor, after.length, ...blanks(after.length)) : [...cells];
}

export function rowOf(whole: readonly Cell[], cursor: number | undefined, field: Field, prompt: string): Row {
  const { marker, hangs, wrapsOutside = false } = field;
  const indent = hangs ? " ".repeat(widthOfText(prompt)) : (field.indent ?? "");
  const margin = leftWidth(whole, field);
  const inside = withoutRight(whole, field).slice(margin);
  const mayContinue = (margin === undefined) === wrapsOutside && textOf(inside).startsWith(indent);
  const indentWidth = mayContinue ? cellsHolding(inside, indent.length) : 0;
  const start = (margin ?? 0) + indentWidth;
  const inked = withoutBlankEnd(inside.slice(indentWidth));
  const hasMarker = marker !== undefined && textOf(inked).endsWith(marker);
  const cells = hasMarker ? withoutBlankEnd(inked.slice(0, -widthOfText(marker))) : inked;
  if (cursor === undefined) return { cells, start, mayContinue, hasMarker };
  const index = Math.max(cursor - start, 0);
  return { cells: [...cells, ...blanks(index - cells.length)], start, cursor: index, mayContinue, hasMarker };
}
