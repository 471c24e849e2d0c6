// Prompts that an editor changes by itself, with its mode or the time.
import { drawRow, type Screen } from "../screen/screen";
import { widthOfText } from "../screen/widths";

/** What becomes of each end of a prompt: `{ start: ["[I]", "[N]"], end: ["", ""] }` turns `[I] > ` into `[N] > `. */
export interface PromptChange {
  start: [from: string, to: string];
  end: [from: string, to: string];
}

/** The text with what a clock or a counter changes made the same. Its length stays. */
export function shapeOf(text: string): string {
  return text.replace(/\d/g, "0").replace(/\bPM\b/g, "AM");
}

function commonStart(a: readonly string[], b: readonly string[]): number {
  const first = a.findIndex((character, index) => character !== b[index]);
  return first < 0 ? a.length : first;
}

/** How one prompt became another, in a form that can be made to a third. */
export function changeBetween(before: string, after: string): PromptChange {
  const [from, to] = [shapeOf(before), shapeOf(after)];
  const at = to.lastIndexOf(from);
  if (at >= 0) return { start: ["", to.slice(0, at)], end: ["", to.slice(at + from.length)] };
  const sameStart = commonStart(from.split(""), to.split(""));
  const sameEnd = commonStart(from.split("").reverse(), to.split("").reverse());
  if (sameStart > sameEnd) return { start: ["", ""], end: [from.slice(sameStart), to.slice(sameStart)] };
  return { start: [from.slice(0, from.length - sameEnd), to.slice(0, to.length - sameEnd)], end: ["", ""] };
}

/** The prompts, and all that the changes make of them. */
export function variantsOf(prompts: readonly string[], changes: readonly PromptChange[]): string[] {
  const changed = (prompt: string): string[] =>
    changes
      .filter(({ start, end }) => shapeOf(prompt).startsWith(start[0]) && shapeOf(prompt).endsWith(end[0]))
      .map(({ start, end }) => start[1] + prompt.slice(start[0].length, prompt.length - end[0].length) + end[1]);
  return [...new Set([...prompts, ...prompts.flatMap(changed)])];
}

/** The longest of these prompts that starts the nearest row, from the cursor's up, as the screen has it now. */
export function promptAmong(prompts: readonly string[], { cells, cursor }: Screen): string | undefined {
  const longestFirst = prompts.toSorted((a, b) => b.length - a.length);
  for (const [above, rowCells] of cells
    .slice(0, cursor.row + 1)
    .toReversed()
    .entries()) {
    const row = `${drawRow(rowCells)} `;
    const shown = longestFirst.filter((prompt) => shapeOf(row.padEnd(prompt.length)).startsWith(shapeOf(prompt)));
    // A prompt may gain a blank once there is text after it.
    const found = shown.find((prompt) => above > 0 || widthOfText(prompt) <= cursor.column) ?? shown[0];
    if (found !== undefined) return row.padEnd(found.length).slice(0, found.length);
  }
  return undefined;
}
