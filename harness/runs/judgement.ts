import { LATEST_EDITION } from "../features/editions";
import type { Target } from "../targets/target";
import type { ScenarioResult } from "./results";

/** What GNU Readline does beyond its manual was learnt from 8.2, so another release may differ there without fault. */
export function isTolerated({ outcome, tier }: ScenarioResult, { readlineRelease, version }: Target): boolean {
  return outcome === "failed" && tier !== "manual" && readlineRelease && version !== LATEST_EDITION;
}

/** A failure that nothing excuses, or a pass where the baseline has a failure. */
export function isUnexpected(result: ScenarioResult, target: Target): boolean {
  if (result.known) return result.outcome === "passed";
  return result.outcome === "failed" && !isTolerated(result, target);
}

export const EXIT_STATUS = { asExpected: 0, failed: 1, couldNotRun: 2 } as const;

export function exitStatusOf(results: readonly ScenarioResult[], target: Target): number {
  const hasError = results.some(({ outcome }) => outcome === "error");
  if (hasError || results.every(({ outcome }) => outcome === "untestable")) return EXIT_STATUS.couldNotRun;
  return results.some((result) => isUnexpected(result, target)) ? EXIT_STATUS.failed : EXIT_STATUS.asExpected;
}
