import { isDeepStrictEqual } from "node:util";
import { CURSOR, type CursorShape, type Mode } from "../../steps/data/terminal";
import type { Ending } from "../process/ending";
import type { Emulator } from "../screen/emulator";
import type { Picture } from "../screen/field/cells";
import type { Expectation, FieldReader } from "../screen/field/reader";
import { drawScreen, withoutBlankTail, trimBlanks, type Position, type Screen } from "../screen/screen";

/** Cells side by side that are drawn in one style other than plain. */
export interface StyledText extends Position {
  text: string;
  style: string;
}

/** What the terminal shows. */
export interface View {
  screen: Screen;
  /** The screen as text, with the cursor. */
  rows: string[];
  styled: StyledText[];
  /** For a field, all of the above is as Readline would lay it out, and these are the rows that it drew. */
  field?: { rows: string[]; hasCursor: boolean };
}

/** The parts of an observation that cost time, and are there only when asked for. */
export interface Details {
  /** In the brace notation; absent if the target does not report them. */
  accepted?: string[];
  scrollback?: string[];
  /** The modes that are on. */
  modes?: Mode[];
  /** The words of `stty -a`. */
  settings?: string[];
  cursor?: { shape: CursorShape; isVisible: boolean };
  /** The text of each file in the working folder and the home, by its name in a step. */
  files?: Record<string, string>;
  /** The output since the latest action step began. */
  written?: Buffer;
}
export type Detail = keyof Details;

/** What can be known of an editor after an action. Checks judge it, and two editors are compared by it. */
export interface Observation extends View, Details {
  /** Whether the action rang the bell or flashed the screen. */
  bell: boolean;
  flash: boolean;
  bellsSoFar: number;
  isStopped?: boolean;
  end?: Ending;
}

/** The ways in which observations differ, the gravest first. */
export const ASPECTS = ["exit", "accepted", "screen", "cursor", "highlight", "bell"] as const;
export type Aspect = (typeof ASPECTS)[number];

export function styledText(picture: Picture, { cells }: Screen): StyledText[] {
  const found: StyledText[] = [];
  for (const [row, rowCells] of cells.entries()) {
    let current: StyledText | undefined;
    for (const [column, text] of rowCells.entries()) {
      if (text === "") continue;
      const style = picture.styleAt({ row, column }).join(" ");
      if (style === "plain") current = undefined;
      else if (current?.style === style) current.text += text;
      else found.push((current = { row, column, text, style }));
    }
  }
  return found;
}

export function viewOf(emulator: Emulator): View {
  const screen = emulator.screen();
  return { screen, rows: drawScreen(screen), styled: emulator.hasStyles ? styledText(emulator, screen) : [] };
}

export function fieldViewOf(emulator: Emulator, reader: FieldReader, expectation: Expectation): View {
  const picture = reader.read(emulator, expectation);
  const { asDrawn, hasCursor } = picture;
  const screen = picture.screen();
  // With a spinner among them, no two screens would be the same.
  const drawn = drawScreen(reader.field.animated ? screen : asDrawn, hasCursor);
  return { screen, rows: drawScreen(screen), styled: styledText(picture, screen), field: { rows: drawn, hasCursor } };
}

export function styleAt({ screen, styled }: View, { row, column }: Position): string {
  const covers = (run: StyledText): boolean =>
    run.row === row &&
    run.column <= column &&
    (screen.cells[row] ?? []).slice(run.column, column).join("").length < run.text.length;
  return styled.find(covers)?.style ?? "plain";
}

export function highlightOf({ styled }: View): string {
  return styled.flatMap(({ text, style }) => (style.includes("reverse") ? text : [])).join("");
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const textOf = ({ rows }: Observation): string[] =>
  withoutBlankTail(rows.map((row) => trimBlanks(row.replace(CURSOR, ""))));

const AGREES: Record<Aspect, (a: Observation, b: Observation) => boolean> = {
  exit: (a, b) => isDeepStrictEqual(a.end, b.end),
  accepted: (a, b) => !a.accepted || !b.accepted || same(a.accepted, b.accepted),
  screen: (a, b) => same(a.rows, b.rows) || same(textOf(a), textOf(b)),
  cursor: (a, b) => same(a.rows, b.rows) || same(a.screen.cursor, b.screen.cursor),
  highlight: (a, b) => same(a.styled, b.styled),
  bell: (a, b) => a.bell === b.bell && a.flash === b.flash,
};

export function differences(a: Observation, b: Observation, ignored: readonly Aspect[] = []): Aspect[] {
  return ASPECTS.filter((aspect) => !ignored.includes(aspect) && !AGREES[aspect](a, b));
}
