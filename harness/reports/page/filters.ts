import type { ChangeKind } from "../changes";
import { failsAlone } from "../grid";
import type { PageRow } from "../page-data";
import { isWrong, stateIn, type Column } from "./data";

interface Filter {
  label: string;
  /** Whether it is worth offering for these editors. */
  applies?(shown: Column[], rows: PageRow[]): boolean;
  /** `judged` is the chosen editor, or all that are shown. */
  keeps(row: PageRow, judged: Column[], shown: Column[]): boolean;
}

const inAny =
  (holds: (row: PageRow, column: Column, shown: Column[]) => boolean | undefined): Filter["keeps"] =>
  (row, judged, shown) =>
    judged.some((column) => holds(row, column, shown));

const areSeveral = (shown: Column[]): boolean => shown.length > 1;
const haveBaseline = (shown: Column[]): boolean => shown.some(({ news }) => news);

const ofChange = (label: string, kind?: ChangeKind): Filter => ({
  label,
  applies: (shown) => shown.some(({ since }) => since && (!kind || since.counts[kind])),
  keeps: inAny(({ changes }, { index }) => (kind ? changes?.[index]?.kind === kind : changes?.[index] !== undefined)),
});

export function isNewFailure({ position }: PageRow, { news }: Column): boolean {
  return news?.failures.includes(position) === true;
}

export function isUnexpectedPass({ position }: PageRow, { news }: Column): boolean {
  return news?.passes.includes(position) === true;
}

const isError = (row: PageRow, column: Column): boolean => stateIn(row, column) === "error";

/** By their names in the address. */
export const FILTERS = new Map<string, Filter>(
  Object.entries<Filter>({
    failing: { label: "Failing", keeps: inAny((row, column) => isWrong(stateIn(row, column))) },
    passing: { label: "Passing", keeps: (row, judged) => judged.every((column) => stateIn(row, column) === "passed") },
    untestable: { label: "Untestable", keeps: inAny((row, column) => stateIn(row, column) === "untestable") },
    errors: {
      label: "Errors",
      applies: (_, rows) => rows.some(({ states }) => states.includes("error")),
      keeps: inAny(isError),
    },
    different: {
      label: "Editors differ",
      applies: areSeveral,
      keeps: (row, _, shown) => new Set(shown.map((column) => stateIn(row, column))).size > 1,
    },
    alone: {
      label: "Failing alone",
      applies: areSeveral,
      keeps: (row, judged, shown) => {
        const among = shown.map(({ index }) => index);
        return judged.some(({ index }) => failsAlone(row, index, among));
      },
    },
    unexpected: {
      label: "Against the baseline",
      applies: haveBaseline,
      keeps: inAny(
        (row, column) => column.news && [isNewFailure, isUnexpectedPass, isError].some((is) => is(row, column)),
      ),
    },
    new: { label: "New failures", applies: haveBaseline, keeps: inAny(isNewFailure) },
    mended: { label: "Unexpected passes", applies: haveBaseline, keeps: inAny(isUnexpectedPass) },
    changed: ofChange("Changed"),
    regressed: ofChange("No longer passing", "regressed"),
    fixed: ofChange("Now passing", "fixed"),
    otherwise: ofChange("Not passing, in another way", "changed"),
    added: ofChange("Only in the later run", "added"),
    rerun: {
      label: "From later runs",
      applies: (_, rows) => rows.some(({ rerun }) => rerun),
      keeps: inAny(({ rerun }, { index }) => rerun?.includes(index)),
    },
  }),
);
