// What the support table says beside a status.
import type { Results, ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import { clip } from "../support/text";
import type { Turn } from "./account";
import type { Blamed } from "./blame";
import { capabilityProbedBy, featureNamed, FOR_YANKING, isOnUsualKey } from "./capabilities";
import type { Cause } from "./causes";
import { describeEffect } from "./effects";
import { everydayOf, type Everyday } from "./everyday";
import { describeExample, exampleOf } from "./example";
import { isBoundByStep, killsFor } from "./uses";

const LONGEST_TEXT = 60;
const MOST_KEYS_BETWEEN = 8;

/** What `rlconform keys` says of the everyday key or feature on which this failure is a probe. */
export function findingFor(
  { name, case: { result } }: Blamed,
  run: Results,
): Everyday["keys" | "features"][number] | undefined {
  if (capabilityProbedBy(result.probe) !== name) return undefined;
  const { keys, features } = everydayOf(run);
  return [...keys, ...features].find(({ failures }) => failures.includes(result.id));
}

/** What goes wrong, in a few words, if the failure shows that plainly. */
function faultIn(
  { name, way, comparison, turn, hasParted, isIgnored, case: each }: Blamed,
  isMissing: boolean,
): string | undefined {
  if (isMissing && isBoundByStep(each.study, name)) return "binding a key to it has no effect";
  const kill = way === FOR_YANKING && turn && killsFor(each.study, turn).find(({ event }) => event?.command === name);
  if (kill) return `what ${comparison.keysOf(kill)} deletes cannot be yanked`;
  if (isIgnored && each.study.settings.has(name)) return isMissing ? "setting it has no effect" : undefined;
  if (!turn || turn.event?.command !== name || !comparison.startsAlike(turn)) return undefined;
  const effect = comparison.effectOf(turn);
  // What the last key of a search did says nothing of its first.
  const isOfLaterKey = effect?.kind === "enters" && turn.first < turn.last;
  if (isMissing) return effect && !isOfLaterKey ? `it ${describeEffect(effect)}` : undefined;
  const commandKey = each.study.startOfCommand(turn);
  if (!hasParted || commandKey === turn.first || effect?.kind === "nothing") return undefined;
  const withoutArgument = each.study.withoutInputs(turn.first, commandKey - 1);
  return comparison.matches(turn, withoutArgument) ? "it ignores this numeric argument" : undefined;
}

/** The failure as a before and after; or, if it is not in the line, as the check that failed. */
function instanceOf(fault: Blamed): string {
  const { case: each, turn, hasParted } = fault;
  const { failure } = each.result;
  // The values of an outline's example only repeat what follows.
  const name = each.result.name.replace(/ \[.*\]$/s, "");
  const example = turn && hasParted ? exampleOf(each, turn, startOfExample(fault)) : undefined;
  if (example) return `In "${name}", ${describeExample(example)}`;
  const { message = "", expected, actual } = failure ?? {};
  const isShort = (text: string | undefined): boolean => !!text && text.length <= LONGEST_TEXT && !text.includes("\n");
  return `In "${name}", ${message}${isShort(expected) && isShort(actual) ? `: ${actual} (Readline: ${expected})` : ""}`;
}

/** Where a fault shows only at a later key, the example starts at the command's own key, if that is near. */
function startOfExample({ name, comparison, turn }: Blamed): Turn | undefined {
  const { first = 0 } = turn ?? {};
  const use = comparison.turns.findLast((earlier) => earlier.first <= first && earlier.commands.includes(name));
  return use && first - use.first <= MOST_KEYS_BETWEEN ? use : turn;
}

const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

/** What goes wrong. `faults` has the best example first, but what a missing command's key does may show in another. */
export function summaryOf(faults: readonly Blamed[], isMissing: boolean): string | undefined {
  const telling = isMissing ? faults.filter(({ way }) => isOnUsualKey(way)) : [];
  return [...faults.slice(0, 1), ...telling].map((fault) => faultIn(fault, isMissing)).find(Boolean);
}

export function noteOnFaults(faults: readonly Blamed[], isMissing: boolean, run: Results): string {
  const [first] = faults;
  if (!first) return "";
  const { note, example } = faults.map((fault) => findingFor(fault, run)).find(Boolean) ?? {};
  if (note) return [sentence(note), ...(example ? [describeExample(example)] : [])].join(" ");
  const summary = summaryOf(faults, isMissing);
  return [...(summary ? [sentence(summary)] : []), instanceOf(first)].join(" ");
}

/** `others` are its failures on other keys than its default one, and in the other mode. */
export function noteOnOtherWays(others: readonly Blamed[]): string {
  const ways = [...new Set(others.map(({ way }) => way))];
  return ways.length > 0 ? `As in Readline here, but it fails ${ways.join(", and ")}.` : "As in Readline.";
}

/** `isNeeded` says that the command cannot do without the blocker, as opposed to its scenarios using that. */
export function noteOnBlocked(
  blocker: Cause | undefined,
  hidden: readonly ScenarioResult[],
  run: Results,
  isNeeded: boolean,
): string {
  if (blocker?.absentPart && isNeeded) return `It needs ${blocker.absentPart}, which no scenario shows to work.`;
  if (blocker?.kind === "rule") return `Its scenarios fail on the rule "${run.rules[blocker.name]}".`;
  const title = blocker && featureNamed(blocker.name)?.title.replace(/^./, (first) => first.toLowerCase());
  if (blocker) return `Its scenarios rest on ${title ?? blocker.name}, which fails in them.`;
  const reasons = groupBy(
    hidden.flatMap(({ reason }) => reason ?? []),
    String,
  );
  const [commonest] = [...reasons].sort(([, a], [, b]) => b.length - a.length);
  if (commonest) return `Its scenarios are untestable: ${clip(commonest[0], 200)}.`;
  return "No scenario of this run shows it doing anything.";
}
