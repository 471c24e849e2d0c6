import { passageNamed } from "../features/passages";
import type { Results, ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import type { Blamed } from "./blame";
import { AS_USUAL, featureNamed, isOfInitFile, partOf, passageOfCapability } from "./capabilities";
import { isAnswered, isWeighty, type Case } from "./case";
import { exampleOf } from "./example";
import { harmOf, HARMS, spoilsText, type Harm } from "./harm";
import { circumstancesOf } from "./uses";

export type CauseKind = "command" | "variable" | "feature" | "rule";

/** One thing to fix, with the failures that it accounts for. */
export interface Cause {
  /** For a command or a variable, the manual's name; for a rule, its id. */
  name: string;
  kind: CauseKind;
  /** From 1, the most harmful first. */
  rank: number;
  harm: Harm;
  /** No scenario shows it to work. */
  neverWorks: boolean;
  /** What to call it, if it is a whole part that the editor lacks. */
  absentPart?: string;
  /** The best example first. */
  blamed: Blamed[];
  failures: ScenarioResult[];
  passage?: string;
}

/** A run of chosen scenarios, or a shard, may have left out those that would show a thing to work. */
export function canShowAbsence({ selection: { name, failed, shard } }: Results): boolean {
  return !name && !failed && !shard;
}

/** The largest first. */
export function causesOf(failures: readonly Blamed[], run: Results): Cause[] {
  const hasProbes = run.scenarios.some(({ probe }) => probe);
  const causes = [...groupBy(failures, ({ name }) => name)].map(([name, own]): Cause => {
    const blamed = own
      .map((each) => ({ each, fitness: fitness(each) }))
      .sort((a, b) => b.fitness - a.fitness || bySimplicity(a.each.case, b.each.case))
      .map(({ each }) => each);
    const kind = kindOf(name, blamed);
    const neverWorks = canShowAbsence(run) && blamed.some((each) => each.neverWorks);
    const absentPart = neverWorks ? partOf(name) : undefined;
    return {
      name,
      kind,
      rank: 0,
      harm: harmOf(blamed, absentPart !== undefined, hasProbes),
      neverWorks,
      absentPart,
      blamed,
      failures: blamed.map((each) => each.case.result),
      passage: (kind === "rule" ? undefined : passageOfCapability(name)) ?? blamed[0]?.case.passages[0],
    };
  });
  causes.sort((a, b) => b.failures.length - a.failures.length);
  const ranked = causes.toSorted((a, b) => HARMS.indexOf(a.harm) - HARMS.indexOf(b.harm) || weightOf(b) - weightOf(a));
  return causes.map((cause) => ({ ...cause, rank: ranked.indexOf(cause) + 1 }));
}

function weightOf({ failures }: Cause): number {
  return failures.filter(isWeighty).length;
}

/** How well a failure serves as the example of its cause. */
function fitness(blamed: Blamed): number {
  const { name, way, turn, case: each } = blamed;
  const { result, study, subjects, tests, passages } = each;
  const merits = [
    result.tier !== "erratum",
    isWeighty(result),
    spoilsText(blamed),
    result.probe !== undefined && isAnswered(each),
    way === AS_USUAL,
    !subjects.isAboutSyntax || subjects.constructs.includes(name),
    turn?.event?.argument === undefined,
    circumstancesOf(study, turn).every((feature) => feature === name),
    subjects.chief === name || passages[0] === passageOfCapability(name),
    turn !== undefined && exampleOf(each, turn) !== undefined,
    tests.includes(name),
  ];
  return merits.reduce((sum, merit) => sum * 2 + Number(merit), 0);
}

/** The scenario that uses the fewest commands; then the one nearest the top of its file. */
function bySimplicity(a: Case, b: Case): number {
  const size = ({ study, result }: Case): number =>
    result.probe ? 0 : new Set(study.turns.flatMap(({ commands }) => commands)).size + study.settings.size;
  return size(a) - size(b) || a.result.line - b.result.line;
}

function kindOf(name: string, blamed: readonly Blamed[]): CauseKind {
  if (featureNamed(name) || (isOfInitFile(name) && passageNamed(name))) return "feature";
  if (blamed.every((each) => each.case.result.rule === name)) return "rule";
  const isSet = blamed.some((each) => each.case.study.settings.has(name));
  return isSet || passageNamed(name)?.entry?.kind === "variable" ? "variable" : "command";
}
