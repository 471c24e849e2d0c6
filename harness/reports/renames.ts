import type { Results } from "../model/results";

const known = new WeakMap<Results, Map<string, string>>();

/** The id that a run has for each former one. */
function renamesIn(results: Results): Map<string, string> {
  const renames =
    known.get(results) ??
    new Map(results.scenarios.flatMap(({ id, aliases = [] }) => aliases.map((alias) => [alias, id])));
  known.set(results, renames);
  return renames;
}

/** The results with the ids that their scenarios have in the other runs, where those have renamed them. */
export function withCurrentIds(results: Results, others: readonly Results[]): Results {
  const renames = new Map(others.filter((other) => other !== results).flatMap((other) => [...renamesIn(other)]));
  if (!results.scenarios.some(({ id }) => renames.has(id))) return results;
  const taken = new Set(results.scenarios.map(({ id }) => id));
  const scenarios = results.scenarios.map((result) => {
    const id = renames.get(result.id);
    if (id === undefined || taken.has(id)) return result;
    taken.add(id);
    return { ...result, id };
  });
  return { ...results, scenarios };
}
