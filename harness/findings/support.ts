import { passageNamed, PASSAGES } from "../features/passages";
import type { Results, ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import type { Blamed } from "./blame";
import { FOR_YANKING } from "./capabilities";
import type { Case } from "./case";
import type { Cause } from "./causes";
import { defaultKeyOf } from "./default-keys";
import { dossiersOf, keepsItsDefault, type Dossier } from "./dossiers";
import { noteOnBlocked, noteOnFaults, noteOnOtherWays } from "./notes";
import { mayPassByAccident } from "./working";

export const STATUSES = ["complete", "partial", "missing", "blocked"] as const;
export type Status = (typeof STATUSES)[number];

/** How far an editor has one variable, or one command on its default key in its own mode. */
export interface Support {
  name: string;
  kind: "command" | "variable";
  status: Status;
  /** The scenarios in which it did as in Readline. */
  passed: number;
  /** Those, and the ones that fail because of it; or, if it is blocked, the ones that could not show it. */
  total: number;
  /** The cause that hides it; absent if it is blocked because its scenarios could not be run. */
  blockedBy?: string;
  note: string;
  /** The ids of the failures that its status rests on, the best example first. */
  failures: string[];
}

const ORDER = new Map(PASSAGES.map(({ id }, position) => [id, position]));

/** In the manual's order, and then what the manual does not list. */
export function bySupportOrder(a: { name: string }, b: { name: string }): number {
  const position = (name: string): number => ORDER.get(name) ?? ORDER.size;
  return position(a.name) - position(b.name) || Number(a.name > b.name) - Number(a.name < b.name);
}

/** Each command and variable that some scenario of the run is about. */
export function supportOf(cases: readonly Case[], causes: readonly Cause[], run: Results): Support[] {
  const causeOf = new Map(causes.flatMap((cause) => cause.failures.map((failure) => [failure, cause])));
  const dossiers = dossiersOf(cases, causes);
  const entries = dossiers.map((dossier): Support => {
    const { name, kind, worked } = dossier;
    const witness = unreliableWitnessOf(dossier, dossiers, causes);
    const blocker = absentPartFor(dossier, causes) ?? witness;
    const isHidden = blocker !== undefined || worked.length + dossier.faults.length === 0;
    return { name, kind, ...(isHidden ? blocked(dossier, causeOf, run, blocker) : judged(dossier, run)) };
  });
  return entries.sort(bySupportOrder);
}

type Judgement = Omit<Support, "name" | "kind">;

/** A command that plainly does something else in this share of its scenarios passes the others by accident. */
const NEARLY_ALL = 0.85;

function judged({ name, worked, faults, otherFaults }: Dossier, run: Results): Judgement {
  const total = worked.length + faults.length;
  const failures = faults.map((each) => each.case.result.id);
  if (faults.length === 0)
    return { status: "complete", passed: total, total, note: noteOnOtherWays(otherFaults), failures };
  const verdicts = faults.flatMap((fault) => doesItsJob(fault) ?? []);
  const isOtherWay = verdicts.filter(Boolean).length * 2 > verdicts.length;
  const neverDoesItsJob = verdicts.length > 0 && !verdicts.includes(true);
  const isAccident =
    neverDoesItsJob &&
    (faults.length >= total * NEARLY_ALL ||
      faults.filter(doesAnotherJob).length > 2 * worked.length ||
      (!faults.some(doesAnotherJob) && worked.every((each) => mayPassByAccident(each, name))));
  const isMissing = isAccident || (worked.length === 0 && !isOtherWay);
  const note = noteOnFaults(faults, isMissing, run);
  if (isMissing) return { status: "missing", passed: 0, total: faults.length, note, failures };
  return { status: "partial", passed: worked.length, total, note, failures };
}

/** The commands that have a key only in a mode that another command begins. */
const MODE_BEGUN_BY: Record<string, string> = { "vi-overstrike": "vi-replace", "vi-overstrike-delete": "vi-replace" };

/** A command such as set-mark shows only through another. If that one is at fault itself, nothing can be said. */
function unreliableWitnessOf(
  { name, kind, worked, faults }: Dossier,
  all: readonly Dossier[],
  causes: readonly Cause[],
): Cause | undefined {
  const witnesses = faults.map(({ turn }) => turn?.event?.command);
  const showsItself = faults.some(({ turn }) => turn?.commands.includes(name));
  if (kind === "variable" || worked.length > 0) return undefined;
  const entry = causes.find((cause) => cause.name === MODE_BEGUN_BY[name]);
  if (entry) return entry;
  if (showsItself) return undefined;
  const isUnreliable = (other: Dossier): boolean =>
    other.faults.length > 0 && other.faults.length >= other.worked.length;
  const witness = all.find((other) => witnesses.includes(other.name) && isUnreliable(other));
  return causes.find((cause) => cause.name === witness?.name);
}

function blocked(
  { name, about }: Dossier,
  causeOf: ReadonlyMap<ScenarioResult, Cause>,
  run: Results,
  known?: Cause,
): Judgement {
  const hidden = about.map(({ result }) => result);
  const hiders = hidden.flatMap((result) => causeOf.get(result) ?? []).filter((cause) => cause.name !== name);
  const untestable = hidden.filter(({ outcome }) => outcome === "untestable");
  const blocker = known ?? (hiders.length >= untestable.length ? commonest(hiders) : undefined);
  const failures = hidden.filter((result) => blocker && causeOf.get(result) === blocker).map(({ id }) => id);
  const note = noteOnBlocked(blocker, hidden, run, known !== undefined);
  return { status: "blocked", passed: 0, total: hidden.length, blockedBy: blocker?.name, note, failures };
}

/** With no vi mode or no init file, a scenario of theirs that passes does so by accident. */
function absentPartFor({ name, kind, about, worked }: Dossier, causes: readonly Cause[]): Cause | undefined {
  const absent = causes.filter(({ absentPart }) => absentPart);
  if (absent.length === 0) return undefined;
  const keymap = kind === "command" ? defaultKeyOf(name)?.keymap : undefined;
  const isBound = ({ study }: Case): boolean => study.script.setup.bindings !== undefined || study.hasOwnInitFile;
  // Hosts bind the manual's commands. An editor may well do the job of another, under a name of its own.
  const isOnlyAName = !keymap && !passageNamed(name) && worked.length === 0 && about.every(isBound);
  const needs = [
    (kind === "variable" || name === "re-read-init-file" || isOnlyAName) && "init-file",
    (name.startsWith("vi-") || keymap?.startsWith("vi-")) && name !== "vi-editing-mode" && "vi-mode",
    kind === "command" && !keymap && about.every(isBound) && "init.binding",
  ];
  return absent.find((cause) => needs.includes(cause.name));
}

/** Whether the key does what Readline's does in another way, if the failure shows what it does. */
function doesItsJob(fault: Blamed): boolean | undefined {
  const { name, way, comparison, turn } = fault;
  if (way === FOR_YANKING) return true;
  if (keepsItsDefault(fault)) return false;
  return turn?.event?.command === name ? comparison.isSameJobAt(turn) : undefined;
}

/** Such a key may well give the right line now and then. One that does nothing cannot. */
function doesAnotherJob(fault: Blamed): boolean {
  const effect = fault.turn && fault.comparison.effectOf(fault.turn);
  return doesItsJob(fault) === false && effect?.kind !== "nothing" && fault.turn?.event?.argument === undefined;
}

function commonest(causes: readonly Cause[]): Cause | undefined {
  return [...groupBy(causes, ({ name }) => name).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}
