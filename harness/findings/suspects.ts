// What may have caused one failure, going by that scenario alone.
import { isSameMoment, type Turn } from "./account";
import { AS_USUAL, facetOf, featureNamed, FOR_YANKING } from "./capabilities";
import { checkedFeatureOf } from "./case";
import { endingOf } from "./endings";
import { initSuspicionOf } from "./init-suspects";
import type { Scene } from "./scene";
import { circumstancesOf, commandsOf, isTyping, killsFor, partsOf, wayOf } from "./uses";

export interface Suspicion {
  /** All that the failing key relies on, seen or not. One that never works anywhere is the cause. */
  suspects: string[];
  /** The cause if each of those does work elsewhere. */
  likeliest: string;
  /** The likeliest is a variable, and the editor did just what the reference does without it. */
  isIgnored: boolean;
}

export function suspicionOf(scene: Scene): Suspicion {
  const { case: each, comparison, turns, turn, hasParted } = scene;
  const { study, result } = each;
  if (endingOf(result) === "crash") return { suspects: [], likeliest: "staying-alive", isIgnored: false };
  const init = initSuspicionOf(scene);
  const symptom = hasParted ? undefined : checkedFeatureOf(comparison.failedCheck);
  const lost = turn ? lostTurns(scene, turn) : [];
  const suspects = [
    ...[...(turn && isCleared(scene, turn, lost) ? [] : turns), ...lost].flatMap((other) => commandsOf(study, other)),
    ...[...turns, ...lost].flatMap((other) => partsOf(study, other)),
    ...(turn ? killsFor(study, turn).map(({ event }) => facetOf(event?.command ?? "", FOR_YANKING)) : []),
    ...each.subjects.unreported,
    ...circumstancesOf(study, turn),
    ...init.suspects,
    ...(symptom ? [symptom] : []),
  ];
  const likeliest = (init.isIgnored ? init.likeliest : symptom) ?? init.likeliest ?? likeliestOf(scene, lost);
  return { suspects: [...new Set(suspects)], likeliest, isIgnored: init.isIgnored };
}

/** The earlier turns that worked out of sight, and whose loss would give what the editor showed; the latest first. */
function lostTurns({ case: { study }, comparison, hasParted }: Scene, turn: Turn): Turn[] {
  const end = comparison.endOf(turn);
  const canMatch = hasParted && comparison.lineAfter(turn) !== undefined;
  const unseen = comparison.turns.filter(
    ({ last, event, before, after }) => last < turn.first && event && before === after,
  );
  return unseen.toReversed().filter(({ first, last }) => {
    const moments = study.withoutInputs(first, last);
    return !isSameMoment(moments[end], study.moments[end]) && (!canMatch || comparison.matches(turn, moments));
  });
}

/** The key did something, and just what it would do after the loss of an earlier one. */
function isCleared({ comparison, hasParted }: Scene, turn: Turn, lost: readonly Turn[]): boolean {
  const effect = hasParted && lost.length > 0 ? comparison.effectOf(turn) : undefined;
  return effect !== undefined && effect.kind !== "nothing" && effect.kind !== "draws";
}

/**
 * A key is itself to blame if it fails on a plain line, or in a scenario about it. Where it relies on what came before
 * or on unusual circumstances, the scenario is about those.
 */
function likeliestOf({ case: each, comparison, turn, hasParted }: Scene, lost: readonly Turn[]): string {
  const { study, result, subjects } = each;
  const circumstances = circumstancesOf(study, turn);
  const facetAt = (use: Turn | undefined): string | undefined =>
    use?.event?.command === undefined ? undefined : facetOf(use.event.command, wayOf(study, use));
  const chiefUse = comparison.turns.findLast(
    ({ first, commands }) => first <= (turn?.first ?? -1) && commands.includes(subjects.chief ?? ""),
  );
  const isOwnKey = chiefUse?.event?.command === subjects.chief;
  const chief =
    chiefUse && !isTyping(chiefUse)
      ? isOwnKey
        ? facetAt(chiefUse)
        : facetOf(subjects.chief ?? "", AS_USUAL)
      : undefined;
  const rest = (study.hasOwnInitFile ? undefined : circumstances[0]) ?? subjects.chiefVariable ?? result.rule;
  // Such a character cannot be followed on the screen, so it may have been lost before the key that the scenario is about.
  const isBlind = circumstances.includes("control-characters") && !(chiefUse && insertsControl(chiefUse));
  if (isBlind) return "control-characters";
  if (!turn || !hasParted) return chief ?? rest;
  if (study.reliesOnThePast(turn)) {
    const [unseen] = lost.map(facetAt);
    // What an earlier key was seen to do right, it is not to blame for.
    const mayBeChief =
      chiefUse === turn ||
      chiefUse?.before === chiefUse?.after ||
      killsFor(study, turn).some((kill) => kill === chiefUse);
    const strayed = facetAt(comparison.earlierParting(turn));
    return strayed ?? (isTyping(turn) ? unseen : undefined) ?? (mayBeChief ? chief : undefined) ?? unseen ?? rest;
  }
  const isAboutIt = chiefUse === turn && chief !== undefined && !featureNamed(subjects.chief ?? "");
  return circumstances.length === 0 || isAboutIt ? (facetAt(turn) ?? rest) : rest;
}

function insertsControl({ before, after }: Turn): boolean {
  return !/\p{Cc}/u.test(before) && /\p{Cc}/u.test(after);
}
