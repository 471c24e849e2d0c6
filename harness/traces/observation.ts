import type { Emulator } from "../terminal/emulator";
import { CURSOR, drawScreen, withoutBlankTail, trimBlanks, type Position, type Screen } from "../terminal/screen";

/** Cells side by side that are drawn in one style other than plain. */
export interface StyledText extends Position {
  text: string;
  style: string;
}

/** What a person knows after one key. */
export interface Observation {
  screen: Screen;
  /** The screen as text, with the cursor. */
  rows: string[];
  styled: StyledText[];
  /** Whether the key rang the bell or flashed the screen. */
  bell: boolean;
  flash: boolean;
  bellsSoFar: number;
  /** In the brace notation; absent if the target does not report them. */
  accepted?: string[];
  /** How the editor exited or hung, in words. */
  end?: string;
}

/** The ways in which observations differ, the gravest first. */
export const ASPECTS = ["exit", "accepted", "screen", "cursor", "highlight", "bell"] as const;
export type Aspect = (typeof ASPECTS)[number];

export const END_OF_INPUT = "the editor exited with status 0";

export function styledText(emulator: Emulator, { cells }: Screen): StyledText[] {
  const found: StyledText[] = [];
  for (const [row, rowCells] of cells.entries()) {
    let current: StyledText | undefined;
    for (const [column, text] of rowCells.entries()) {
      if (text === "") continue;
      const style = emulator.styleAt({ row, column }).join(" ");
      if (style === "plain") current = undefined;
      else if (current?.style === style) current.text += text;
      else found.push((current = { row, column, text, style }));
    }
  }
  return found;
}

export function lookAt(emulator: Emulator, mayBeStyled = true): Pick<Observation, "screen" | "rows" | "styled"> {
  const screen = emulator.screen();
  return { screen, rows: drawScreen(screen), styled: mayBeStyled ? styledText(emulator, screen) : [] };
}

export function highlightOf({ styled }: Observation): string {
  return styled.flatMap(({ text, style }) => (style.includes("reverse") ? text : [])).join("");
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const textOf = ({ rows }: Observation): string[] =>
  withoutBlankTail(rows.map((row) => trimBlanks(row.replace(CURSOR, ""))));

const AGREES: Record<Aspect, (a: Observation, b: Observation) => boolean> = {
  exit: (a, b) => a.end === b.end,
  accepted: (a, b) => !a.accepted || !b.accepted || same(a.accepted, b.accepted),
  screen: (a, b) => same(a.rows, b.rows) || same(textOf(a), textOf(b)),
  cursor: (a, b) => same(a.rows, b.rows) || same(a.screen.cursor, b.screen.cursor),
  highlight: (a, b) => same(a.styled, b.styled),
  bell: (a, b) => a.bell === b.bell && a.flash === b.flash,
};

export function differences(a: Observation, b: Observation, ignored: readonly Aspect[] = []): Aspect[] {
  return ASPECTS.filter((aspect) => !ignored.includes(aspect) && !AGREES[aspect](a, b));
}

const NOTES: Partial<Record<Aspect, (seen: Observation) => string>> = {
  exit: ({ end }) => end ?? "the editor is still running",
  accepted: ({ accepted = [] }) => `accepted: ${accepted.map((line) => `"${line}"`).join(", ") || "nothing"}`,
  highlight: ({ styled }) =>
    styled.map(({ text, style, row, column }) => `${style}: "${text}" at ${row + 1},${column + 1}`).join("; ") ||
    "all is plain",
  bell: ({ bell, flash }) => [bell && "bell", flash && "flash"].filter(Boolean).join(", ") || "no bell",
};

const LABEL_WIDTH = 10;
const MAX_ROWS = 8;

export function labelled(label: string, lines: readonly string[]): string[] {
  return lines.map((line, index) => `  ${(index === 0 ? `${label} ` : "").padEnd(LABEL_WIDTH)}${line}`);
}

/** Observations one above the other. Of a tall screen, only the rows around the first that differs. */
export function describeSides(
  sides: [string, Observation][],
  aspects: readonly Aspect[],
  maxRows = MAX_ROWS,
): string[] {
  const screens = sides.map(([, { rows }]) => rows);
  const height = Math.max(...screens.map((rows) => rows.length));
  let differing = 0;
  while (differing < height && screens.every((rows) => rows[differing] === screens[0]?.[differing])) differing++;
  const top = Math.max(0, Math.min(differing - 2, height - maxRows));
  const width = Math.max(...sides.map(([name]) => name.length));
  return sides.flatMap(([name, seen]) => [
    ...labelled(name.padEnd(width), [
      ...(top > 0 ? [`(from row ${top + 1})`] : []),
      ...seen.rows.slice(top, top + maxRows).map((row) => `│${row}`),
      ...(seen.rows.length > top + maxRows ? ["…"] : []),
      ...aspects.flatMap((aspect) => NOTES[aspect]?.(seen) ?? []),
    ]).map((line, index) => (index > 0 ? " ".repeat(Math.max(0, width + 1 - LABEL_WIDTH)) + line : line)),
  ]);
}
