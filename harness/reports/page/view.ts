import { sectionTitle } from "../../features/sections";
import type { State } from "../grid";
import type { PageRow } from "../page-data";
import type { Column, Report } from "./data";
import type { Route } from "./route";

/** What every part of the page is drawn from. */
export interface View {
  report: Report;
  route: Route;
  adjust(change: Route): void;
  /** Those that are not hidden. */
  columns: Column[];
  /** Those in the open section or rule that pass the search and the filter. */
  rows: PageRow[];
}

interface Filter {
  label: string;
  /** `judged` is the chosen target, or all that are shown. */
  keeps(row: PageRow, judged: Column[], shown: Column[]): boolean;
}

export function stateIn(row: PageRow, column: Column): State {
  return row.states[column.index] ?? "absent";
}

export function isWrong(state: State): boolean {
  return state === "failed" || state === "error";
}

export const FILTERS = new Map<string, Filter>(
  Object.entries<Filter>({
    failing: { label: "Failing", keeps: (row, judged) => judged.some((column) => isWrong(stateIn(row, column))) },
    passing: { label: "Passing", keeps: (row, judged) => judged.every((column) => stateIn(row, column) === "passed") },
    untestable: {
      label: "Untestable",
      keeps: (row, judged) => judged.some((column) => stateIn(row, column) === "untestable"),
    },
    different: {
      label: "Targets differ",
      keeps: (row, _, shown) => new Set(shown.map((column) => stateIn(row, column))).size > 1,
    },
    changed: { label: "Changed", keeps: (row, judged) => judged.some(({ index }) => row.was?.[index]) },
    unexpected: {
      label: "Against the baseline",
      keeps: (row, judged) => judged.some(({ index }) => row.unexpected?.includes(index)),
    },
  }),
);

export function hiddenKeys({ hide }: Route): string[] {
  return hide?.split("/") ?? [];
}

export function viewOf(report: Report, route: Route, adjust: View["adjust"]): View {
  const unhidden = report.columns.filter(({ key }) => !hiddenKeys(route).includes(key));
  const columns = unhidden.length > 0 ? unhidden : report.columns;
  const chosen = columns.filter(({ key }) => key === route.target);
  const filter = FILTERS.get(route.show ?? "");
  const words = (route.q ?? "").toLowerCase().split(/\s+/).filter(Boolean);
  const rows = report.rows.filter(
    (row) =>
      (!route.section || row.section === route.section) &&
      (!route.rule || row.rule === route.rule) &&
      (!filter || filter.keeps(row, chosen.length > 0 ? chosen : columns, columns)) &&
      words.every((word) => searchText(row, report).includes(word)),
  );
  return { report, route, adjust, columns, rows };
}

const searchTexts = new Map<PageRow, string>();

function searchText(row: PageRow, { ruleTitles }: Report): string {
  const text =
    searchTexts.get(row) ??
    [row.id, row.name, ruleTitles.get(row.rule), sectionTitle(row.section), ...row.steps].join("\n").toLowerCase();
  searchTexts.set(row, text);
  return text;
}
