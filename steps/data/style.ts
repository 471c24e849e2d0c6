export const COLOURS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const PALETTE_SIZE = 256;

export const ATTRIBUTES = [
  "bold",
  "dim",
  "italic",
  "underline",
  "blinking",
  "reverse",
  "concealed",
  "strikethrough",
  "overline",
] as const;
export type Attribute = (typeof ATTRIBUTES)[number];

/** The words for how a cell is drawn. Other colours are `colour-8` to `colour-255`, and `#rrggbb`. */
export const STYLE_WORDS = ["plain", ...ATTRIBUTES, ...COLOURS, ...COLOURS.map((name) => `on-${name}`)];

export function isStyleWord(word: string): boolean {
  const index = Number(/^(?:on-)?colour-([1-9]\d*)$/.exec(word)?.[1]);
  const isInPalette = index >= COLOURS.length && index < PALETTE_SIZE;
  return isInPalette || STYLE_WORDS.includes(word) || /^(?:on-)?#[\da-f]{6}$/.test(word);
}
