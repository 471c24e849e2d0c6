import { plural } from "../support/words";
import type { Step, WrittenScenario } from "../traces/gherkin";
import { describeStrokes } from "../traces/moves";
import type { Aspect } from "../traces/observation";
import { acceptedCheck, actionSteps, bellChecks, exitChecks, highlightChecks } from "../traces/scenario-steps";
import { screenCheck, setupSteps } from "../traces/scenario-steps";
import type { Group } from "./groups";
import { setupOf, strokesOf } from "./sequence";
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
/** A flash lasts a tenth of a second. */
const FLASH_PAUSE_MS = 300;

export function titleOf({ aspects: [aspect = "screen"], sequence }: Finding): string {
  const strokes = strokesOf(sequence).map((stroke) => ({ ...stroke, pauseMs: 0 }));
  if (strokes.length === 0) return `${NOUNS[aspect]} at the start`;
  const keys = `${strokes.length > KEYS_IN_A_NAME ? "… " : ""}${describeStrokes(strokes.slice(-KEYS_IN_A_NAME))}`;
  return `${NOUNS[aspect]} after ${keys}${sequence.vi ? " in vi mode" : ""}`;
}

export function originOf({ count, recipe }: Group): string {
  return `${plural(count, "sequence")}, such as ${recipe.profile} ${recipe.number}`;
}

function checksOf({ aspects, seen: [a, b], sequence }: Finding, plainPrompt?: string): Step[] {
  const differs = (...wanted: Aspect[]): boolean => wanted.some((aspect) => aspects.includes(aspect));
  return [
    ...(a.end || differs("exit") ? exitChecks(a.end) : []),
    screenCheck(a, { prompt: sequence.setup.prompt, plainPrompt }, differs("screen", "cursor") ? b : undefined),
    ...(differs("accepted") ? [acceptedCheck(a.accepted ?? [])] : []),
    ...(differs("highlight") && !differs("screen") ? highlightChecks(a, b) : []),
  ];
}

/** A scenario whose checks are what A showed, and which B fails. `number` keeps its name unique. */
export function scenarioOf(group: Group, number: number, plainPrompt?: string): WrittenScenario {
  const { sequence, seen, aspects } = group.example;
  const strokes = strokesOf(sequence);
  const last = strokes.pop();
  const checks = (steps: Step[]): WrittenScenario["steps"] => steps.map((step) => ({ ...step, isCheck: true }));
  const pauseMs = last?.pauseMs ?? (seen[0].flash ? FLASH_PAUSE_MS : undefined);
  // `the bell rings` looks at the latest step only. So the last key has its own, and across a wait the bells are counted.
  const alerts = aspects.includes("bell") ? bellChecks(...seen) : [];
  const isCounted = last?.pauseMs !== undefined && seen[0].bell !== seen[1].bell;
  const steps = [
    ...actionSteps(strokes),
    ...actionSteps(last ? [{ ...last, pauseMs: 0 }] : []),
    ...checks(isCounted ? [] : alerts),
    ...(pauseMs ? [{ text: `I wait ${pauseMs} ms` }] : []),
    ...checks(isCounted ? [{ text: `the bell has rung ${plural(seen[0].bellsSoFar, "time")}` }] : []),
    ...checks(checksOf(group.example, plainPrompt)),
  ];
  return {
    name: `${number}. ${titleOf(group.example)}`,
    comments: [originOf(group)],
    given: setupSteps(setupOf(sequence), JSON.stringify([steps, sequence.setup.history, seen[1].rows])),
    steps,
  };
}
