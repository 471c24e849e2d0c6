import { CURSOR } from "../../steps/data/terminal";
import { drawRow, drawScreen, trimBlanks, withoutBlankTail, offsetOf, type Position, type Screen } from "./screen";
import { widthOf } from "./widths";

interface Layout {
  rows: string[];
  cursor?: Position;
}

/** Where a terminal of this width puts the text: a wide character that does not fit goes whole to the next row. */
function layOut(text: string, { size: { columns }, widths }: Screen): Layout {
  const rows = [""];
  let column = 0;
  let cursor: Position | undefined;
  let cursorIsNext = false;
  const startRow = (): void => {
    rows.push("");
    column = 0;
  };
  const placeCursor = (): void => {
    if (cursorIsNext) cursor = { row: rows.length - 1, column };
    cursorIsNext = false;
  };
  for (const character of text) {
    if (character === CURSOR) {
      cursorIsNext = true;
    } else if (character === "\n") {
      placeCursor();
      startRow();
    } else {
      if (column + widthOf(character, widths) > columns) startRow();
      placeCursor();
      rows[rows.length - 1] += character;
      column += widthOf(character, widths);
    }
  }
  placeCursor();
  return { rows: rows.map(trimBlanks), cursor };
}

/** Whether the screen ends with the prompt and this line, and has the cursor where the line marks it. */
export function showsLine(screen: Screen, prompt: string, line: string): boolean {
  const { columns } = screen.size;
  const actual = screen.cells.map((cells) => drawRow(cells));
  const expected = layOut(prompt + line, screen);
  const wanted = withoutBlankTail(expected.rows).join("\n");
  const cursor = offsetOf(screen.cursor, columns);
  const end = offsetOf(layOut(prompt + line.replace(CURSOR, "") + CURSOR, screen).cursor ?? screen.cursor, columns);
  return actual.some((_, top) => {
    const offset = cursor - top * columns;
    // Even unmarked, the cursor must be on these rows: otherwise a line accepted earlier would do.
    const cursorFits = expected.cursor
      ? offset === offsetOf(expected.cursor, columns)
      : offset >= 0 && Math.floor(offset / columns) <= Math.floor(end / columns);
    return cursorFits && withoutBlankTail(actual.slice(top)).join("\n") === wanted;
  });
}

/** The line as best it can be read back, for a failure message: what follows the last prompt at or above the cursor. */
export function readLine(screen: Screen, prompt: string): string | undefined {
  const rows = drawScreen(screen);
  const plain = (row: string): string => row.replace(CURSOR, "");
  const top = rows.findLastIndex((row, index) => index <= screen.cursor.row && `${plain(row)} `.startsWith(prompt));
  if (top < 0) return undefined;
  // A row is drawn without the blanks at its end, which may be the prompt's.
  if (`${rows[top]} ` === prompt) rows[top] = prompt;
  const isFull = (index: number): boolean => screen.cells[index]?.slice(-2).some((cell) => cell !== " ") === true;
  const text = rows.slice(top).map((row, index, all) => {
    if (index === all.length - 1) return row;
    return isFull(top + index) ? row + (screen.cells[top + index]?.at(-1) === " " ? " " : "") : `${row}{LFD}`;
  });
  const joined = text.join("");
  return joined.startsWith(prompt) || !joined.includes(CURSOR) ? joined.slice(prompt.length) : undefined;
}
