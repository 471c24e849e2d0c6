// What may have caused one failure, going by that scenario alone.
import { argumentCommandOf, isSameMoment, type Turn } from "./account";
import { AS_USUAL, capabilityProbedBy, facetOf, featureNamed, FOR_YANKING, splitFacet } from "./capabilities";
import { checkedFeatureOf, isAnswered } from "./case";
import { showsAllOf, split } from "./effects";
import { endingOf } from "./endings";
import { initSuspicionOf } from "./init-suspects";
import type { Scene } from "./scene";
import type { Study } from "./study";
import {
  circumstancesOf,
  commandsOf,
  isBoundByStep,
  isTyping,
  killsFor,
  partsOf,
  pressesSpecialKey,
  unreportedCommandsOf,
  wayOf,
  wraps,
} from "./uses";

export interface Suspicion {
  /** All that the failing key relies on, seen or not. One that never works anywhere is the cause. */
  suspects: string[];
  /** All else that the scenario used: the cause only if other failures show it to be missing. */
  remoteSuspects: string[];
  /** The cause if each of those does work elsewhere. */
  likeliest: string;
  /** What the scenario is about: the cause if the likeliest turns out to be a bystander. */
  topic: string;
  /** The likeliest is a variable, and the editor did just what the reference does without it. */
  isIgnored: boolean;
}

export function suspicionOf(scene: Scene): Suspicion {
  const { case: each, comparison, turns, turn, hasParted } = scene;
  const { study, result } = each;
  const topic = chiefOf(scene).facet ?? topicOf(scene);
  if (endingOf(result) === "crash")
    return { suspects: [], remoteSuspects: [], likeliest: "staying-alive", topic, isIgnored: false };
  const init = initSuspicionOf(scene);
  const symptom = hasParted ? undefined : checkedFeatureOf(comparison.failedCheck);
  const lost = turn ? lostTurns(scene, turn) : [];
  const kills = turn ? killsFor(study, turn).flatMap(({ event }) => event ?? []) : [];
  const { unreported } = each.subjects;
  const isMisread = comparison.turns.some((other) => pressesSpecialKey(study, other));
  const suspected = isMisread || (turn && isCleared(scene, turn, lost)) ? lost : [...turns, ...lost];
  const probed = probedBy(scene);
  const suspects = [
    ...suspected.flatMap((other) => commandsOf(study, other)),
    ...[...turns, ...lost].flatMap((other) => partsOf(study, other)),
    ...kills.flatMap((kill) => [facetOf(kill.command ?? "", FOR_YANKING), argumentCommandOf(kill) ?? []].flat()),
    ...unreported,
    ...(unreported.some((name) => isBoundByStep(study, name)) ? ["init.binding"] : []),
    ...(probed ? [splitFacet(probed)[0]] : []),
    ...circumstancesOf(study, turn),
    ...init.suspects,
    ...(symptom ? [symptom] : []),
  ];
  const ofSetup = (init.isIgnored ? init.likeliest : symptom) ?? init.likeliest;
  const likeliest = probed ?? ofSetup ?? (isMisread ? "special-characters" : likeliestOf(scene, lost));
  return {
    suspects: [...new Set(suspects)],
    remoteSuspects: remoteSuspectsOf(scene),
    likeliest,
    topic,
    isIgnored: init.isIgnored,
  };
}

function remoteSuspectsOf({ case: { study, tests }, comparison }: Scene): string[] {
  return [
    ...tests,
    ...comparison.turns.flatMap((turn) => [...commandsOf(study, turn), ...unreportedCommandsOf(study, turn)]),
  ];
}

/** The earlier turns that worked out of sight, and whose loss would give what the editor showed; the latest first. */
function lostTurns({ case: { study }, comparison, hasParted }: Scene, turn: Turn): Turn[] {
  const end = comparison.endOf(turn);
  const canMatch = hasParted && comparison.lineAfter(turn) !== undefined;
  const unseen = comparison.turns.filter((earlier) => earlier.last < turn.first && worksOutOfSight(earlier));
  return unseen.toReversed().filter(({ first, last }) => {
    const moments = study.withoutInputs(first, last);
    return !isSameMoment(moments[end], study.moments[end]) && (!canMatch || comparison.matches(turn, moments));
  });
}

