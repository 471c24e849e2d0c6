import type { IBufferCell } from "@xterm/headless";

const COLOURS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const PALETTE_SIZE = 256;

const ATTRIBUTES: Record<string, (cell: IBufferCell) => number> = {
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

/** The words for how a cell is drawn. Other colours are `colour-8` to `colour-255`, and `#rrggbb`. */
export const STYLE_WORDS = ["plain", ...Object.keys(ATTRIBUTES), ...COLOURS, ...COLOURS.map((name) => `on-${name}`)];

export function isStyleWord(word: string): boolean {
  const index = Number(/^(?:on-)?colour-([1-9]\d*)$/.exec(word)?.[1]);
  const isInPalette = index >= COLOURS.length && index < PALETTE_SIZE;
  return isInPalette || STYLE_WORDS.includes(word) || /^(?:on-)?#[\da-f]{6}$/.test(word);
}

function colourName(colour: number, isInPalette: boolean): string {
  return isInPalette ? (COLOURS[colour] ?? `colour-${colour}`) : `#${colour.toString(16).padStart(6, "0")}`;
}

export function styleOf(cell: IBufferCell): string[] {
  if (cell.isAttributeDefault()) return ["plain"];
  const words = Object.keys(ATTRIBUTES).filter((word) => ATTRIBUTES[word]?.(cell));
  if (!cell.isFgDefault()) words.push(colourName(cell.getFgColor(), cell.isFgPalette()));
  if (!cell.isBgDefault()) words.push(`on-${colourName(cell.getBgColor(), cell.isBgPalette())}`);
  return words.length > 0 ? words : ["plain"];
}

/** A style with its words as `styleOf` orders them. */
export function inDrawnOrder(style: string): string {
  const words = style.split(" ");
  const colours = words.filter((word) => !(word in ATTRIBUTES));
  const foregroundFirst = colours.toSorted((a, b) => Number(a.startsWith("on-")) - Number(b.startsWith("on-")));
  return [...Object.keys(ATTRIBUTES).filter((word) => words.includes(word)), ...foregroundFirst].join(" ");
}

/** The palette's bright black, the greys of its colour cube and of its ramp, and a direct grey that is not near white. */
const GREY = /^(colour-(8|59|102|145|23[2-9]|24\d)|#([1-b][\da-f])\3\3)$/;

/** Whether text in this style is drawn to be overlooked. */
export function isFaint(style: string): boolean {
  return style.split(" ").some((word) => word === "dim" || GREY.test(word));
}
