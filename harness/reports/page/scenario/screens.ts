// The drawings of the player: an editor's screen with its styles, and the reference's line.
import { CURSOR } from "../../../../steps/data/terminal";
import type { Beat, Frame, PageAccount } from "../../page-data";
import { draw, textOf, type Cell, type Drawing } from "./cells";

const TAB_STOP = 8;

export function drawFrame({ screen, styled = [] }: Frame): Drawing {
  const drawing = draw(screen);
  for (const { row, column, text, style } of styled) {
    const cells = drawing.rows[row];
    if (!cells) continue;
    const end = column + widthOf(draw([text]).rows[0] ?? []);
    // A row is kept without the blanks at its end, even those that are painted.
    for (let width = widthOf(cells); width < end; width++) cells.push({ text: " ", width: 1 });
    let at = 0;
    for (const cell of cells) {
      if (at >= column && at < end) cell.style = style;
      at += cell.width;
    }
  }
  return drawing;
}

const widthOf = (cells: readonly Cell[]): number => cells.reduce((sum, { width }) => sum + width, 0);

/** What the checks that follow a beat expect on the screen, if they say. */
export function drawExpected({ expects, size }: Beat, account: PageAccount): Drawing | undefined {
  const { screen, line, styles } = expects ?? {};
  if (screen !== undefined) return withStyles(draw(screen.split("\n")), styles);
  if (line === undefined) return undefined;
  return withStyles(drawLine(account.prompt + line.replaceAll("{LFD}", "\n"), (size ?? account.size).columns), styles);
}

/** The whole screen where a step gives it. Elsewhere only the line is known, with what is listed or asked. */
export function drawReference(beat: Beat, account: PageAccount): Drawing | undefined {
  const { line, signs = [], expects, size = account.size } = beat;
  if (line === undefined || expects?.screen !== undefined) return drawExpected(beat, account);
  const textOfSign = (wanted: string): string | undefined => signs.findLast(({ kind }) => kind === wanted)?.text;
  const asked = textOfSign("ask");
  // A search or an argument stands in place of the prompt, and a question below the line.
  const isPrompt = asked !== undefined && !/\(y or n\)|--More--/.test(asked);
  const below = [textOfSign("print"), textOfSign("list"), isPrompt ? undefined : asked].filter(Boolean);
  const text = [(isPrompt ? asked : account.prompt) + withCarets(line), ...below].join("\n");
  return withStyles(drawLine(text, size.columns), expects?.styles);
}

/** The page has a picture such as ␁ for each control character, where Readline draws ^A. */
function withCarets(line: string): string {
  return line.replace(/[␀-␟␡]/g, (picture) => {
    const letter = String.fromCharCode(picture.charCodeAt(0) - "␀".charCodeAt(0) + "@".charCodeAt(0));
    return picture === "␡" ? "^?" : `^${letter}`;
  });
}

/** Wraps at the terminal's margin. */
function drawLine(text: string, columns: number): Drawing {
  const rows = text.split("\n").flatMap((row) => {
    const wrapped = [""];
    let used = 0;
    for (const { segment } of new Intl.Segmenter().segment(row)) {
      const shown = segment === "\t" ? " ".repeat(TAB_STOP - (used % TAB_STOP)) : segment;
      const width = widthOf(draw([shown]).rows[0] ?? []);
      if (used + (segment === CURSOR ? 1 : width) > columns) {
        wrapped.push("");
        used = 0;
      }
      wrapped[wrapped.length - 1] += shown;
      used += width;
    }
    return wrapped;
  });
  return draw(rows);
}

function withStyles(drawing: Drawing, styles: NonNullable<Beat["expects"]>["styles"] = []): Drawing {
  for (const { text, style } of styles) {
    const found = find(drawing, text);
    const cells = found ?? draw([text]).rows[0] ?? [];
    if (!found) drawing.rows.push(cells);
    for (const cell of cells) cell.style = style;
  }
  return drawing;
}

/** The cells that show a text. A highlight begins or ends at the cursor, so of several places that one is taken. */
function find({ rows, cursor }: Drawing, text: string): Cell[] | undefined {
  const cells = rows.flat();
  const length = draw([text]).rows.flat().length;
  const point = cursor ? rows.slice(0, cursor.row).flat().length + cursor.cell : 0;
  const starts = [point, point - length, ...cells.keys()].filter((start) => start >= 0);
  return starts.map((start) => cells.slice(start, start + length)).find((some) => textOf(some) === text);
}
