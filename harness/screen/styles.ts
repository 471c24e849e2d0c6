import type { IBufferCell } from "@xterm/headless";
import { ATTRIBUTES, COLOURS, type Attribute } from "../../steps/data/style";

const HAS_ATTRIBUTE: Record<Attribute, (cell: IBufferCell) => number> = {
  bold: (cell) => cell.isBold(),
  dim: (cell) => cell.isDim(),
  italic: (cell) => cell.isItalic(),
  underline: (cell) => cell.isUnderline(),
  blinking: (cell) => cell.isBlink(),
  reverse: (cell) => cell.isInverse(),
  concealed: (cell) => cell.isInvisible(),
  strikethrough: (cell) => cell.isStrikethrough(),
  overline: (cell) => cell.isOverline(),
};

function colourName(colour: number, isInPalette: boolean): string {
  return isInPalette ? (COLOURS[colour] ?? `colour-${colour}`) : `#${colour.toString(16).padStart(6, "0")}`;
}

export function styleOf(cell: IBufferCell): string[] {
  if (cell.isAttributeDefault()) return ["plain"];
  const words: string[] = ATTRIBUTES.filter((word) => HAS_ATTRIBUTE[word](cell));
  if (!cell.isFgDefault()) words.push(colourName(cell.getFgColor(), cell.isFgPalette()));
  if (!cell.isBgDefault()) words.push(`on-${colourName(cell.getBgColor(), cell.isBgPalette())}`);
  return words.length > 0 ? words : ["plain"];
}

/** A style with its words as `styleOf` orders them. */
export function inDrawnOrder(style: string): string {
  const words = style.split(" ");
  const colours = words.filter((word) => !(word in HAS_ATTRIBUTE));
  const foregroundFirst = colours.toSorted((a, b) => Number(a.startsWith("on-")) - Number(b.startsWith("on-")));
  return [...ATTRIBUTES.filter((word) => words.includes(word)), ...foregroundFirst].join(" ");
}

/** The palette's bright black, the greys of its colour cube and of its ramp, and a direct grey that is not near white. */
const GREY = /^(colour-(8|59|102|145|23[2-9]|24\d)|#([1-b][\da-f])\3\3)$/;

/** Whether text in this style is drawn to be overlooked. */
export function isFaint(style: string): boolean {
  return style.split(" ").some((word) => word === "dim" || GREY.test(word));
}
