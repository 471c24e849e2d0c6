import { DEFAULT_PROMPT } from "../harness/session/session";
import { acceptCause, acceptRisk, type Feed } from "../harness/targets/accepting";
import { NEEDS, type PlainProgram, type Target } from "../harness/targets/target";
import { widthOfText } from "../harness/terminal/emulator";
import type { Gift } from "./definition";
import type { Match } from "./vocabulary";

/** Why the target cannot be set up for a scenario with these steps; nothing if it can. */
export function untestableReason(steps: readonly Match[], target: Target): string | undefined {
  const lacking = target.lacks.find((need) => steps.some(({ definition }) => definition.needs === need));
  if (lacking) return NEEDS[lacking];
  return target.plain && reasonForPlain(steps, target, target.plain);
}

function reasonForPlain(steps: readonly Match[], target: Target, program: PlainProgram): string | undefined {
  const gifts = steps.flatMap((step) => step.definition.gives?.(...(step.values() as never[])) ?? []);
  const history = gifts.flatMap((gift) => gift.history ?? []);
  if (history.length > 0 && !program.allowAccept) {
    return "its history is made by entering lines, which it would execute; that needs --allow-accept";
  }
  if (history.some((entry) => /^\s*$|[\0-\x1f\x7f]/.test(entry.toString("latin1")))) {
    return "a history entry that is blank or has control characters cannot be typed in";
  }
  const feed = feedOf(gifts);
  const risk = acceptRisk(target, feed);
  if (risk) return risk;

  const readsRows = steps.some(({ definition }) => definition.readsRows);
  if (readsRows && acceptCause(feed, program)) return "its answer to an accepted line would be among the rows compared";
  const isPromptAsWide = widthOfText(program.prompt ?? "") === DEFAULT_PROMPT.length;
  if (!isPromptAsWide && gifts.some((gift) => gift.isResize)) {
    return `where the rows break depends on a prompt of ${DEFAULT_PROMPT.length} columns`;
  }
  return undefined;
}

function feedOf(gifts: readonly Gift[]): Feed {
  return {
    keys: Buffer.concat(gifts.flatMap((gift) => gift.keys ?? [])),
    initText: gifts.flatMap((gift) => gift.initText ?? []).join("\n"),
    variables: gifts.flatMap((gift) => gift.variable ?? []),
    eofKey: gifts.findLast((gift) => gift.eofKey !== undefined)?.eofKey,
  };
}
