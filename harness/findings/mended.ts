// Why scenarios pass that a baseline lists as failing.
import type { Results, ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import { featureNamed, splitFacet } from "./capabilities";
import { caseOf, type Case } from "./case";
import { describeDefaultKey } from "./default-keys";
import { allShownToWork } from "./working";

export interface Mended {
  title: string;
  passes: ScenarioResult[];
}

/** A command is also new if it works in a new way, as on its key in another mode. */
function newNames(each: Case, old: ReadonlySet<string>): string[] {
  const capabilities = allShownToWork(each).filter((capability) => !old.has(capability));
  return [...new Set(capabilities.map((capability) => splitFacet(capability)[0]))];
}

/** The largest first. What works in these passes and in no other is new; the rest go by what they are about. */
export function mendedIn(results: Results, passes: readonly ScenarioResult[]): Mended[] {
  if (passes.length === 0) return [];
  const unexpected = new Set(passes);
  const others = results.scenarios.filter((result) => result.outcome === "passed" && !unexpected.has(result));
  const old = new Set(others.flatMap((result) => allShownToWork(caseOf(result, results))));
  const cases = passes.map((result) => caseOf(result, results));
  const newIn = new Map(cases.map((each) => [each, newNames(each, old)]));
  const counts = groupBy([...newIn.values()].flat(), String);
  const titleOf = (each: Case): string => {
    const [commonest] = (newIn.get(each) ?? []).toSorted((a, b) => sizeOf(counts.get(b)) - sizeOf(counts.get(a)));
    const name = commonest ?? each.subjects.chief;
    return name === undefined ? (results.rules[each.result.rule] ?? each.result.rule) : describe(name);
  };
  return [...groupBy(cases, titleOf)]
    .map(([title, own]) => ({ title, passes: own.map(({ result }) => result) }))
    .sort((a, b) => b.passes.length - a.passes.length);
}

const sizeOf = (list: readonly unknown[] | undefined): number => list?.length ?? 0;

function describe(name: string): string {
  const key = describeDefaultKey(name);
  return featureNamed(name)?.title ?? (key ? `${name} (${key})` : name);
}
