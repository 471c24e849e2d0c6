import { LATEST_EDITION } from "../features/editions";
import type { Target } from "../targets/target";
import type { ScenarioResult } from "./results";

/** What GNU Readline does beyond its manual was learnt from 8.2, so another release may differ there without fault. */
export function isTolerated({ outcome, tier }: ScenarioResult, { readlineRelease, version }: Target): boolean {
  return outcome === "failed" && tier !== "manual" && readlineRelease && version !== LATEST_EDITION;
}

export const EXIT_STATUS = { asExpected: 0, failed: 1, couldNotRun: 2 } as const;

export function exitStatusOf(results: readonly ScenarioResult[], target: Target): number {
  const outcomes = new Set(results.filter((result) => !isTolerated(result, target)).map(({ outcome }) => outcome));
  if (outcomes.has("error") || results.every(({ outcome }) => outcome === "untestable")) return EXIT_STATUS.couldNotRun;
  return outcomes.has("failed") ? EXIT_STATUS.failed : EXIT_STATUS.asExpected;
}
