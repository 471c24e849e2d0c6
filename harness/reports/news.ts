// How a run differs from its baseline, which is what a maintainer wants to read first.
import { mendedIn } from "../findings/mended";
import { isUnexpected, type Results, type ScenarioResult } from "../model/results";
import { plural } from "../support/words";

const MOST_CAUSES = 8;

export interface News {
  failures: ScenarioResult[];
  passes: ScenarioResult[];
  /** How many of the failures that it lists did fail. */
  known: number;
}

/** Results of release 0.1.0 show that they had a baseline only by its entries. */
export function hasBaseline({ baseline, scenarios }: Results): boolean {
  return baseline !== undefined || scenarios.some(({ known }) => known && !known.release);
}

export function newsOf(scenarios: readonly ScenarioResult[]): News {
  const unexpected = scenarios.filter(isUnexpected);
  return {
    failures: unexpected.filter(({ outcome }) => outcome === "failed"),
    passes: unexpected.filter(({ outcome }) => outcome === "passed"),
    known: scenarios.filter(({ known, outcome }) => known && !known.release && outcome === "failed").length,
  };
}

export function describeNews({ failures, passes, known }: News): string {
  return `${plural(known, "known failure")}, ${failures.length} new, ${passes.length} passed unexpectedly`;
}

/** A line for each thing that was mended, or for a few passes a line each. */
export function describePasses(results: Results, passes: readonly ScenarioResult[]): string[] {
  if (passes.length <= MOST_CAUSES) return passes.map(({ id }) => id);
  const mended = mendedIn(results, passes);
  const rest = mended.slice(MOST_CAUSES).flatMap((each) => each.passes);
  return [
    ...mended.slice(0, MOST_CAUSES).map((each) => `${each.title}: ${plural(each.passes.length, "scenario")}`),
    ...(rest.length > 0 ? [`and ${rest.length} more`] : []),
  ];
}
