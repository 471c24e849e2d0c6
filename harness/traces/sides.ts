import type { Aspect, Observation } from "../model/observation";
import { describeEnding } from "../process/ending";

const NOTES: Partial<Record<Aspect, (seen: Observation) => string>> = {
  exit: ({ end }) => (end ? describeEnding(end) : "the editor is still running"),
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
