// What to fix first, for a terminal or a log.
import { byRank, type Cause } from "../findings/causes";
import { describeDefaultKey } from "../findings/default-keys";
import { explain } from "../findings/explanation";
import { titleOf } from "../findings/wording";
import { passageNamed } from "../features/passages";
import type { Results } from "../model/results";
import { colours } from "../support/colours";
import { visibleLine } from "../support/text";
import { plural } from "../support/words";
import { describeResult } from "./failure";

export const FIRST_CAUSES = 10;

export function conformanceFailures({ failures }: Pick<Cause, "failures">): number {
  return failures.filter(({ tier }) => tier === "manual").length;
}

/** As in "45 failures, 8 in conformance". */
export function describeCount(causes: readonly Cause[]): string {
  const failures = causes.flatMap((cause) => cause.failures);
  const conformance = conformanceFailures({ failures });
  const part = conformance === failures.length ? "" : `, ${conformance || "none"} in conformance`;
  return plural(failures.length, "failure") + part;
}

interface Extent {
  /** How many causes are named. */
  causes: number;
  /** How many lines their simplest failures may take. The causes beyond get a line each. */
  lines: number;
}

/** The most harmful first. A part that is absent altogether is no entry of the list. */
export function arrangeCauses(results: Results): { listed: Cause[]; absent: Cause[] } {
  const causes = byRank(explain(results).causes);
  return {
    listed: causes.filter(({ absentPart }) => !absentPart),
    absent: causes.filter(({ absentPart }) => absentPart),
  };
}

export function describeAbsent(causes: readonly Cause[]): string[] {
  const parts = causes.map(({ absentPart, failures }) => `${absentPart} (${plural(failures.length, "failure")})`);
  return parts.length > 0 ? [`Absent altogether: ${parts.join(", ")}`] : [];
}

export function describeCauses(results: Results, heading: string, extent: Extent): string[] {
  const { listed: causes, absent } = arrangeCauses(results);
  if (causes.length + absent.length === 0) return [];
  const lines = [colours.bold(visibleLine(`${heading}: ${describeCount([...causes, ...absent])}`)), ""];
  if (absent.length > 0) lines.push(...describeAbsent(absent), "");
  for (const cause of causes.slice(0, extent.causes)) {
    const isInFull = lines.length < extent.lines;
    const example = cause.failures
      .slice(0, isInFull ? 1 : 0)
      .map((each) => describeResult(each, results, cause.passage));
    lines.push(headline(cause, results), ...example.flatMap((text) => [...indent(`✗ ${text}`), ""]));
  }
  const rest = causes.slice(extent.causes);
  if (rest.length > 0) lines.push(`    and ${plural(rest.length, "lesser cause")} (${describeCount(rest)})`);
  return lines.at(-1) === "" ? lines : [...lines, ""];
}

/** Each cause with all of its failures. */
export function describeEveryFailure(results: Results, isWanted: (cause: Cause) => boolean): string[] {
  return byRank(explain(results).causes)
    .filter(isWanted)
    .flatMap((cause) => [
      headline(cause, results),
      ...cause.failures.flatMap((failure) => [...indent(`✗ ${describeResult(failure, results)}`), ""]),
    ]);
}

function headline(cause: Cause, results: Results): string {
  const title = colours.bold(visibleLine(titleOf(cause, results)));
  return `${String(cause.rank).padStart(2)}. ${title} (${describeCount([cause])})`;
}

function indent(text: string): string[] {
  return text.split("\n").map((line) => `    ${line}`);
}

/** What `rlconform explain --json` prints. */
export function explanationJson(results: Results): object {
  const { causes, support } = explain(results);
  return {
    target: results.target,
    edition: results.edition,
    causes: causes.map((cause) => ({
      name: cause.name,
      kind: cause.kind,
      rank: cause.rank,
      title: titleOf(cause, results),
      passage: passageNamed(cause.passage ?? "")?.url,
      conformance: conformanceFailures(cause),
      scenarios: cause.failures.map(({ id }) => id),
    })),
    support: support.map((entry) => ({ ...entry, key: describeDefaultKey(entry.name) })),
  };
}
