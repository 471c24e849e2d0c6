// A narrow run does not replace a fuller one in the same folder. Its verdicts are laid over the older ones.
import type { Results, ScenarioResult } from "./results";

export const RESULTS_FILE = "results.json";
/** What was known before the run in `RESULTS_FILE`, in the same format. */
export const EARLIER_FILE = "earlier.json";

/** A run alone, and as it lies over an earlier one. Where there is none, the two are the same. */
export interface Layers {
  latest: Results;
  results: Results;
}

/** It ran to its end, and left out none of its features' scenarios. */
function isUnfiltered({ complete, selection: { tags, name, profile, shard, failed } }: Results): boolean {
  return complete && !(tags || name || profile || shard || failed);
}

/** A whole run of the bundled suite replaces whatever was there, which then need not be read. */
export function mayLieOver(latest: Results): boolean {
  return !isUnfiltered(latest) || latest.selection.features !== undefined;
}

const namesOf = ({ id, aliases = [] }: ScenarioResult): string[] => [id, ...aliases];

/** Whether the earlier run has verdicts that the latest leaves standing. */
export function liesOver(latest: Results, earlier: Results): boolean {
  const isComparable = latest.edition === earlier.edition && latest.startedAt > earlier.startedAt;
  // Shards are put together by `rlconform report`, which checks that they belong together.
  if (!mayLieOver(latest) || !isComparable || (latest.selection.shard && earlier.selection.shard)) return false;
  const judged = new Set(latest.scenarios.flatMap(namesOf));
  if (earlier.scenarios.every(({ id }) => judged.has(id))) return false;
  if (String(latest.selection.features) === String(earlier.selection.features)) return !isUnfiltered(latest);
  const files = new Set(earlier.scenarios.map(({ file }) => file));
  return latest.scenarios.every(({ file }) => files.has(file));
}

/** The earlier run with each verdict that the latest has, marked with its time. */
export function layOver(latest: Results, earlier: Results): Results {
  const byName = new Map(latest.scenarios.flatMap((result) => namesOf(result).map((name) => [name, result])));
  const older = new Map(earlier.scenarios.map((result) => [byName.get(result.id) ?? result, result]));
  const scenarios = [...new Set([...older.keys(), ...latest.scenarios])].map((result) => {
    if (older.get(result) === result) return result;
    // A run without the baseline does not make a known failure new.
    const known = result.known ?? (latest.baseline === undefined ? older.get(result)?.known : undefined);
    return { ...result, known, rerunAt: latest.startedAt };
  });
  return {
    ...(latest.scenarios.length > earlier.scenarios.length ? latest : earlier),
    startedAt: earlier.startedAt,
    target: latest.target,
    out: latest.out,
    baseline: latest.baseline ?? earlier.baseline,
    hostFaults: latest.hostFaults,
    rules: { ...earlier.rules, ...latest.rules },
    passages: earlier.passages && { ...earlier.passages, ...latest.passages },
    scenarios,
  };
}
