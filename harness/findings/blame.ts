// Gives each failure of a run one cause, by setting its suspects against all that the run shows to work.
import { AS_USUAL, featureNamed, splitFacet } from "./capabilities";
import type { Case } from "./case";
import { sceneOf, type Scene } from "./scene";
import { suspicionOf, type Suspicion } from "./suspects";
import { isTyping, wayOf } from "./uses";
import { shownToWork, surroundingsShownToWork } from "./working";

type Failed = Scene & Suspicion;

/** A failure with its cause. */
export interface Blamed extends Failed {
  name: string;
  /** How the command was used, if the cause is one. */
  way: string;
  /** It was blamed because no scenario shows it to work, in any way. */
  neverWorks: boolean;
}

/** An editor with no vi mode still ends up with the right line now and then. */
const MOST_ACCIDENTS = 0.05;

export function blame(cases: readonly Case[]): Blamed[] {
  const scenes = cases.flatMap((each) => (each.comparison ? sceneOf(each, each.comparison) : []));
  if (scenes.length === 0) return [];
  const timesWorked = count(
    cases.flatMap((each) => [...new Set([...shownToWork(each), ...surroundingsShownToWork(each)])]),
  );
  const blamed: Blamed[] = [];
  let open = scenes.map((scene): Failed => ({ ...scene, ...suspicionOf(scene) }));
  for (let culprit = nextCulprit(open, timesWorked); culprit !== undefined; culprit = nextCulprit(open, timesWorked)) {
    const isItsDoing = ({ suspects }: Failed): boolean => suspects.includes(culprit);
    for (const failed of open.filter(isItsDoing)) blamed.push(blameOn(culprit, failed, true));
    open = open.filter((failed) => !isItsDoing(failed));
  }
  const proven = new Set(open.filter(isAboutItsLikeliest).map(chargeOf));
  const isBystander = (failed: Failed): boolean =>
    isAtItsLikeliest(failed) && !isAboutItsLikeliest(failed) && (isTyped(failed) || !proven.has(chargeOf(failed)));
  return [
    ...blamed,
    ...open.map((failed) => blameOn(isBystander(failed) ? failed.topic : failed.likeliest, failed, false)),
  ];
}

// A key that fails only in scenarios about something else was put wrong by that, as C-e is by a search that did not end.
const isAtItsLikeliest = ({ likeliest, turn }: Failed): boolean => turn?.event?.command === splitFacet(likeliest)[0];
const isAboutItsLikeliest = ({ likeliest, case: { subjects, result } }: Failed): boolean =>
  result.probe !== undefined || subjects.commands.includes(splitFacet(likeliest)[0]);
const isTyped = ({ turn }: Failed): boolean => turn !== undefined && isTyping(turn);
const chargeOf = ({ likeliest, turn }: Failed): string => `${likeliest} ${turn?.event?.argument === undefined}`;

function count(names: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/** Of the suspects that never work, the one that accounts for most failures. In a tie, the one that they point to. */
function nextCulprit(open: readonly Failed[], timesWorked: ReadonlyMap<string, number>): string | undefined {
  const failures = count(open.flatMap(({ suspects }) => suspects));
  const pointers = count(open.map(({ likeliest }) => splitFacet(likeliest)[0]));
  const [first] = [...failures]
    .map(([suspect, times]) => ({ suspect, times, pointed: pointers.get(suspect) ?? 0 }))
    .filter(({ suspect, times }) => (timesWorked.get(suspect) ?? 0) <= times * MOST_ACCIDENTS)
    // A feature is suspected wherever it occurs, so a failure or two say nothing of it.
    .filter(({ suspect, times, pointed }) => pointed > 0 || times > 2 || !featureNamed(suspect))
    .sort((a, b) => b.times - a.times || b.pointed - a.pointed || a.suspect.length - b.suspect.length);
  return first?.suspect;
}

function blameOn(capability: string, failed: Failed, isNeverSeen: boolean): Blamed {
  const [name, way] = splitFacet(capability);
  const use = failed.comparison.turns.findLast(
    ({ first, event }) => event?.command === name && first <= (failed.turn?.first ?? Infinity),
  );
  const usedWay = use ? wayOf(failed.case.study, use) : AS_USUAL;
  return { ...failed, name, way: way ?? usedWay, neverWorks: isNeverSeen && way === undefined };
}
