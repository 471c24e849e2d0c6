import type { Edition } from "../features/editions";
import { PASSAGES } from "../features/passages";
import type { Profile } from "../features/profiles";
import type { ScenarioResult } from "../model/results";
import { keysOf, usageOf, type Usage } from "./usage";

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

/** The profiles that a scenario counts in: none, unless it is one of conformance. */
export function profilesOf(
  { steps, tier }: Pick<ScenarioResult, "steps" | "tier">,
  passages: readonly string[],
  edition: Edition,
): Profile[] {
  if (tier !== "manual") return [];
  const usage = usageOf(steps, edition);
  const { capabilities, keystrokes } = usage;
  if (capabilities.has("init-file") || capabilities.has("init.binding")) return ["custom"];
  if (capabilities.has("vi-mode") || keystrokes.some(({ command }) => command === "vi-editing-mode")) return ["vi"];
  const isIntroduced = passages.some((id) => INTRODUCTION.has(id));
  return isIntroduced && usesOnlyTaughtKeys(usage) ? ["essentials", "emacs"] : ["emacs"];
}

function usesOnlyTaughtKeys({ keystrokes }: Usage): boolean {
  return keystrokes.every(
    ({ command, sequence }) =>
      command === "self-insert" || command === "digit-argument" || TAUGHT_KEYS.has(keysOf(sequence)),
  );
}
