// The place in a failed scenario at which the failure shows.
import { isSameMoment, signsOf, type Moment, type Turn } from "./account";
import type { Case } from "./case";
import type { Comparison } from "./comparison";
import { isTyping } from "./uses";

export interface Scene {
  case: Case;
  comparison: Comparison;
  /** The lines differ after the turn. Otherwise the failure is in something else on the screen, or in the bell. */
  hasParted: boolean;
  /** Those at which it may show, and the likeliest of them. There are none if no key was pressed. */
  turns: Turn[];
  turn?: Turn;
}

export function sceneOf(each: Case, comparison: Comparison): Scene {
  const { parting } = comparison;
  const hasParted = parting.length > 0;
  const turns = hasParted ? parting : unseenTurns(each, comparison);
  const isSubject = ({ commands }: Turn): boolean => commands.some((name) => each.subjects.commands.includes(name));
  const turn = turns.findLast(isSubject) ?? turns.findLast((other) => other.event && !isTyping(other)) ?? turns.at(-1);
  return { case: each, comparison, hasParted, turns, turn };
}

/** Where the lines never part: the last turn, and those since the check before it whose work is not in the line. */
function unseenTurns({ study }: Case, { turns }: Comparison): Turn[] {
  const stepOf = (turn: Turn | undefined): number => study.inputs[turn?.first ?? -1]?.step ?? 0;
  const last = turns.at(-1);
  const earlierCheck = study.statements.findLastIndex((statement, step) => step < stepOf(last) && "check" in statement);
  const isUnseen = (turn: Turn): boolean =>
    turn.before === turn.after || signsOf(study.moments, turn).some(({ kind }) => kind === "list");
  return turns.filter((turn) => turn === last || (stepOf(turn) > earlierCheck && isUnseen(turn)));
}

/** Whether, by the end of the turn, the reference has gone otherwise in another account. */
export function differsIn(moments: readonly Moment[], { case: { study }, comparison, turn }: Scene): boolean {
  const end = turn ? comparison.endOf(turn) : -1;
  return study.moments.slice(0, end + 1).some((moment, index) => !isSameMoment(moment, moments[index]));
}
