// What an editor offers besides its line: a suggestion, and a menu with its selected item.
import { offsetOf, type Position } from "../screen/screen";
import type { DecorationKind, Span } from "./decoration";
import { styleAt, type View } from "./observation";

export interface Offers {
  suggestion: string;
  /** The rows of the menu, without the blanks around them. */
  menu: string[];
  selected?: string;
}

/** Text in a menu that two blanks, or the edge of a row, set apart. */
interface Item {
  row: number;
  text: string;
  isMarked: boolean;
  /** The words for how its last character is drawn. The part that was typed often has a style of its own. */
  style: string[];
}

const MARKER = /^[>❯›▶▸→▌] /;

function cellsOf(spans: readonly Span[], wanted: DecorationKind): Position[] {
  return spans.flatMap(({ kind, cells }) => (kind === wanted ? cells : []));
}

/** Blanks between its words may be drawn in no style, so they are read from the screen. */
function suggestionAt({ screen }: View, cells: readonly Position[]): string {
  const { columns } = screen.size;
  const offsets = cells.map((cell) => offsetOf(cell, columns));
  let text = "";
  for (let offset = Math.min(...offsets), last = Math.max(...offsets); offset <= last; offset++) {
    text += screen.cells[Math.floor(offset / columns)]?.[offset % columns] ?? " ";
  }
  return text.trimEnd();
}

function itemsOn(view: View, row: number): Item[] {
  const cells = view.screen.cells[row] ?? [];
  const outline = cells.map((cell) => (cell === " " ? " " : "x")).join("");
  return [...outline.matchAll(/x+(?: x+)*/g)].map(({ index, 0: { length } }) => {
    const text = cells.slice(index, index + length).join("");
    const column = cells.findLastIndex((cell, each) => each < index + length && cell !== "");
    const style = styleAt(view, { row, column }).split(" ");
    return { row, text: text.replace(MARKER, ""), isMarked: MARKER.test(text), style };
  });
}

const backgroundOf = ({ style }: Item): string | undefined => style.find((word) => word.startsWith("on-"));

/** The ways in which editors show the selection, the surest first. */
const SIGNS: ((item: Item, all: readonly Item[]) => boolean)[] = [
  ({ style }) => style.includes("reverse"),
  ({ isMarked }) => isMarked,
  (item, all) => all.length > 1 && backgroundOf(item) !== undefined,
  (item, all) => all.length > 2 && all.filter((other) => backgroundOf(other) === backgroundOf(item)).length === 1,
  ({ style }, all) => all.length > 1 && style.includes("bold"),
];

/** A sign may cover the description beside an item too, but one that all items have selects none. */
function selectedAmong(items: readonly Item[]): string | undefined {
  for (const sign of SIGNS) {
    const [first, ...others] = items.filter((item) => sign(item, items));
    const isOnAll = items.length > 1 && others.length + 1 === items.length;
    if (first && !isOnAll && others.every(({ row }) => row === first.row)) return first.text;
  }
  return undefined;
}

/** `spans` are what a check of the line would set aside in the view. */
export function offersIn(view: View, spans: readonly Span[]): Offers {
  const rows = [...new Set(cellsOf(spans, "menu").map(({ row }) => row))];
  return {
    suggestion: suggestionAt(view, cellsOf(spans, "suggestion")),
    menu: rows.map((row) => (view.screen.cells[row] ?? []).join("").trim()),
    selected: selectedAmong(rows.flatMap((row) => itemsOn(view, row))),
  };
}
