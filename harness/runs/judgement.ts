import { EXIT_STATUS } from "../support/errors";
import type { ScenarioResult } from "../model/results";

/**
 * A failure that nothing excuses, or a pass where the baseline has a failure. A release of GNU Readline may pass
 * where it is known to fail, since its patches do not change its version.
 */
export function isUnexpected({ outcome, known }: ScenarioResult): boolean {
  if (known) return outcome === "passed" && known.release === undefined;
  return outcome === "failed";
}

export function exitStatusOf(results: readonly ScenarioResult[]): number {
  const hasError = results.some(({ outcome }) => outcome === "error");
  if (hasError || results.every(({ outcome }) => outcome === "untestable")) return EXIT_STATUS.couldNotRun;
  const isAmiss = (result: ScenarioResult): boolean => isUnexpected(result) || result.warm !== undefined;
  return results.some(isAmiss) ? EXIT_STATUS.failed : EXIT_STATUS.asExpected;
}
