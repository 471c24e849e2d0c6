// Whether a screen is a true picture of a line, judged from the same line drawn where it had room to spare.
import { styleAt, type Observation } from "../model/observation";
import { offsetOf, TAB_WIDTH, type Screen } from "../screen/screen";
import { widthOfText } from "../screen/widths";

/** A cell that is not blank, or the cursor. `start` and `end` count cells from the top left of the screen. */
interface Glyph {
  look: string;
  row: number;
  column: number;
  start: number;
  end: number;
}

const CURSOR_LOOK = "cursor";

function glyphsOf(seen: Observation): Glyph[] {
  const { cells, cursor, size } = seen.screen;
  const glyph = (look: string, row: number, column: number, width: number): Glyph => {
    const start = offsetOf({ row, column }, size.columns);
    return { look, row, column, start, end: start + width };
  };
  const glyphs = cells.flatMap((texts, row) =>
    texts.flatMap((text, column) =>
      text === " " || text === ""
        ? []
        : glyph(`${text} ${styleAt(seen, { row, column })}`, row, column, texts[column + 1] === "" ? 2 : 1),
    ),
  );
  return [glyph(CURSOR_LOOK, cursor.row, cursor.column, 0), ...glyphs].sort((a, b) => a.start - b.start);
}

/** The fewest and the most blanks that may stand between two neighbours of the line, however it is wrapped. */
function roomBetween(before: Glyph, after: Glyph): { least: number; most: number } {
  if (after.row > before.row) return { least: 0, most: Infinity };
  const blanks = after.start - before.end;
  // Blanks that reach a tab stop may be tabs, whose width depends on where the rows break.
  const tabs = Math.floor(after.column / TAB_WIDTH) - Math.floor((after.column - blanks) / TAB_WIDTH);
  return tabs > 0 ? { least: 1, most: blanks + tabs * TAB_WIDTH } : { least: blanks, most: blanks };
}

/** The cells in which an editor may draw, from `start` to `end`, and what it drew there. */
interface Window {
  glyphs: Glyph[];
  start: number;
  end: number;
  isSideways: boolean;
  mayHideStart: boolean;
  hidesEnd: "yes" | "no" | "maybe";
}

function wholeScreen(glyphs: Glyph[], { size }: Screen, hasScrolled: boolean): Window {
  return {
    glyphs,
    start: 0,
    end: size.columns * size.rows,
    isSideways: false,
    mayHideStart: hasScrolled,
    hidesEnd: "maybe",
  };
}

/** The cursor's row, inside the `<` and `>` with which an editor says that it has scrolled the line sideways. */
function sidewaysRow(glyphs: Glyph[], { cursor, size }: Screen): Window {
  const row = glyphs.filter((glyph) => glyph.row >= cursor.row);
  const left = row.find(({ look, column }) => column === 0 && look.startsWith("< "));
  const right = row.slice(-1).find(({ look, column }) => column > 0 && look.startsWith("> "));
  return {
    glyphs: row.filter((glyph) => glyph !== left && glyph !== right),
    start: left?.end ?? cursor.row * size.columns,
    end: right?.start ?? (cursor.row + 1) * size.columns,
    isSideways: left !== undefined || right !== undefined,
    mayHideStart: left !== undefined,
    hidesEnd: right ? "yes" : "no",
  };
}

/** Lays the line over the window, cursor on cursor, and looks at each glyph and the blanks before it. */
function shows(window: Window, line: readonly Glyph[], columns: number): boolean {
  const { glyphs, start, end, isSideways, mayHideStart, hidesEnd } = window;
  const cursorIn = (all: readonly Glyph[]): number => all.findIndex(({ look }) => look === CURSOR_LOOK);
  const shift = cursorIn(glyphs) - cursorIn(line);
  const fits = (wanted: Glyph, index: number): boolean => {
    const [shown, shownBefore, before] = [glyphs[index + shift], glyphs[index + shift - 1], line[index - 1]];
    if (shown && shown.look !== wanted.look) return false;
    if (!before) return !shown || (shown.column === wanted.column && (shownBefore?.row ?? -1) < shown.row);
    const { least, most } = roomBetween(before, wanted);
    // A wide character that does not fit leaves a blank. The cursor may stand before it.
    const padding = line.slice(index, index + 2).some((glyph) => glyph.end - glyph.start > 1) ? 1 : 0;
    if (!shownBefore) {
      return !shown || (mayHideStart && shown.start >= start && shown.start - start <= most + (isSideways ? 1 : 0));
    }
    if (!shown) return hidesEnd !== "no" && end - shownBefore.end <= most + padding;
    const blanks = shown.start - shownBefore.end;
    const wraps = Math.floor(shown.start / columns) > Math.floor((shownBefore.end - 1) / columns);
    if (wanted.row > before.row) return wraps && shown.column === wanted.column % columns;
    if (wraps || isSideways) return blanks >= least && blanks <= most + padding;
    const mayEndAtStop = (shown.column - wanted.column) % TAB_WIDTH === 0;
    return mayEndAtStop ? blanks >= least && blanks <= most : blanks === wanted.start - before.end;
  };
  const unshown = line.length + shift - glyphs.length;
  return unshown >= (hidesEnd === "yes" ? 1 : 0) && line.every(fits);
}

/** Whether blanks beyond the last glyph are drawn in a style. */
function hasStyledTail({ screen, styled }: Observation, glyphs: Glyph[]): boolean {
  const [run, glyph] = [styled.at(-1), glyphs.at(-1)];
  if (!run || !glyph) return false;
  return offsetOf(run, screen.size.columns) + widthOfText(run.text) > glyph.end;
}

/**
 * Whether the screen ends in the line's characters, styles and cursor, each in its place: wrapped, as much of it as
 * the screen holds, or scrolled sideways in one row. Its start may be above the screen only if that has scrolled.
 */
export function depicts(seen: Observation, line: Observation, hasScrolled: boolean): boolean {
  const { screen } = seen;
  const [shown, wanted] = [glyphsOf(seen), glyphsOf(line)];
  const endsAlike = shown.at(-1)?.look === wanted.at(-1)?.look;
  if (endsAlike && hasStyledTail(seen, shown) && !hasStyledTail(line, wanted)) return false;
  const windows = [wholeScreen(shown, screen, hasScrolled), sidewaysRow(shown, screen)];
  return windows.some((window) => shows(window, wanted, screen.size.columns));
}
