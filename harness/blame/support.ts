import { PASSAGES } from "../features/passages";
import { groupBy } from "../support/grouping";
import { featureNamed, splitFacet } from "./capabilities";
import { isVariable, type Cause } from "./causes";
import type { Evidence } from "./evidence";
import type { Fault } from "./faults";

export const STATUSES = ["complete", "partial", "missing", "blocked"] as const;
export type Status = (typeof STATUSES)[number];

/** How far an editor has one command or variable. */
export interface Support {
  name: string;
  kind: "command" | "variable";
  status: Status;
  /** Of the scenarios about it: those of the manual, or where it has none, the others. */
  passed: number;
  total: number;
  /** The cause that hides it; absent if it is blocked because its scenarios could not be run. */
  blockedBy?: string;
}

const ORDER = new Map(PASSAGES.map(({ id }, position) => [id, position]));

/** In the manual's order, and then what the manual does not list. */
export function bySupportOrder(a: { name: string }, b: { name: string }): number {
  const position = (name: string): number => ORDER.get(name) ?? ORDER.size;
  return position(a.name) - position(b.name) || Number(a.name > b.name) - Number(a.name < b.name);
}

/** Each command and variable that some scenario of the run is about. */
export function supportOf(
  evidence: readonly Evidence[],
  faults: readonly Fault[],
  causes: readonly Cause[],
): Support[] {
  const faultOf = new Map(
    faults.flatMap(({ capability, users }) => users.map((user) => [user, splitFacet(capability)[0]])),
  );
  const missing = new Set(causes.filter(({ extent }) => extent === "missing").map(({ name }) => name));
  const blamed = new Map(causes.flatMap(({ name, failures }) => failures.map((failure) => [failure, name])));
  const claims = evidence.flatMap((each) => each.entries.map((name) => ({ name, each })));
  const support = [...groupBy(claims, ({ name }) => name)].map(([name, members]): Support => {
    const all = members.map(({ each }) => each);
    const manual = all.filter(({ result }) => result.tier === "manual");
    const own = manual.length > 0 ? manual : all;
    // With a cause missing, even a pass proves nothing: it may have been for doing nothing.
    const hider = (each: Evidence): string | undefined => {
      const other = faultOf.get(each) === name ? undefined : faultOf.get(each);
      return other !== undefined && (each.hasFailed || (missing.has(other) && !each.tests.includes(name)))
        ? other
        : undefined;
    };
    const visible = own.filter((each) => each.wasJudged && hider(each) === undefined);
    const isFaulty =
      visible.some(({ hasFailed }) => hasFailed) ||
      evidence.some((each) => each.result.tier === "manual" && blamed.get(each.result) === name);
    const isProven = visible.some(({ tests }) => tests.includes(name)) || visible.length * 2 >= own.length;
    const status = missing.has(name) ? "missing" : isFaulty ? "partial" : isProven ? "complete" : "blocked";
    return {
      name,
      kind: isVariable(name, all) ? "variable" : "command",
      status,
      passed: own.filter(({ result }) => result.outcome === "passed").length,
      total: own.length,
      blockedBy: status === "blocked" ? commonest(own.flatMap((each) => hider(each) ?? [])) : undefined,
    };
  });
  return support.filter(({ name }) => !featureNamed(name)).sort(bySupportOrder);
}

function commonest(names: string[]): string | undefined {
  return [...groupBy(names, String)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}
