import { passageNamed } from "../features/passages";
import type { ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import { featureNamed, passageOfCapability, splitFacet } from "./capabilities";
import { bySimplicity, type Evidence } from "./evidence";
import type { Fault } from "./faults";

export type CauseKind = "command" | "variable" | "feature" | "rule";

/** One thing to fix, with the failures that it accounts for. */
export interface Cause {
  /** For a command or a variable, the manual's name; for a rule, its id. */
  name: string;
  kind: CauseKind;
  /** `missing`: none of the scenarios that need it pass. */
  extent: "missing" | "partial";
  /** The ways of using it that fail, where the others work: "on Home", "with an argument". */
  ways: string[];
  /** The simplest first. */
  failures: ScenarioResult[];
  /** How many scenarios use it and pass. */
  passes: number;
  passage?: string;
}

/** Each failure goes to the first fault that it uses; or else to its symptom, its subject or its rule. */
export function causesOf(evidence: readonly Evidence[], faults: readonly Fault[]): Cause[] {
  const faultOf = new Map(faults.flatMap((fault) => fault.users.map((user) => [user, fault])));
  const nameOf = (failure: Evidence): string =>
    splitFacet(faultOf.get(failure)?.capability ?? failure.symptom ?? failure.subjects[0] ?? failure.result.rule)[0];
  const failures = evidence.filter(({ hasFailed }) => hasFailed);
  const passing = evidence.filter(({ hasFailed }) => !hasFailed);
  const causes = [...groupBy(failures, nameOf)].map(([name, own]): Cause => {
    const kind = kindOf(name, own);
    const found = faults.map(({ capability }) => splitFacet(capability)).filter(([other]) => other === name);
    const passes = passing.filter(({ uses, result }) => (kind === "rule" ? result.rule === name : uses.has(name)));
    const isWhole = found.some(([, way]) => way === undefined);
    const isProven = passes.some((pass) => pass.tests.includes(name) && !isSetAsideBefore(name, faultOf.get(pass)));
    const isAbout = ({ subjects }: Evidence): number => Number(subjects.includes(name));
    const isManual = ({ result }: Evidence): number => Number(result.tier === "manual");
    const ordered = own.toSorted((a, b) => isManual(b) - isManual(a) || isAbout(b) - isAbout(a) || bySimplicity(a, b));
    return {
      name,
      kind,
      extent: (isWhole || passes.length === 0) && !isProven ? "missing" : "partial",
      ways: isWhole ? [] : found.flatMap(([, way]) => way ?? []),
      failures: ordered.map(({ result }) => result),
      passes: passes.length,
      passage: (kind === "rule" ? undefined : passageOfCapability(name)) ?? ordered[0]?.passages[0],
    };
  });
  return causes.sort((a, b) => b.failures.length - a.failures.length);
}

function isSetAsideBefore(name: string, fault: Fault | undefined): boolean {
  return fault !== undefined && splitFacet(fault.capability)[0] !== name;
}

function kindOf(name: string, failures: readonly Evidence[]): CauseKind {
  if (featureNamed(name)) return "feature";
  if (!failures.some(({ uses }) => uses.has(name))) return "rule";
  return isVariable(name, failures) ? "variable" : "command";
}

export function isVariable(name: string, users: readonly Evidence[]): boolean {
  return passageNamed(name)?.entry?.kind === "variable" || users.some(({ usage }) => usage.variables.has(name));
}
