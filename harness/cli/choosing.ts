import type { Found } from "../reports/loading";
import { UsageError } from "../support/errors";

const keysOf = (runs: readonly Found[]): string => runs.map(({ key }) => key).join(", ");

/** The runs that `--target` names, or without it all. */
export function chooseRuns(runs: Found[], target: string | undefined): Found[] {
  const byKey = runs.filter(({ key }) => key === target);
  const chosen = byKey.length > 0 ? byKey : runs.filter(({ results }) => !target || results.target.name === target);
  if (chosen.length === 0) throw new UsageError(`there is no run of "${target}"; the results are of ${keysOf(runs)}`);
  return chosen;
}

/** `asker` is what needs a single run. */
export function chooseRun(runs: Found[], target: string | undefined, asker = "a baseline"): Found {
  const chosen = chooseRuns(runs, target);
  const [run] = chosen;
  if (run && chosen.length === 1) return run;
  throw new UsageError(`${asker} is for one run; choose with --target from ${keysOf(chosen)}`);
}
