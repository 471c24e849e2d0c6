import type { Results } from "../model/results";
import { blame } from "./blame";
import { caseOf } from "./case";
import { causesOf, type Cause } from "./causes";
import { supportOf, type Support } from "./support";

export interface Explanation {
  /** The largest first. Each failure is in one. */
  causes: Cause[];
  support: Support[];
}

const explained = new WeakMap<Results, Explanation>();

/** Why a run's scenarios fail, and what the editor has. */
export function explain(results: Results): Explanation {
  const known = explained.get(results);
  if (known) return known;
  const cases = results.scenarios.map((result) => caseOf(result, results));
  const causes = causesOf(blame(cases), results);
  const explanation = { causes, support: supportOf(cases, causes, results) };
  explained.set(results, explanation);
  return explanation;
}
