// What a scenario shows to work. A key counts only if it changed something in the reference, and the editor followed.
import type { Check } from "../../steps/data/check";
import { argumentCommandOf, isSameMoment, signsOf, type Turn } from "./account";
import { AS_USUAL, facetOf, FOR_YANKING, ON_ANOTHER_KEY, splitFacet } from "./capabilities";
import { checkedFeatureOf, type Case } from "./case";
import { split } from "./effects";
import type { Study } from "./study";
import {
  circumstancesOf,
  commandsOf,
  isBoundByStep,
  isSearch,
  isTyping,
  killsFor,
  partsOf,
  pressesSpecialKey,
  wayOf,
} from "./uses";
import { changesDefault } from "./variables";

const known = new WeakMap<Case, Set<string>>();

/** The commands with their ways, the parts and the variables. */
export function shownToWork(each: Case): Set<string> {
  const working =
    known.get(each) ??
    new Set([...followedTurns(each).flatMap((turn) => usesOf(each.study, turn)), ...vouchedFor(each)]);
  known.set(each, working);
  return working;
}

export function allShownToWork(each: Case): string[] {
  return [...shownToWork(each), ...surroundingsShownToWork(each)];
}

/** The init file and the circumstances. They matter only for telling the causes of failures, and cost more to learn. */
function surroundingsShownToWork(each: Case): string[] {
  const { study, result } = each;
  const followed = followedTurns(each);
  const needsInitFile = ({ last, after }: Turn): boolean => study.withoutInitFile()[last]?.line !== after;
  const needing = study.hasOwnInitFile ? followed.filter(needsInitFile) : [];
  // An editor that binds nothing types its keys too, and may never mark a directory.
  const isRebound = (turn: Turn): boolean =>
    turn.event?.macro !== undefined || (!isTyping(turn) && wayOf(study, turn) === ON_ANOTHER_KEY);
  const ofInitFile = [
    ...(needing.length > 0 ? ["init-file"] : []),
    ...(needing.some(isRebound) ? ["init.binding"] : []),
  ];
  if (result.outcome !== "passed") return ofInitFile;
  const checked = study.script.checks.filter(asksForSomething).flatMap(({ kind }) => checkedFeatureOf(kind) ?? []);
  return [...ofInitFile, ...checked, ...study.turns.flatMap((turn) => circumstancesOf(study, turn))];
}

function asksForSomething(check: Check): boolean {
  return "wanted" in check
    ? check.wanted
    : "count" in check
      ? check.count > 0
      : !("text" in check) || check.text !== "";
}

function followedTurns(each: Case): Turn[] {
  const { study, result, comparison } = each;
  if (study.firstDoubtfulStep <= (result.failedStep ?? Number.MAX_VALUE)) return [];
  const turns =
    result.outcome === "passed" ? study.turns.filter((turn) => isChecked(each, turn)) : comparison?.followed;
  return (turns ?? []).filter(
    (turn) => turn.before !== turn.after && !pressesSpecialKey(study, turn) && showsItsCommand(study, turn),
  );
}

/** A plain paste is the same as typing, a bound key may do this anyway, and a job may be done by another key. */
function showsItsCommand(study: Study, { last, event }: Turn): boolean {
  const { action } = study.inputs[last] ?? {};
  if (event?.command === "bracketed-paste-begin") return /[^\P{Cc}\t\x1b]/u.test(event.keys);
  const isBound = event?.command !== undefined && isBoundByStep(study, event.command);
  if (isBound) return !isSameMoment(study.withoutBindings()[last], study.moments[last]);
  return !(action?.kind === "press" && action.job);
}

/** In a scenario that passed: its tags say that it rests on the turn, or a check came before any other command. */
function isChecked({ study, tests }: Case, turn: Turn): boolean {
  return turn.commands.some((name) => tests.includes(name)) || isCheckedNext(study, turn);
}

function isCheckedNext(study: Study, turn: Turn): boolean {
  const next = study.turns.find((later) => later.first > turn.last && later.event && !isTyping(later));
  const between = study.statements.slice(study.inputs[turn.last]?.step, study.inputs[next?.first ?? Infinity]?.step);
  return between.some((statement) => "check" in statement && ["line", "screen"].includes(statement.check.kind));
}