/** The key did its work on the line, and only the bell or a style is wrong; or it did what an earlier loss explains. */
function isCleared({ comparison, hasParted }: Scene, turn: Turn, lost: readonly Turn[]): boolean {
  const hasWorked = turn.before !== turn.after && comparison.followed.includes(turn);
  if (hasWorked && checkedFeatureOf(comparison.failedCheck) !== undefined) return true;
  const effect = hasParted && lost.length > 0 ? comparison.effectOf(turn) : undefined;
  return effect !== undefined && effect.kind !== "nothing" && effect.kind !== "draws";
}

/** The chief command's latest use up to the failure, and the way in which it is used there. */
function chiefOf({ case: { study, subjects }, comparison, turn }: Scene): { use?: Turn; facet?: string } {
  const { chief = "" } = subjects;
  const use = comparison.turns.findLast(
    ({ first, commands }) => first <= (turn?.first ?? -1) && commands.includes(chief),
  );
  if (!use || isTyping(use)) return { use };
  return { use, facet: use.event?.command === chief ? facetAt(study, use) : facetOf(chief, AS_USUAL) };
}

function facetAt(study: Study, turn: Turn | undefined): string | undefined {
  return turn?.event?.command === undefined ? undefined : facetOf(turn.event.command, wayOf(study, turn));
}

/** The circumstances, or else the rule: the cause where no command is. */
function topicOf({ case: { study, result }, turn }: Scene): string {
  return (study.hasOwnInitFile ? undefined : circumstancesOf(study, turn)[0]) ?? result.rule;
}

/** A probe that got as far as its question fails for its own key or feature. */
function probedBy({ case: each, comparison }: Scene): string | undefined {
  const name = isAnswered(each) ? capabilityProbedBy(each.result.probe) : undefined;
  if (name === undefined || featureNamed(name)) return name;
  const use = comparison.turns.findLast(({ event }) => event?.command === name);
  const kill = comparison.turns.flatMap((turn) => killsFor(each.study, turn)).find((turn) => turn === use);
  return kill ? facetOf(name, FOR_YANKING) : (facetAt(each.study, use) ?? facetOf(name, AS_USUAL));
}

/**
 * A key is itself to blame if it fails on a plain line, or in a scenario about it. Where it relies on what came before
 * or on unusual circumstances, the scenario is about those.
 */
function likeliestOf(scene: Scene, lost: readonly Turn[]): string {
  const { case: each, comparison, turn, hasParted } = scene;
  const { study, subjects } = each;
  const circumstances = circumstancesOf(study, turn);
  const chief = chiefOf(scene);
  // Such a character cannot be followed on the screen, so it may have been lost before the key that the scenario is about.
  const isBlind = circumstances.includes("control-characters") && !(chief.use && insertsControl(chief.use));
  if (isBlind) return "control-characters";
  if (!turn || !hasParted) return chief.facet ?? topicOf(scene);
  const line = comparison.lineAfter(turn) ?? "";
  const hasMoreText = split(line).text.length > split(turn.after).text.length && showsAllOf(line, turn.after);
  if (wraps(study, turn.after) && turn.after.length > turn.before.length && hasMoreText) return "wrapping";
  if (study.reliesOnThePast(turn)) {
    const unseen = facetAt(study, lost[0]);
    const earlier = comparison.earlierParting(turn);
    const strayed = earlier && (study.reliesOnThePast(earlier) ? topicOf(scene) : facetAt(study, earlier));
    const ofChief = chief.use && mayHaveHiddenFault(study, chief.use, turn) ? chief.facet : undefined;
    return strayed ?? (isTyping(turn) ? unseen : undefined) ?? ofChief ?? unseen ?? topicOf(scene);
  }
  const isAboutIt = chief.use === turn && chief.facet !== undefined && !featureNamed(subjects.chief ?? "");
  return (circumstances.length === 0 || isAboutIt ? facetAt(study, turn) : undefined) ?? topicOf(scene);
}

/** What an earlier key was seen to do right, it is not to blame for. */
function mayHaveHiddenFault(study: Study, use: Turn, failing: Turn): boolean {
  return use === failing || worksOutOfSight(use) || killsFor(study, failing).includes(use);
}

/** To go from one line to an equal one is no hidden work. */
function worksOutOfSight({ event, before, after }: Turn): boolean {
  return (
    event !== undefined &&
    before === after &&
    !/^(previous-history|next-history|accept-line)$/.test(event.command ?? "")
  );
}

function insertsControl({ before, after }: Turn): boolean {
  return !/\p{Cc}/u.test(before) && /\p{Cc}/u.test(after);
}
