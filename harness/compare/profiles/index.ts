import { press } from "../../../steps/data/action";
import type { Target } from "../../targets/target";
import { Draft, type Profile } from "../draft";
import { Random } from "../random";
import { canHave, isQuickEscape, isSafe, type Sequence } from "../sequence";
import { completion } from "./completion";
import { emacs } from "./emacs";
import { history } from "./history";
import { initFile } from "./init-file";
import { narrow, unicode } from "./narrow";
import { vi } from "./vi";

export const PROFILES = { emacs, vi, history, completion, narrow, unicode, "init-file": initFile } satisfies Record<
  string,
  Profile
>;
export type ProfileName = keyof typeof PROFILES;
export const PROFILE_NAMES = Object.keys(PROFILES) as ProfileName[];

/** All that it takes to make a sequence again. */
export interface Recipe {
  seed: string;
  profile: ProfileName;
  /** Counted from 1. */
  number: number;
  length: number;
}

/** Keys are drawn in excess when some must be left out. */
const EXCESS = 3;

/** The sequence of a recipe, without what either target cannot be set up for or must not be sent. */
export function generate({ seed, profile, number, length }: Recipe, targets: readonly Target[]): Sequence {
  const draft = new Draft(new Random(`${seed} ${profile} ${number}`));
  const generator = PROFILES[profile].begin(draft);
  const drawUpTo = (count: number): void => {
    while (draft.actions.length < count) generator(draft);
  };
  drawUpTo(length);
  if (!isSafe(draft, targets)) drawUpTo(length * EXCESS);

  const { setup } = draft;
  if (!canHave("history", targets)) setup.history = [];
  if (!canHave("words", targets)) setup.words = undefined;
  if (!canHave("prompt", targets)) setup.prompt = undefined;
  const sequence: Sequence = { setup, vi: draft.vi, init: [], actions: [] };
  if (!isSafe(sequence, targets)) setup.contents = {};
  const keepIfSafe = <Item>(list: Item[], item: Item): void => {
    list.push(item);
    if (!isSafe(sequence, targets)) list.pop();
  };
  for (const piece of draft.init) keepIfSafe(sequence.init, piece);
  for (const action of draft.actions) if (sequence.actions.length < length) keepIfSafe(sequence.actions, action);
  // An ESC with no key after it would cost a wait.
  if (isQuickEscape(sequence.actions.at(-1))) sequence.actions.push(press("h"));
  return sequence;
}
