import { PASSAGES } from "../features/passages";
import { groupBy } from "../support/grouping";
import { featureNamed, isOfInitFile } from "./capabilities";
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
export function supportOf(
  evidence: readonly Evidence[],
  faults: readonly Fault[],
  causes: readonly Cause[],
): Support[] {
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

/** Where another thing is missing, even a pass may be for doing nothing. Tags vouch for it, but not with no init file. */
function hiderOf(name: string, { hasFailed, tests }: Evidence, fault: Fault | undefined): string | undefined {
  if (!fault || fault.name === name) return undefined;
  const isVouchedFor = tests.includes(name) && !isOfInitFile(fault.name);
  return hasFailed || (fault.isMissing && !isVouchedFor) ? fault.name : undefined;
}

function statusOf(name: string, own: Evidence[], visible: Evidence[], cause: Cause | undefined): Status {
  // An editor may do what a variable's default does, and know nothing of the variable.
  const setsIt = ({ usage }: Evidence): boolean => usage.variables.has(name);
  if (own.some(setsIt) && !visible.some(setsIt)) return "blocked";
  if (cause?.isMissing) return "missing";
  const passes = visible.filter(({ hasFailed }) => !hasFailed);
  const isMostlyVisible = visible.length * 2 >= own.length;
  if (passes.length === 0) return isMostlyVisible ? "missing" : "blocked";
  if (passes.length < visible.length || cause?.failures.some(({ tier }) => tier === "manual")) return "partial";
  return isMostlyVisible || passes.some(({ tests }) => tests.includes(name)) ? "complete" : "blocked";
}

function commonest(names: string[]): string | undefined {
  return [...groupBy(names, String)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}
