import { passageNamed } from "../features/passages";
import type { ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import { featureNamed, passageOfCapability } from "./capabilities";
import { bySimplicity, type Evidence } from "./evidence";
import type { Fault } from "./faults";

export type CauseKind = "command" | "variable" | "feature" | "rule";

/** One thing to fix, with the failures that it accounts for. */
export interface Cause {
  /** For a command or a variable, the manual's name; for a rule, its id. */
  name: string;
  kind: CauseKind;
  /** Hardly a scenario that needs it passes. */
  isMissing: boolean;
  /** The ways of using it that most of its failures have in common: "on Home", "with an argument". */
  ways: string[];
  /** The simplest first. */
  failures: ScenarioResult[];
  passage?: string;
}

/**
 * The fault that accounts for a scenario. Where several might, one that is missing comes before one that works in
 * part, and an earlier before a later.
 */
export function faultFinder(faults: readonly Fault[]): (evidence: Evidence) => Fault | undefined {
  const ordered = faults.toSorted((a, b) => Number(b.isMissing) - Number(a.isMissing));
  const ranks = new Map(ordered.map(({ capability }, rank) => [capability, rank]));
  return ({ uses }) => ordered[Math.min(...[...uses].map((capability) => ranks.get(capability) ?? Infinity))];
}

export function causesOf(evidence: readonly Evidence[], faults: readonly Fault[]): Cause[] {
  const faultOf = faultFinder(faults);
  const failures = evidence.filter(({ hasFailed }) => hasFailed);
  const groups = groupBy(failures, (failure) => faultOf(failure)?.name ?? fallbackOf(failure));
  const causes = [...groups].map(([name, own]): Cause => {
    const kind = kindOf(name, own);
    const found = own.flatMap((failure) => faultOf(failure) ?? []);
    const inOneWay = found.filter(({ way }) => way !== undefined);
    const ordered = own.toSorted((a, b) => fitness(b, name) - fitness(a, name) || bySimplicity(a, b));
    return {
      name,
      kind,
      isMissing: found.some(({ isMissing }) => isMissing),
      ways: inOneWay.length * 3 >= own.length * 2 ? [...new Set(inOneWay.flatMap(({ way }) => way ?? []))] : [],
      failures: ordered.map(({ result }) => result),
      passage: (kind === "rule" ? undefined : passageOfCapability(name)) ?? ordered[0]?.passages[0],
    };
  });
  return causes.sort((a, b) => b.failures.length - a.failures.length);
}

/**
 * A failure that uses no fault goes to its symptom, or to what it is about. Beyond the manual, each rule is an oddity of
 * its own, and mending one does nothing for the next.
 */
function fallbackOf({ symptom, subjects, result }: Evidence): string {
  return symptom ?? (result.tier === "manual" ? subjects[0] : undefined) ?? result.rule;
}

/** How well a failure serves as the example of a cause. */
function fitness({ result, subjects, tests, passages }: Evidence, name: string): number {
  const isChiefSubject = passages[0] === (featureNamed(name)?.witness ?? name);
  const merits = [result.tier === "manual", isChiefSubject, subjects.includes(name), tests.includes(name)];
  return merits.reduce((sum, merit) => sum * 2 + Number(merit), 0);
}

function kindOf(name: string, failures: readonly Evidence[]): CauseKind {
  if (featureNamed(name)) return "feature";
  if (!failures.some(({ uses }) => uses.has(name))) return "rule";
  return isVariable(name, failures) ? "variable" : "command";
}

export function isVariable(name: string, users: readonly Evidence[]): boolean {
  const entry = passageNamed(name)?.entry;
  return entry ? entry.kind === "variable" : users.some(({ usage }) => usage.variables.has(name));
}