/** Whether it passed with no look at the line on both sides of the command, so that two faults may have cancelled out. */
export function mayPassByAccident({ study, result }: Case, name: string): boolean {
  const isEdit = (turn: Turn): boolean => !isTyping(turn) && split(turn.before).text !== split(turn.after).text;
  const isUnwatched = (turn: Turn): boolean => {
    const earlier = study.turns.findLast((other) => other.last < turn.first && isEdit(other));
    return turn.before !== turn.after && !(isCheckedNext(study, turn) && (!earlier || isCheckedNext(study, earlier)));
  };
  return (
    result.outcome === "passed" && study.turns.filter(({ commands }) => commands.includes(name)).every(isUnwatched)
  );
}

function usesOf(study: Study, turn: Turn): string[] {
  const { event } = turn;
  if (!event) return [];
  const counter = argumentCommandOf(event);
  const start = study.startOfCommand(turn);
  const matters = (first: number, last: number): boolean =>
    study.withoutInputs(first, last)[turn.last]?.line !== turn.after;
  const isCounted = counter !== undefined && start > turn.first && matters(turn.first, start - 1);
  // C-v x types an x with or without C-v, and a key that ends a search may be taken by the search.
  if (start < turn.last && !matters(start, start)) return [];
  const own = [event.command, event.motion?.command, isCounted ? counter : undefined];
  const isOwn = (capability: string): boolean =>
    event.macro !== undefined || event.isFromMacro || own.includes(splitFacet(capability)[0]);
  // Typing and rubbing out are the same in vi's insert mode as in emacs mode.
  const isViItself = event.keymap === "vi-command" || event.command === "vi-movement-mode";
  return [
    ...commandsOf(study, turn).filter(isOwn),
    ...(isCounted ? [facetOf(counter, AS_USUAL)] : []),
    ...partsOf(study, turn).filter((part) => part !== "vi-mode" || isViItself),
    ...killsFor(study, turn).map((kill) => facetOf(kill.event?.command ?? "", FOR_YANKING)),
  ];
}

/** What leaves the line as it is, such as setting the mark or listing completions, can be known only by the tags. */
function vouchedFor({ study, result, tests, subjects }: Case): string[] {
  if (result.outcome !== "passed") return [];
  const unseen = study.turns.filter(
    (turn) => turn.before === turn.after && !isTyping(turn) && !pressesSpecialKey(study, turn),
  );
  const commands = unseen.flatMap((turn) => {
    // A search that is given up leaves the line as it was, which it would not do if C-g were ignored.
    const isNeeded = (name: string): boolean => tests.includes(name) || (name === "abort" && isSearch(turn));
    const named = commandsOf(study, turn).filter(isNeeded);
    if (named.length === 0 || !achievesSomething(study, turn)) return [];
    const facets = named.map((name) => facetOf(name, name === turn.event?.command ? wayOf(study, turn) : AS_USUAL));
    return [...named, ...facets, ...partsOf(study, turn).filter((part) => part !== "vi-mode")];
  });
  const variables = subjects.variables.filter((name) => tests.includes(name) && changesDefault(study, name));
  return [
    ...commands,
    ...[...subjects.unreported, ...variables].flatMap((name) => [name, facetOf(name, AS_USUAL)]),
    ...(variables.length > 0 ? ["init-file"] : []),
    ...subjects.constructs,
  ];
}

/** The turn did something out of sight, as opposed to being refused or having nothing to work on. */
function achievesSomething(study: Study, turn: Turn): boolean {
  const signs = signsOf(study.moments, turn);
  if (turn.event?.command === "abort" || signs.some(({ kind }) => kind !== "bell")) return true;
  const looksBeyondLine = study.script.checks.some(({ kind }) => kind !== "line" && kind !== "bell");
  if (signs.length === 0 && looksBeyondLine) return true;
  const without = study.withoutInputs(turn.first, turn.last);
  return study.moments.some((moment, index) => index > turn.last && !isSameMoment(moment, without[index]));
}
