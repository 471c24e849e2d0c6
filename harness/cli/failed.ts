import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Scenario } from "../features/catalogue";
import { layered, RESULTS_FILE } from "../reports/loading";
import { UsageError } from "../support/errors";
import { plural } from "../support/words";

/** Those of the scenarios that failed, or ended in an error, in the results that a folder holds. */
export function failedEarlier(scenarios: readonly Scenario[], folder: string): Scenario[] {
  const path = join(folder, RESULTS_FILE);
  if (!existsSync(path)) throw new UsageError(`--failed needs an earlier run's results, but there is no ${path}`);
  const { complete, scenarios: results } = layered(path);
  if (!complete) console.error(`rlconform: ${path} is from an interrupted run; what it did not reach is left out`);
  const ids = new Set(results.filter(({ outcome }) => outcome === "failed" || outcome === "error").map(({ id }) => id));
  const failed = scenarios.filter(({ id, aliases }) => [id, ...aliases].some((name) => ids.has(name)));
  if (failed.length === 0 && ids.size > 0) {
    throw new UsageError(`${path} has ${plural(ids.size, "failure")}, but none among the selected scenarios`);
  }
  return failed;
}
