import { EXIT_STATUS } from "../support/errors";
import { isUnexpected, type ScenarioResult } from "../model/results";

export function exitStatusOf(results: readonly ScenarioResult[]): number {
  const hasError = results.some(({ outcome }) => outcome === "error");
  if (hasError || results.every(({ outcome }) => outcome === "untestable")) return EXIT_STATUS.couldNotRun;
  const isAmiss = (result: ScenarioResult): boolean => isUnexpected(result) || result.warm !== undefined;
  return results.some(isAmiss) ? EXIT_STATUS.failed : EXIT_STATUS.asExpected;
}
