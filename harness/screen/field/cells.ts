import type { Position, Screen } from "../screen";

/** A screen with its styles. An emulator is one, and so is a field that has been laid out as Readline would. */
export interface Picture {
  screen(): Screen;
  styleAt(position: Position): string[];
}

/** The text is empty for the second half of a wide character. */
export interface Cell {
  text: string;
  style: string[];
}

export const plainCell = (text: string): Cell => ({ text, style: ["plain"] });
export const blanks = (count: number): Cell[] => Array.from({ length: count }, () => plainCell(" "));
export const textOf = (cells: readonly Cell[]): string => cells.map(({ text }) => text).join("");

export function gridOf(picture: Picture, { cells }: Screen = picture.screen()): Cell[][] {
  return cells.map((texts, row) => texts.map((text, column) => ({ text, style: picture.styleAt({ row, column }) })));
}

/** How many cells hold so many characters of the row's text. */
export function cellsHolding(cells: readonly Cell[], characters: number): number {
  let count = 0;
  for (let read = 0; count < cells.length && (read < characters || cells[count]?.text === ""); count++) {
    read += cells[count]?.text.length ?? 0;
  }
  return count;
}

export function withoutBlankEnd(cells: readonly Cell[]): Cell[] {
  return cells.slice(0, cells.findLastIndex(({ text }) => text !== " ") + 1);
}
