import { sectionTitle } from "../../features/sections";
import { failsAlone, type State } from "../grid";
import type { PageCause, PageRow } from "../page-data";
import type { Column, Report } from "./data";
import type { Route } from "./route";

/** What every part of the page is drawn from. */
export interface View {
  report: Report;
  route: Route;
  adjust(change: Route): void;
  /** Those that are not hidden. */
  columns: Column[];
  /** The open cause of the chosen target. */
  cause?: PageCause;
  /** Those in the open section, rule, passage, profile or cause that pass the search and the filter. */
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
    alone: {
      label: "Failing in one alone",
      keeps: (row, judged, shown) => {
        const among = shown.map(({ index }) => index);
        return judged.some(({ index }) => failsAlone(row, index, among));
      },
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
  const cause = (chosen[0] ?? columns[0])?.causes.find(({ name }) => name === route.cause);
  const caused = new Set(cause?.rows);
  const rows = report.rows.filter(
    (row) =>
      (!route.section || row.section === route.section) &&
      (!route.rule || row.rule === route.rule) &&
      (!route.passage || row.passages.includes(route.passage)) &&
      (!route.profile || row.profiles.some((profile) => profile === route.profile)) &&
      (!route.cause || caused.has(row.position)) &&
      (!filter || filter.keeps(row, chosen.length > 0 ? chosen : columns, columns)) &&
      words.every((word) => searchText(row, report).includes(word)),
  );
  return { report, route, adjust, columns, cause, rows };
}

/** The target that the address names; or else the first that is of interest, or the first of all. */
export function chosenColumn({ route, columns }: View, isOfInterest: (column: Column) => boolean): Column | undefined {
  return columns.find(({ key }) => key === route.target) ?? columns.find(isOfInterest) ?? columns[0];
}

const searchTexts = new Map<PageRow, string>();

function searchText(row: PageRow, { ruleTitles }: Report): string {
  const text =
    searchTexts.get(row) ??
    [row.id, row.name, ruleTitles.get(row.rule), sectionTitle(row.section), ...row.steps].join("\n").toLowerCase();
  searchTexts.set(row, text);
  return text;
}
