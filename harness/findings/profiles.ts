import type { Edition } from "../features/editions";
import { PASSAGES } from "../features/passages";
import type { Profile } from "../features/profiles";
import type { ScenarioResult } from "../model/results";
import type { Turn } from "./account";
import { describeKey } from "./default-keys";
import { needsAnyOf } from "./parts";
import { studyOf, type Study } from "./study";
import { commandKeyOf } from "./uses";

/** "Readline Interaction" and the nodes below it. */
const INTRODUCTION = new Set(
  PASSAGES.map(({ id }) => id).filter((id) =>
    /^(interaction|essentials|movement|killing|arguments|searching)\./.test(id),
  ),
);

/** The keys that the manual's introduction teaches, besides those that type text or an argument. */
const TAUGHT_KEYS = new Set(
  "RET LFD C-b C-f DEL C-h C-d C-_ C-a C-e M-f M-b C-l C-k M-d M-DEL C-w C-y M-y C-r C-s C-g".split(" "),
).add("C-x C-u");

/** The profiles that a scenario counts in: none, unless it is a probe or one of conformance. */
export function profilesOf(
  { steps, tier, probe }: Pick<ScenarioResult, "steps" | "tier" | "probe">,
  passages: readonly string[],
  edition: Edition,
): Profile[] {
  // A probe repeats what other rules ask, and would count twice in their profiles.
  if (probe) return ["everyday"];
  if (tier !== "manual") return [];
  if (needsAnyOf(["init-file", "bindings"], steps, edition)) return ["custom"];
  if (needsAnyOf(["vi"], steps, edition)) return ["vi"];
  const isIntroduced = passages.some((id) => INTRODUCTION.has(id));
  return isIntroduced && usesOnlyTaughtKeys(studyOf(steps, edition)) ? ["essentials", "emacs"] : ["emacs"];
}

function usesOnlyTaughtKeys(study: Study): boolean {
  const isTaught = (turn: Turn): boolean =>
    !turn.event || turn.event.command === "self-insert" || TAUGHT_KEYS.has(describeKey(commandKeyOf(study, turn)));
  return study.turns.every(isTaught);
}
