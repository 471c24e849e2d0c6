// How much a cause hurts the people who use an editor.
import type { Blamed } from "./blame";
import { isWeighty } from "./case";
import { describeKey } from "./default-keys";
import { changeBetween, showsAllOf } from "./effects";
import { EVERYDAY_KEYS } from "../features/everyday";
import { isDrawnAsItIs } from "./study";
import { circumstancesOf, commandKeyOf, isTyping } from "./uses";

/** The worst first. */
export const HARMS = ["lost or garbled text", "everyday", "conformance", "absent part", "fidelity"] as const;
export type Harm = (typeof HARMS)[number];

/** The causes that take in text, as opposed to editing it. */
const HANDLE_TEXT = ["self-insert", "bracketed-paste-begin", "non-ascii-text", "wrapping"];

/** Results that are older than the probes have only the other scenarios to tell an everyday fault by. */
export function harmOf(blamed: readonly Blamed[], isAbsentPart: boolean, hasProbes: boolean): Harm {
  const weighty = blamed.filter((each) => isWeighty(each.case.result));
  const holds: Record<Harm, boolean> = {
    "lost or garbled text": blamed.some(({ name }) => name === "staying-alive") || weighty.some(spoilsText),
    everyday: !isAbsentPart && weighty.some(hasProbes ? isProbe : isOnEverydayKey),
    conformance: !isAbsentPart && weighty.length > 0,
    "absent part": weighty.length > 0,
    fidelity: true,
  };
  return HARMS.find((harm) => holds[harm]) ?? "fidelity";
}

/** Ordinary text was typed or pasted, and the line does not show it. */
export function spoilsText({ name, comparison, turn, hasParted, case: { study } }: Blamed): boolean {
  if (!turn || !hasParted || !HANDLE_TEXT.includes(name) || study.hasOwnInitFile) return false;
  const isText = (isTyping(turn) || study.inputs[turn.last]?.action.kind === "paste") && isDrawnAsItIs(turn.after);
  const isOrdinary = circumstancesOf(study, turn).every((feature) => HANDLE_TEXT.includes(feature));
  const line = comparison.lineAfter(turn);
  const isSpoilt = line !== undefined && !showsAllOf(line, turn.after);
  return isText && isOrdinary && isSpoilt && changeBetween(turn.before, turn.after).kind === "inserts";
}

const isProbe = ({ case: { result } }: Blamed): boolean => result.probe !== undefined;

function isOnEverydayKey({ name, case: { study }, turn, hasParted }: Blamed): boolean {
  if (!turn?.event || !hasParted || turn.event.command !== name) return false;
  const { keymap, argument, keys } = turn.event;
  const key = commandKeyOf(study, turn);
  const isPlain =
    keymap === "emacs" && argument === undefined && keys === key && circumstancesOf(study, turn).length === 0;
  return (
    isPlain &&
    !study.reliesOnThePast(turn) &&
    EVERYDAY_KEYS.some((everyday) => everyday.key === describeKey(key) && everyday.command === name)
  );
}
