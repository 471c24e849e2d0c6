import { describeActions, pause } from "../../steps/data/action";
import type { Check } from "../../steps/data/check";
import type { WrittenScenario } from "../../steps/writing";
import { bellChecks, exitChecks, highlightChecks, screenCheck } from "../model/expecting";
import { joinKeys } from "../model/joining-keys";
import type { Aspect } from "../model/observation";
import { plural } from "../support/words";
import { checking, doing, readingOf, withoutIdlePaths } from "../traces/to-scenario";
import type { Group } from "./groups";
import { actionsOf, keysOf, setupOf } from "./sequence";
import type { Finding } from "./trial";

const NOUNS: Record<Aspect, string> = {
  exit: "The exit",
  accepted: "The accepted lines",
  screen: "The screen",
  cursor: "The cursor",
  highlight: "The highlight",
  bell: "The bell",
};
const KEYS_IN_A_NAME = 6;

export function titleOf({ aspects: [aspect = "screen"], sequence }: Finding): string {
  const keys = keysOf(sequence).map(({ action }) => action);
  if (keys.length === 0) return `${NOUNS[aspect]} at the start`;
  const shown = `${keys.length > KEYS_IN_A_NAME ? "… " : ""}${describeActions(joinKeys(keys.slice(-KEYS_IN_A_NAME)))}`;
  return `${NOUNS[aspect]} after ${shown}${sequence.vi ? " in vi mode" : ""}`;
}

export function originOf({ count, recipe }: Group): string {
  return `${plural(count, "sequence")}, such as ${recipe.profile} ${recipe.number}`;
}

function checksOf({ aspects, seen: [a, b], sequence }: Finding, plainPrompt?: string): Check[] {
  const differs = (...wanted: Aspect[]): boolean => wanted.some((aspect) => aspects.includes(aspect));
  return [
    ...(a.end || differs("exit") ? exitChecks(a) : []),
    screenCheck(a, readingOf(sequence.setup, plainPrompt), differs("screen", "cursor") ? b : undefined),
    ...(differs("accepted") ? [{ kind: "accepted", lines: a.accepted ?? [] } as const] : []),
    ...(differs("highlight") && !differs("screen") ? highlightChecks(a, b) : []),
  ];
}

/** A scenario whose checks are what A showed, and which B fails. `number` keeps its name unique. */
export function scenarioOf(group: Group, number: number, plainPrompt?: string): WrittenScenario {
  const { sequence, seen, aspects } = group.example;
  const keys = keysOf(sequence);
  const last = keys.pop();
  // `the bell rings` looks at the latest step only. So the last key has its own, and across a wait the bells are counted.
  const isCounted = last?.pauseMs !== undefined && seen[0].bell !== seen[1].bell;
  const steps = [
    ...doing(keys.flatMap(actionsOf)),
    ...doing(last ? [last.action] : []),
    ...checking(...(aspects.includes("bell") && !isCounted ? bellChecks(...seen) : [])),
    ...doing(pause(last?.pauseMs)),
    ...(isCounted ? checking({ kind: "bells", count: seen[0].bellsSoFar }) : []),
    ...checking(...checksOf(group.example, plainPrompt)),
  ];
  return {
    name: `${number}. ${titleOf(group.example)}`,
    comment: originOf(group),
    statements: [{ setup: withoutIdlePaths(setupOf(sequence), [steps, seen[1].rows]) }, ...steps],
  };
}
