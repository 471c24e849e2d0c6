import type { PageCause, PageRow } from "../page-data";
import { isWrong, stateIn, type Column, type Report } from "./data";
import { FILTERS } from "./filters";
import type { Navigation } from "./navigation/history";
import type { Route } from "./navigation/route";
import { screenOf, type Screen } from "./navigation/screens";
import { searchFor } from "./search";

/** What every part of the page is drawn from. */
export interface View extends Navigation {
  report: Report;
  screen: Screen;
  /** Those that are not hidden. */
  columns: Column[];
  /** The editor that the address names. */
  target?: Column;
  /** The editor of a view that needs one: the target, or if none is named, the first with something to fix. */
  owner?: Column;
  /** The owner's cause that is open. */
  cause?: PageCause;
  /** The list that is open, or that the open scenario is in. */
  rows: PageRow[];
  /** The open scenario. */
  row?: PageRow;
}

export function hiddenKeys({ hide }: Route): string[] {
  return hide?.split("/") ?? [];
}

export function viewOf(report: Report, navigation: Navigation): View {
  const { route } = navigation;
  const named = route.editor ?? route.target;
  const hidden = hiddenKeys(route).filter((key) => key !== named && key !== route.tab);
  const unhidden = report.columns.filter(({ key }) => !hidden.includes(key));
  const columns = unhidden.length > 0 ? unhidden : report.columns;
  const target = columns.find(({ key }) => key === named);
  const owner = named === undefined ? (columns.find(({ causes }) => causes.length > 0) ?? columns[0]) : target;
  const cause = owner?.causes.find(({ name }) => name === route.cause);
  const row = report.rows.find(({ id }) => id === route.scenario);
  const view = { ...navigation, report, screen: screenOf(report, route), columns, target, owner, cause, row };
  return { ...view, rows: narrowed(view, candidatesOf(view)) };
}

type Scope = Omit<View, "rows">;

/** In the order in which they are listed, which for a cause or a status is the simplest first. */
function candidatesOf({ report: { rows }, route, owner, cause }: Scope): PageRow[] {
  const at = (positions: readonly number[] = []): PageRow[] => positions.flatMap((position) => rows[position] ?? []);
  const { entry, key, editor } = route;
  if (route.cause) return at(cause?.rows);
  if (entry) {
    const failures = at(owner?.supportFailures.find(([name]) => name === entry)?.[1]);
    return failures.length > 0 ? failures : rows.filter(({ uses }) => uses.includes(entry));
  }
  if (key) return rows.filter(({ probe }) => probe === key);
  return editor && owner ? rows.filter((row) => row.probe && isWrong(stateIn(row, owner))) : rows;
}

function narrowed({ report, route, columns, target }: Scope, rows: PageRow[]): PageRow[] {
  const filter = FILTERS.get(route.show ?? "");
  const isFound = searchFor(route.q ?? "", report);
  return rows.filter(
    (row) =>
      (!route.section || row.section === route.section) &&
      (!route.rule || row.rule === route.rule) &&
      (!route.passage || row.passages.includes(route.passage)) &&
      (!route.profile || row.profiles.some((profile) => profile === route.profile)) &&
      (!filter || filter.keeps(row, target ? [target] : columns, columns)) &&
      isFound(row),
  );
}
