import { PASSAGES } from "../features/passages";
import { groupBy } from "../support/grouping";
import { featureNamed } from "./capabilities";
import { faultFinder, isVariable, type Cause } from "./causes";
import type { Evidence } from "./evidence";
import type { Fault } from "./faults";

export const STATUSES = ["complete", "partial", "missing", "blocked"] as const;
export type Status = (typeof STATUSES)[number];

/** How far an editor has one command or variable. */
export interface Support {
  name: string;
  kind: "command" | "variable";
  status: Status;
  /** Of the scenarios about it: those of conformance, or where it has none, the others. */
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
export function supportOf(evidence: readonly Evidence[], faults: readonly Fault[], causes: readonly Cause[]): Support[] {
  const faultOf = faultFinder(faults);
  const causeNamed = new Map(causes.map((cause) => [cause.name, cause]));
  const claims = evidence.flatMap((each) => each.entries.map((name) => ({ name, each })));
  const support = [...groupBy(claims, ({ name }) => name)].map(([name, members]): Support => {
    const all = members.map(({ each }) => each);
    const manual = all.filter(({ result }) => result.tier === "manual");
    const own = manual.length > 0 ? manual : all;
    const hiders = new Map(own.map((each) => [each, hiderOf(name, each, faultOf(each))]));
    const visible = own.filter((each) => each.wasJudged && hiders.get(each) === undefined);
    const status = statusOf(name, own, visible, causeNamed.get(name));
    return {
      name,
      kind: isVariable(name, all) ? "variable" : "command",
      status,
      passed: own.filter(({ result }) => result.outcome === "passed").length,
      total: own.length,
      blockedBy: status === "blocked" ? commonest([...hiders.values()].flatMap((hider) => hider ?? [])) : undefined,
    };
  });
  return support.filter(({ name }) => !featureNamed(name)).sort(bySupportOrder);
}

/** Where another thing is missing, even a pass may be for doing nothing, unless its tags say that it cannot be. */
function hiderOf(name: string, { hasFailed, tests }: Evidence, fault: Fault | undefined): string | undefined {
  if (!fault || fault.name === name) return undefined;
  return hasFailed || (fault.isMissing && !tests.includes(name)) ? fault.name : undefined;
}

function statusOf(name: string, own: Evidence[], visible: Evidence[], cause: Cause | undefined): Status {
  const failures = visible.filter(({ hasFailed }) => hasFailed);
  const isProven = visible.some(({ hasFailed, tests }) => !hasFailed && tests.includes(name));
  const hasOnlyFailed = failures.length === visible.length && failures.some(({ tests }) => tests.includes(name));
  if (cause?.isMissing || (hasOnlyFailed && visible.length === own.length)) return "missing";
  if (failures.length > 0 || cause?.failures.some(({ tier }) => tier === "manual")) return "partial";
  return visible.length * 2 >= own.length || isProven ? "complete" : "blocked";
}

function commonest(names: string[]): string | undefined {
  return [...groupBy(names, String)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}
