// The scenarios that speak for and against each command and variable.
import { passageNamed } from "../features/passages";
import { groupBy } from "../support/grouping";
import { signsOf, type Turn } from "./account";
import type { Blamed } from "./blame";
import { AS_USUAL, facetOf, featureNamed, isOnUsualKey } from "./capabilities";
import { isWeighty, type Case } from "./case";
import type { Cause } from "./causes";
import { isBoundByStep } from "./uses";
import { changesDefault } from "./variables";
import { shownToWork } from "./working";

export interface Dossier {
  name: string;
  kind: "command" | "variable";
  /** The scenarios that are about it, and those in which it worked. */
  about: Case[];
  worked: Case[];
  /** The failures that it causes on its default key in its own mode, the best example first; and elsewhere. */
  faults: Blamed[];
  otherFaults: Blamed[];
}

/** An erratum asks for what the manual denies, so it says nothing of an editor. */
export function dossiersOf(all: readonly Case[], causes: readonly Cause[]): Dossier[] {
  const cases = all.filter(({ result }) => result.tier !== "erratum");
  const claims = cases.flatMap((each) => [
    ...each.subjects.commands.map((name) => ({ name, isVariable: false, each })),
    ...each.subjects.variables.map((name) => ({ name, isVariable: true, each })),
  ]);
  const weighty = cases.filter(({ result }) => isWeighty(result));
  return [...groupBy(claims, ({ name }) => name)].flatMap(([name, own]): Dossier | [] => {
    if (featureNamed(name)) return [];
    const about = withoutSyntax(own.map(({ each }) => each));
    // What the manual leaves out is judged by what GNU Readline does.
    const inManual = about.filter(({ result }) => isWeighty(result));
    const relevant = inManual.length > 0 ? inManual : about;
    const blamed = causes.find((cause) => cause.name === name)?.blamed ?? [];
    if (own.some(({ isVariable }) => isVariable)) return ofVariable(name, relevant, blamed);
    const witnesses = inManual.length > 0 ? weighty : [...new Set([...weighty, ...about])];
    return ofCommand(name, relevant, witnesses, blamed);
  });
}

/** A scenario on how the init file is read takes any command or variable for its example. */
function withoutSyntax(about: Case[]): Case[] {
  const others = about.filter(({ subjects }) => !subjects.isAboutSyntax);
  return others.length > 0 ? others : about;
}

/** `witnesses` may use the command on their way to something else. */
function ofCommand(name: string, about: Case[], witnesses: readonly Case[], blamed: readonly Blamed[]): Dossier {
  const counted = new Set(witnesses);
  const failures = blamed.filter((each) => counted.has(each.case) && wasReached(each) && !isAboutVariable(each.case));
  const faults = failures.filter(({ way }) => isOnUsualKey(way));
  const faulty = new Set(faults.map((each) => each.case));
  const usual = facetOf(name, AS_USUAL);
  const deadKeys = faults.filter(keepsItsDefault).map((each) => boundKeys(each.case, name));
  const worked = witnesses.filter(
    (each) => shownToWork(each).has(usual) && !faulty.has(each) && !deadKeys.includes(boundKeys(each, name)),
  );
  return {
    name,
    kind: "command",
    about,
    worked,
    faults,
    otherFaults: failures.filter(({ way }) => !isOnUsualKey(way)),
  };
}

/** Such as whether a folder's name gets a slash, which is often the application's affair and not its key's. */
function isAboutVariable({ passages: [chief = ""] }: Case): boolean {
  return passageNamed(chief)?.entry?.kind === "variable";
}

/** A failure that shows before the command's key is pressed says nothing of the command. */
function wasReached({ name, comparison, turn, case: { subjects } }: Blamed): boolean {
  const isUse = ({ first, commands }: Turn): boolean => first <= (turn?.last ?? Infinity) && commands.includes(name);
  return comparison.turns.some(isUse) || subjects.unreported.includes(name) || name === "abort";
}

function boundKeys({ study }: Case, name: string): string | undefined {
  return study.script.setup.bindings?.find(({ command }) => command === name)?.keys.join(" ");
}

/** The key that a step bound went on doing what it does anyway. If it passes another scenario, that is by accident. */
export function keepsItsDefault({ name, case: { study }, comparison, turn, hasParted }: Blamed): boolean {
  if (!turn || turn.event?.command !== name || !isBoundByStep(study, name)) return false;
  const effect = comparison.effectOf(turn)?.kind;
  if (effect === "enters") return !signsOf(study.moments, turn).some(({ kind }) => kind === "accept");
  return hasParted && effect !== "nothing" && comparison.matches(turn, study.withoutBindings());
}

function ofVariable(name: string, about: Case[], blamed: readonly Blamed[]): Dossier {
  const faults = blamed.filter((each) => about.includes(each.case));
  const atDefault = about.filter(({ study }) => !changesDefault(study, name));
  const neverPass = (cases: Case[]): boolean =>
    cases.some(({ comparison }) => comparison) && !cases.some(({ result }) => result.outcome === "passed");
  // An editor that never marks a directory passes the scenario that turns the marks off.
  const isFixed = neverPass(atDefault) || neverPass(atDefault.filter(({ tests }) => tests.includes(name)));
  const worked = isFixed ? [] : about.filter((each) => shownToWork(each).has(name));
  return { name, kind: "variable", about, worked, faults, otherFaults: [] };
}
