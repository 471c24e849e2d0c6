// What the support table says beside a status.
import { EVERYDAY_KEYS } from "../features/everyday";
import type { Results, ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import { clip } from "../support/text";
import type { Blamed } from "./blame";
import { FOR_YANKING } from "./capabilities";
import type { Cause } from "./causes";
import { describeEffect } from "./effects";
import { everydayOf, type Everyday, type Finding } from "./everyday";
import { describeExample, exampleOf } from "./example";
import { isBoundByStep, killsFor } from "./uses";

const LONGEST_TEXT = 60;

const everydays = new WeakMap<Results, Everyday>();

/** What `rlconform keys` says of the everyday key on which this failure is a probe. */
export function findingFor({ name, case: { result } }: Blamed, run: Results): Finding | undefined {
  if (!EVERYDAY_KEYS.some(({ key, command }) => key === result.probe?.of && command === name)) return undefined;
  const everyday = everydays.get(run) ?? everydayOf(run);
  everydays.set(run, everyday);
  const finding = everyday.keys.find(({ key }) => key === result.probe?.of);
  return finding?.failures.includes(result.id) ? finding : undefined;
}

/** What goes wrong, in a few words, if the failure shows that plainly. */
export function faultIn(
  { name, way, comparison, turn, hasParted, isIgnored, case: each }: Blamed,
  isMissing: boolean,
): string | undefined {
  if (isMissing && isBoundByStep(each.study, name)) return "binding a key to it has no effect";
  const kill = way === FOR_YANKING && turn && killsFor(each.study, turn).find(({ event }) => event?.command === name);
  if (kill) return `what ${comparison.keysOf(kill)} deletes cannot be yanked`;
  if (isIgnored && each.study.settings.has(name)) return isMissing ? "setting it has no effect" : undefined;
  if (!turn || turn.event?.command !== name) return undefined;
  const effect = comparison.effectOf(turn);
  if (isMissing) return effect && `it ${describeEffect(effect)}`;
  const commandKey = comparison.startOfCommand(turn);
  if (!hasParted || commandKey === turn.first || effect?.kind === "nothing") return undefined;
  const withoutArgument = each.study.withoutInputs(turn.first, commandKey - 1);
  return comparison.matches(turn, withoutArgument) ? "it ignores this numeric argument" : undefined;
}

/** The failure as a before and after; or, if it is not in the line, as the check that failed. */
function instanceOf({ case: each, turn, hasParted }: Blamed): string {
  const { failure } = each.result;
  // The values of an outline's example only repeat what follows.
  const name = each.result.name.replace(/ \[.*\]$/s, "");
  const example = turn && hasParted ? exampleOf(each, turn) : undefined;
  if (example) return `In "${name}", ${describeExample(example)}`;
  const { message = "", expected, actual } = failure ?? {};
  const isShort = (text: string | undefined): boolean => !!text && text.length <= LONGEST_TEXT && !text.includes("\n");
  return `In "${name}", ${message}${isShort(expected) && isShort(actual) ? `: ${actual} (Readline: ${expected})` : ""}`;
}

const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

/** `faults` has the best example first. */
export function noteOnFaults(faults: readonly Blamed[], isMissing: boolean, run: Results): string {
  const [first] = faults;
  if (!first) return "";
  const { note, example } = findingFor(first, run) ?? {};
  if (note) return [sentence(note), ...(example ? [describeExample(example)] : [])].join(" ");
  const fault = faultIn(first, isMissing);
  return [...(fault ? [sentence(fault)] : []), instanceOf(first)].join(" ");
}

/** `others` are its failures on other keys than its default one, and in the other mode. */
export function noteOnOtherWays(others: readonly Blamed[]): string {
  const ways = [...new Set(others.map(({ way }) => way))];
  return ways.length > 0 ? `As in Readline here, but it fails ${ways.join(", and ")}.` : "As in Readline.";
}

export function noteOnBlocked(blocker: Cause | undefined, hidden: readonly ScenarioResult[]): string {
  if (blocker?.absentPart) return `It needs ${blocker.absentPart}, which no scenario shows to work.`;
  if (blocker) return `Its scenarios rest on ${blocker.name}, which fails.`;
  const reasons = groupBy(
    hidden.flatMap(({ reason }) => reason ?? []),
    String,
  );
  const [commonest] = [...reasons].sort(([, a], [, b]) => b.length - a.length);
  if (commonest) return `Its scenarios are untestable: ${clip(commonest[0], 200)}.`;
  return "No scenario of this run shows it doing anything.";
}
