import { ORACLE_RELEASE } from "../features/editions";
import { EXIT_STATUS } from "../support/errors";
import type { Target } from "../targets/target";
import type { ScenarioResult } from "../model/results";

/** What GNU Readline does beyond its manual was learnt from one release, so another may differ there without fault. */
export function isTolerated({ outcome, tier }: ScenarioResult, { readlineRelease, version }: Target): boolean {
  return outcome === "failed" && tier !== "manual" && readlineRelease && version !== ORACLE_RELEASE;
}

/** A failure that nothing excuses, or a pass where the baseline has a failure. */
export function isUnexpected(result: ScenarioResult, target: Target): boolean {
  if (result.known) return result.outcome === "passed";
  return result.outcome === "failed" && !isTolerated(result, target);
}

export function exitStatusOf(results: readonly ScenarioResult[], target: Target): number {
  const hasError = results.some(({ outcome }) => outcome === "error");
  if (hasError || results.every(({ outcome }) => outcome === "untestable")) return EXIT_STATUS.couldNotRun;
  return results.some((result) => isUnexpected(result, target)) ? EXIT_STATUS.failed : EXIT_STATUS.asExpected;
}
