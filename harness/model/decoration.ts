// What an editor draws besides its prompt and its line, and how the line is read through that.
import type { Check } from "../../steps/data/check";
import { drawRow, drawScreen, offsetOf, type Position, type Screen } from "../screen/screen";
import { isFaint } from "../screen/styles";
import { styleAt, type View } from "./observation";
import type { PromptChange } from "./prompts";

export const DECORATIONS = ["suggestion", "right prompt", "toolbar", "menu", "changing prompt"] as const;
export type DecorationKind = (typeof DECORATIONS)[number];

/** The evidence that something on an editor's screen is not its line: learnt by trying it, or declared. */
export interface Decoration {
  /** The styles in which it has drawn typed text. Nothing is set aside for having one of these. */
  lineStyles: string[];
  suggestionStyles: string[];
  /** Regular expressions for the end of a row. */
  rightPrompts: string[];
  /** Regular expressions for a row below the line. */
  toolbars: string[];
  /** It lists completions below the line, and leaves the cursor on the line. */
  listsBelow: boolean;
  promptChanges: PromptChange[];
}

/** A view with its decoration blanked out. */
interface Undecorated extends View {
  setAside: DecorationKind[];
  spans: Span[];
}

export interface Span {
  kind: DecorationKind;
  cells: Position[];
}

/** How many blanks an editor may leave after a right prompt, or before a wide character that wraps. */
const MARGIN_SLACK = 2;

const isAfterCursor = ({ cursor, size }: Screen, cell: Position): boolean =>
  offsetOf(cell, size.columns) >= offsetOf(cursor, size.columns);

function cellsOf({ cells }: Screen, row: number, from = 0): Position[] {
  return (cells[row] ?? []).map((_, column) => ({ row, column })).slice(from);
}

const textAt = ({ cells }: Screen, { row, column }: Position): string => cells[row]?.[column] ?? " ";
const inked = (screen: Screen, cells: Position[]): Position[] => cells.filter((cell) => textAt(screen, cell).trim());

function reachesMargin({ cells }: Screen, row: number): boolean {
  return cells[row]?.slice(-MARGIN_SLACK).some((cell) => cell !== " ") === true;
}

/** The styles of what stands between the start of the cursor's row and the cursor, and those that were learnt. */
function ownStyles(view: View, { lineStyles }: Decoration): string[] {
  const { screen } = view;
  const before = cellsOf(screen, screen.cursor.row).slice(0, screen.cursor.column);
  return ["plain", ...lineStyles, ...inked(screen, before).map((cell) => styleAt(view, cell))];
}

function findSuggestion(view: View, decoration: Decoration): Span[] {
  const { screen } = view;
  const own = ownStyles(view, decoration);
  const isSuggested = (style: string): boolean =>
    decoration.suggestionStyles.includes(style) || (isFaint(style) && !own.includes(style));
  if (!view.styled.some(({ style }) => isSuggested(style))) return [];
  const after = screen.cells.flatMap((_, row) => cellsOf(screen, row)).filter((cell) => isAfterCursor(screen, cell));
  return [{ kind: "suggestion", cells: after.filter((cell) => isSuggested(styleAt(view, cell))) }];
}

function findRightPrompts({ screen }: View, { rightPrompts }: Decoration): Span[] {
  const patterns = rightPrompts.map((pattern) => new RegExp(`(?:${pattern}) {0,${MARGIN_SLACK}}$`));
  return screen.cells.flatMap((cells, row) =>
    patterns.flatMap((pattern): Span | [] => {
      const start = pattern.exec(cells.join(""))?.index;
      if (start === undefined) return [];
      const from = cells.findIndex((_, column) => cells.slice(0, column).join("").length >= start);
      const isBehindCursor = row === screen.cursor.row && from < screen.cursor.column;
      return isBehindCursor ? [] : { kind: "right prompt", cells: cellsOf(screen, row, from) };
    }),
  );
}

function rowsBelow({ cells, cursor }: Screen): number[] {
  return [...cells.keys()].filter((row) => row > cursor.row && cells[row]?.length);
}

function findToolbars({ screen }: View, { toolbars }: Decoration): Span[] {
  const isToolbar = (row: number): boolean =>
    toolbars.some((pattern) => new RegExp(pattern).test(drawRow(screen.cells[row] ?? [])));
  return rowsBelow(screen)
    .filter(isToolbar)
    .map((row) => ({ kind: "toolbar", cells: cellsOf(screen, row) }));
}

/** Rows that the line does not wrap into, and that have none of its styles or that list the completions. */
function findMenu(view: View, decoration: Decoration, candidates: readonly string[]): Span[] {
  const { screen } = view;
  const own = ownStyles(view, decoration);
  const rows = rowsBelow(screen);
  const first = rows.find((row) => !reachesMargin(screen, row - 1)) ?? Infinity;
  const apart = rows.filter((row) => row >= first);
  const namesCandidate = (row: number): boolean =>
    drawRow(screen.cells[row] ?? [])
      .split(/[ /*@|]/)
      .some((word) => candidates.includes(word));
  const isListing = decoration.listsBelow && apart.some(namesCandidate);
  const hasOwnStyle = (row: number): boolean =>
    inked(screen, cellsOf(screen, row)).some((cell) => own.includes(styleAt(view, cell)));
  return apart
    .filter((row) => isListing || !hasOwnStyle(row))
    .map((row) => ({ kind: "menu", cells: cellsOf(screen, row) }));
}

function without(view: Undecorated, spans: readonly Span[]): Undecorated {
  const shown = spans.filter(({ cells }) => inked(view.screen, cells).length > 0);
  if (shown.length === 0) return view;
  const { columns } = view.screen.size;
  const blanked = new Set(shown.flatMap(({ cells }) => cells.map((cell) => offsetOf(cell, columns))));
  const isBlanked = (cell: Position): boolean => blanked.has(offsetOf(cell, columns));
  const cells = view.screen.cells.map((texts, row) =>
    texts.map((text, column) => (isBlanked({ row, column }) ? " " : text)),
  );
  const screen = { ...view.screen, cells };
  return {
    screen,
    rows: drawScreen(screen),
    styled: view.styled.filter((run) => !isBlanked(run)),
    setAside: [...view.setAside, ...shown.map(({ kind }) => kind)],
    spans: [...view.spans, ...shown],
  };
}

/**
 * The view as a check is to see it. Checks of whole rows and of styles see everything. A menu is set aside only for
 * checks of the line, since it may be the answer to a key. `candidates` are the words that can be completed.
 */
export function readThrough(
  view: View,
  decoration: Decoration,
  { kind }: Check,
  candidates: readonly string[],
): Undecorated {
  const isOfLine = kind === "line" || kind === "highlight";
  const finders = isOfLine || kind === "shows" ? [findToolbars, findRightPrompts, findSuggestion] : [];
  const literal: Undecorated = { screen: view.screen, rows: view.rows, styled: view.styled, setAside: [], spans: [] };
  const bare = finders.reduce((rest, find) => without(rest, find(rest, decoration)), literal);
  return isOfLine ? without(bare, findMenu(bare, decoration, candidates)) : bare;
}
