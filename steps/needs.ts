import { DEFAULT_PROMPT, DEFAULT_SIZE } from "../harness/session/session";
import { acceptCause, acceptRisk, type Feed } from "../harness/targets/accepting";
import { NEEDS, type PlainProgram, type Target } from "../harness/targets/target";
import { widthOfText } from "../harness/terminal/emulator";
import type { Gift } from "./definition";
import type { Match } from "./vocabulary";

const TAB_WIDTH = 8;
/** A limit on the history, or a binding of one printing character. */
const BEARS_ON_TYPING = /history-size|^\s*"?[ -~]"?\s*:/im;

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
  if (history.length > 0 && BEARS_ON_TYPING.test(feed.initText ?? "")) {
    return "its init file would change the history as that is typed in";
  }
  const risk = acceptRisk(target, feed);
  if (risk) return risk;

  const exits = gifts.some((gift) => gift.isExit);
  const accepts = acceptCause(feed, program) !== undefined;
  if (exits && (history.length > 0 || /[\r\n]/.test(feed.keys.toString("latin1")))) {
    return "its exit status would depend on the lines that it has executed";
  }
  if ((exits || accepts) && steps.some(({ definition }) => definition.readsRows)) {
    return "its own output would be among the rows that are compared";
  }
  const shift = widthOfText(program.prompt ?? DEFAULT_PROMPT) - DEFAULT_PROMPT.length;
  return dependsOnPromptWidth(steps, gifts, shift)
    ? `where its text stands depends on a prompt of ${DEFAULT_PROMPT.length} columns`
    : undefined;
}

/** `shift` is how much wider the program's prompt is than the one that the scenario was written for. */
function dependsOnPromptWidth(steps: readonly Match[], gifts: readonly Gift[], shift: number): boolean {
  if (shift === 0) return false;
  const { keys, initText = "" } = feedOf(gifts);
  const showsTab = /[\x11\x16\x1b]\t/.test(keys.toString("latin1")) || /tab-insert|disable-completion/.test(initText);
  if (shift % TAB_WIDTH !== 0 && (showsTab || gifts.some((gift) => gift.pastesTab))) return true;
  const margin = DEFAULT_SIZE.columns - Math.max(shift, 0);
  if (!gifts.some(({ isResize, widestRow = 0 }) => isResize || widestRow >= margin)) return false;
  // `the line is` wraps its text after any prompt, but an init file may have the editor scroll or move by rows.
  const checks = steps.filter(({ definition }) => definition.kind === "check");
  return initText !== "" || checks.some(({ definition }) => !definition.phrase.startsWith("the line is"));
}

function feedOf(gifts: readonly Gift[]): Feed {
  return {
    keys: Buffer.concat(gifts.flatMap((gift) => gift.keys ?? [])),
    initText: gifts.flatMap((gift) => gift.initText ?? []).join("\n"),
    variables: gifts.flatMap((gift) => gift.variable ?? []),
    eofKey: gifts.findLast((gift) => gift.eofKey !== undefined)?.eofKey,
  };
}
