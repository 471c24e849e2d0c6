import { CURSOR } from "../../steps/data/terminal";
import { signsOf, type Turn } from "./account";
import type { Case } from "./case";
import { isDrawnAsItIs } from "./study";

/** A line before some keys and after them, in the editor under test and in Readline. `‸` is the cursor. */
export interface Example {
  keys: string;
  before: string;
  after: string;
  readline: string;
}

/** Nothing, unless the editor's line was seen to differ from the reference's after the turn. It starts at `from`. */
export function exampleOf({ study, comparison }: Case, turn: Turn, from = turn): Example | undefined {
  const after = comparison?.lineAfter(turn);
  if (!comparison || after === undefined || comparison.endOf(turn) < turn.last) return undefined;
  const hasPartedHere = comparison.startsAlike(from) && comparison.startsAlike(turn) && comparison.differsAfter(turn);
  if (!hasPartedHere || comparison.startsUndrawn(from) || ![from.before, turn.after].every(isDrawnAsItIs))
    return undefined;
  if (after === turn.after && comparison.effectOf(turn)?.kind !== "enters") return undefined;
  const accepted = signsOf(study.moments, turn).find(({ kind }) => kind === "accept");
  return {
    keys: comparison.keysOf({ first: from.first, last: turn.last }),
    before: from.before,
    after: !accepted && comparison.effectOf(turn)?.kind === "enters" ? "(a new line)" : after,
    readline: accepted && turn.after === CURSOR ? `(enters "${accepted.text}")` : turn.after,
  };
}

/** As in `M-f: ‸oak elm → oak ‸elm (Readline: oak‸ elm)`. */
export function describeExample({ keys, before, after, readline }: Example): string {
  return `${keys}: ${before} → ${after} (Readline: ${readline})`;
}
