// What to fix first, for a terminal or a log.
import { passageNamed } from "../features/passages";
import { findingsOf, type FoundCause } from "../findings/findings";
import type { Results, ScenarioResult } from "../model/results";
import { colours } from "../support/colours";
import { visibleLine } from "../support/text";
import { plural } from "../support/words";
import { describeResult } from "./failure";

export const FIRST_CAUSES = 10;

export type ListedCause = Omit<FoundCause, "failures"> & { failures: ScenarioResult[] };

type Filter = (failure: ScenarioResult) => boolean;

/** The largest first. With `isWanted`, a cause has only those of its failures, and is left out if it has none. */
function causesIn(results: Results, isWanted: Filter = () => true): ListedCause[] {
  const byId = new Map(results.scenarios.filter(isWanted).map((result) => [result.id, result]));
  return findingsOf(results)
    .causes.map((cause) => ({ ...cause, failures: cause.failures.flatMap((id) => byId.get(id) ?? []) }))
    .filter(({ failures }) => failures.length > 0);
}

/** The most harmful first. */
export function rankedCauses(results: Results, isWanted?: Filter): ListedCause[] {
  return causesIn(results, isWanted).sort((a, b) => a.rank - b.rank);
}

export function conformanceFailures({ failures }: Pick<ListedCause, "failures">): number {
  return failures.filter(({ tier }) => tier === "manual").length;
}

/** As in "45 failures, 8 in conformance". */
export function describeCount(causes: readonly ListedCause[]): string {
  const failures = causes.flatMap((cause) => cause.failures);
  const conformance = conformanceFailures({ failures });
  const part = conformance === failures.length ? "" : `, ${conformance || "none"} in conformance`;
  return plural(failures.length, "failure") + part;
}

/** A part that is absent altogether is no entry of the list. */
export function arrangeCauses(causes: readonly ListedCause[]): { listed: ListedCause[]; absent: ListedCause[] } {
  return {
    listed: causes.filter(({ absentPart }) => !absentPart),
    absent: causes.filter(({ absentPart }) => absentPart),
  };
}

export function describeAbsent(causes: readonly ListedCause[]): string[] {
  const parts = causes.map(({ absentPart, failures }) => `${absentPart} (${plural(failures.length, "failure")})`);
  return parts.length > 0 ? [`Absent altogether: ${parts.join(", ")}`] : [];
}

/** Those of fidelity alone, and those of a single failure that does little harm. */
function isDetail({ harm, failures }: ListedCause): boolean {
  return harm === "fidelity" || (harm === "conformance" && failures.length === 1);
}

export interface Extent {
  /** How many causes are named. */
  causes: number;
  /** How many lines their simplest failures may take. The causes beyond get a line each. */
  lines: number;
  /** Without this, the details are named only where there is nothing else to fix. */
  hasDetails?: boolean;
  /** Which failures to tell of. The causes are still found from the whole run. */
  isWanted?: Filter;
}

export function describeCauses(results: Results, heading: string, extent: Extent): string[] {
  const all = rankedCauses(results, extent.isWanted);
  if (all.length === 0) return [];
  const { listed, absent } = arrangeCauses(all);
  const weighty = extent.hasDetails || listed.every(isDetail) ? listed : listed.filter((cause) => !isDetail(cause));
  const named = weighty.slice(0, extent.causes);
  const lines = [colours.bold(visibleLine(`${heading}: ${describeCount(all)}`)), ""];
  if (absent.length > 0) lines.push(...describeAbsent(absent), "");
  for (const cause of named) {
    const example = cause.failures.slice(0, lines.length < extent.lines ? 1 : 0);
    lines.push(headline(cause), ...example.flatMap((each) => indented(describeResult(each, results, cause.passage))));
  }
  const rest = listed.filter((cause) => !named.includes(cause));
  if (rest.length > 0) lines.push(`    and ${plural(rest.length, "lesser cause")} (${describeCount(rest)})`);
  return lines.at(-1) === "" ? lines : [...lines, ""];
}

/** Each cause with all of its failures. */
export function describeEveryFailure(causes: readonly ListedCause[], results: Results): string[] {
  return causes.flatMap((cause) => [
    headline(cause),
    ...cause.failures.flatMap((failure) => indented(describeResult(failure, results))),
  ]);
}

function headline(cause: ListedCause): string {
  return `${String(cause.rank).padStart(2)}. ${colours.bold(visibleLine(cause.title))} (${describeCount([cause])})`;
}

function indented(failure: string): string[] {
  return [...`✗ ${failure}`.split("\n").map((line) => `    ${line}`), ""];
}

/** What `rlconform explain --json` prints. */
export function explanationJson(results: Results): object {
  return {
    target: results.target,
    edition: results.edition,
    causes: causesIn(results).map((cause) => ({
      name: cause.name,
      kind: cause.kind,
      rank: cause.rank,
      title: cause.title,
      passage: passageNamed(cause.passage ?? "")?.url,
      conformance: conformanceFailures(cause),
      scenarios: cause.failures.map(({ id }) => id),
    })),
    support: findingsOf(results).support,
  };
}
