// What to fix first, for a terminal or a log.
import type { Cause } from "../blame/causes";
import { defaultKeyOf } from "../blame/default-keys";
import { explain } from "../blame/explanation";
import { titleOf } from "../blame/wording";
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

export function describeCauses(results: Results, heading: string, extent: Extent): string[] {
  const { causes } = explain(results);
  if (causes.length === 0) return [];
  const lines = [colours.bold(visibleLine(`${heading}: ${describeCount(causes)}`)), ""];
  for (const [index, cause] of causes.slice(0, extent.causes).entries()) {
    const isInFull = lines.length < extent.lines;
    const example = cause.failures
      .slice(0, isInFull ? 1 : 0)
      .map((each) => describeResult(each, results, cause.passage));
    lines.push(headline(cause, index, results), ...example.flatMap((text) => [...indent(`✗ ${text}`), ""]));
  }
  const rest = causes.slice(extent.causes);
  if (rest.length > 0) lines.push(`    and ${plural(rest.length, "smaller cause")} (${describeCount(rest)})`);
  return lines.at(-1) === "" ? lines : [...lines, ""];
}

/** Each cause with all of its failures. */
export function describeEveryFailure(results: Results, isWanted: (cause: Cause) => boolean): string[] {
  return [...explain(results).causes.entries()]
    .filter(([, cause]) => isWanted(cause))
    .flatMap(([index, cause]) => [
      headline(cause, index, results),
      ...cause.failures.flatMap((failure) => [...indent(`✗ ${describeResult(failure, results)}`), ""]),
    ]);
}

function headline(cause: Cause, index: number, results: Results): string {
  const title = colours.bold(visibleLine(titleOf(cause, results)));
  return `${String(index + 1).padStart(2)}. ${title} (${describeCount([cause])})`;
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
      title: titleOf(cause, results),
      passage: passageNamed(cause.passage ?? "")?.url,
      conformance: conformanceFailures(cause),
      scenarios: cause.failures.map(({ id }) => id),
    })),
    support: support.map((entry) => ({ ...entry, key: defaultKeyOf(entry.name) })),
  };
}
