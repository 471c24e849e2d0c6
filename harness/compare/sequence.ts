import { bytesOf, keyOf, pause, press, TIMER_PAUSE_MS, type Action } from "../../steps/data/action";
import type { Need } from "../../steps/data/script";
import { setupWith, STABLE_PATHS, VI_MODE, type Setup } from "../../steps/data/setup";
import { keyName } from "../../steps/keys/key-names";
import { spell } from "../../steps/keys/notation";
import { acceptRisk } from "../plain/accepting";
import { programRisk } from "../plain/program-names";
import type { Target } from "../targets/target";

/** An ESC that is sent in one write with the key after it, so that no editor has to wait to know what it means. */
export const QUICK_ESCAPE: Action = { kind: "send", text: "{ESC}" };
const ESC = press("ESC");

export function isQuickEscape(action: Action | undefined): boolean {
  return action?.kind === "send" && action.text === "{ESC}";
}

/** A set-up and keys, one to an action. Any of its parts can be left out without making the rest depend on timing. */
export interface Sequence {
  setup: Setup;
  vi: boolean;
  /** The init file, in pieces of one or more lines. */
  init: string[];
  actions: Action[];
}

export function setupOf({ setup, vi, init }: Sequence): Setup {
  const initFile = init.map((piece) => `${piece}\n`).join("");
  return setupWith({ environment: STABLE_PATHS }, setup, vi ? VI_MODE : {}, { initFile });
}

/** One write or resize of a sequence, after which the editors are compared. */
export interface SentKey {
  action: Action;
  /** Present where the key may start an editor's timer. */
  pauseMs?: number;
  /** How many of the sequence's actions have been used up by then. */
  actionsUsed: number;
}

export const actionsOf = ({ action, pauseMs }: SentKey): Action[] => [action, ...pause(pauseMs)];

/** ESC and a key in one write, unless the two would be the start of an arrow key. */
function afterEscape(key: string | undefined): Action | undefined {
  if (key === undefined || key === "[" || key === "O") return undefined;
  const bytes = bytesOf([press("ESC", key)]);
  const name = keyName(bytes);
  return name === undefined ? { kind: "send", text: spell(bytes) } : press(name);
}

export function keysOf({ actions, init }: Sequence): SentKey[] {
  const startsTimer = init.some((piece) => /blink-matching-paren/i.test(piece)) ? /[\x1b)\]}]$/ : /\x1b$/;
  const keys: SentKey[] = [];
  for (let index = 0; index < actions.length; index++) {
    const given = actions[index] ?? ESC;
    const joined = isQuickEscape(given) ? afterEscape(keyOf(actions[index + 1])) : undefined;
    if (joined) index++;
    const action = joined ?? (isQuickEscape(given) ? ESC : given);
    const pauseMs = startsTimer.test(bytesOf([action]).toString("latin1")) ? TIMER_PAUSE_MS : undefined;
    keys.push({ action, pauseMs, actionsUsed: index + 1 });
  }
  return keys;
}

/** Whether the sequence can be sent to both targets without making one execute a line against the user's will, or a program. */
export function isSafe(sequence: Sequence, targets: readonly Target[]): boolean {
  const isRisky = (target: Target): boolean => {
    const script = { ...sequence, setup: setupOf(sequence), checks: [] };
    return (acceptRisk(script, target) ?? programRisk(script, target)) !== undefined;
  };
  return !targets.filter(({ plain }) => plain).some(isRisky);
}

/** Whether both targets can be set up with this. A plain program would have to execute random history. */
export function canHave(need: Need, targets: readonly Target[]): boolean {
  return targets.every(({ lacks, plain }) => !lacks.includes(need) && (need !== "history" || !plain));
}
