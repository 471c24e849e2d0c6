import type { Tier } from "../features/tags";
import type { Outcome, ScenarioResult } from "../model/results";

/** How many scenarios had each outcome. `total` counts the untestable ones too, so that targets share a denominator. */
export type Tally = Record<Outcome | "total", number>;

export function tally(results: readonly ScenarioResult[], tier?: Tier): Tally {
  const counts: Tally = { passed: 0, failed: 0, untestable: 0, error: 0, total: 0 };
  for (const result of results) {
    if (tier && result.tier !== tier) continue;
    counts[result.outcome]++;
    counts.total++;
  }
  return counts;
}

/** Rounded down, so that 100% means all. */
export function percentage({ passed, total }: Pick<Tally, "passed" | "total">): string {
  // A sum of fractions may fall a hair short of what it should be.
  return `${Math.floor((passed * 1000) / total + 1e-9) / 10}%`;
}

/** What goes beside a score that untestable scenarios lower, as in " (100% of testable)". */
export function describeTestable(share: Pick<Tally, "passed" | "total"> | undefined): string {
  return share ? ` (${percentage(share)} of testable)` : "";
}
