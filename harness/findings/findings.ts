// All that results say of an editor, as plain data for the reports.
import type { Results } from "../model/results";
import type { Cause } from "./causes";
import { describeDefaultKey } from "./default-keys";
import { everydayOf, type Everyday } from "./everyday";
import { explain } from "./explanation";
import type { Support } from "./support";
import { titleOf } from "./wording";

export interface FoundCause extends Pick<Cause, "name" | "kind" | "rank" | "harm" | "absentPart" | "passage"> {
  title: string;
  /** The ids, the simplest first. */
  failures: string[];
}

export interface Findings {
  /** The largest first. Each failure is in one. */
  causes: FoundCause[];
  /** `key` is the command's default key. */
  support: (Support & { key?: string })[];
  /** Only a run that has probes has this. */
  everyday?: Everyday;
}

const known = new WeakMap<Results, Findings>();

export function findingsOf(results: Results): Findings {
  const findings = known.get(results) ?? find(results);
  known.set(results, findings);
  return findings;
}

/** Spares the work, where the findings were kept from an earlier time. */
export function supplyFindings(results: Results, findings: Findings): void {
  known.set(results, findings);
}

function find(results: Results): Findings {
  const { causes, support } = explain(results);
  return {
    causes: causes.map((cause) => {
      const { name, kind, rank, absentPart, passage, harm, failures } = cause;
      const title = titleOf(cause, results);
      return { name, kind, rank, absentPart, passage, title, harm, failures: failures.map(({ id }) => id) };
    }),
    support: support.map((entry) => ({ ...entry, key: describeDefaultKey(entry.name) })),
    everyday: results.scenarios.some(({ probe }) => probe) ? everydayOf(results) : undefined,
  };
}
