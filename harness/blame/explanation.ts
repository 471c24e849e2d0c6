import type { Results } from "../model/results";
import { causesOf, type Cause } from "./causes";
import { evidenceOf } from "./evidence";
import { findFaults } from "./faults";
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
  const evidence = evidenceOf(results);
  const judged = evidence.filter(({ wasJudged }) => wasJudged);
  const faults = findFaults(judged);
  const causes = causesOf(judged, faults);
  const explanation = { causes, support: supportOf(evidence, faults, causes) };
  explained.set(results, explanation);
  return explanation;
}
