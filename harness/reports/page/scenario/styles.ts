// From the words for a style, such as "bold red on-colour-236", to what a browser draws.
import { COLOURS } from "../../../../steps/data/style";

const BASIC = [
  ...["#2b3240", "#f0736a", "#58c882", "#e2bf58", "#6ea3f7", "#cf8bea", "#53c4d3", "#cfd6e1"],
  ...["#8590a4", "#ff9b93", "#84e0ab", "#f5dc8c", "#9cc1ff", "#e5b3f7", "#8ce0ea", "#ffffff"],
];
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
const FIRST_GREY = 232;

const LINES: Record<string, string> = { underline: "underline", strikethrough: "line-through", overline: "overline" };

/** xterm's palette: 16 colours, a cube of 216, and a ramp of greys. */
function paletteColour(index: number): string {
  const inCube = index - BASIC.length;
  const levels = [36, 6, 1].map((step) =>
    index >= FIRST_GREY ? 8 + 10 * (index - FIRST_GREY) : CUBE_LEVELS[Math.floor(inCube / step) % CUBE_LEVELS.length],
  );
  return BASIC[index] ?? `rgb(${levels.join(" ")})`;
}

function colourNamed(word: string): string | undefined {
  if (/^#[\da-f]{6}$/.test(word)) return word;
  const index = Number(/^colour-(\d+)$/.exec(word)?.[1] ?? COLOURS.indexOf(word));
  return index < 0 ? undefined : paletteColour(index);
}

export function cssOf(style: string): Record<string, string | undefined> {
  const words = style.split(" ");
  const ink = words.map(colourNamed).find(Boolean) ?? "var(--glass-ink)";
  const paper = words.map((word) => (word.startsWith("on-") ? colourNamed(word.slice(3)) : undefined)).find(Boolean);
  const [color, backgroundColor] = words.includes("reverse") ? [paper ?? "var(--glass)", ink] : [ink, paper];
  const shown = words.includes("dim") ? `color-mix(in srgb, ${color} 60%, transparent)` : color;
  return {
    color: words.includes("concealed") ? "transparent" : shown,
    backgroundColor,
    fontWeight: words.includes("bold") ? "700" : undefined,
    fontStyle: words.includes("italic") ? "italic" : undefined,
    textDecorationLine: words.flatMap((word) => (Object.hasOwn(LINES, word) ? LINES[word] : [])).join(" "),
  };
}
