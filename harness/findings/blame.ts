// Gives each failure of a run one cause, by setting its suspects against all that the run shows to work.
import { AS_USUAL, featureNamed, isOfInitFile, splitFacet } from "./capabilities";
import type { Case } from "./case";
import { sceneOf, type Scene } from "./scene";
import { suspicionOf, type Suspicion } from "./suspects";
import { isTyping, wayOf } from "./uses";
import { allShownToWork } from "./working";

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
  const failures = scenes.map((scene): Failed => ({ ...scene, ...suspicionOf(scene) }));
  const culprits = culpritsOf(failures, cases);
  const culpritOf = ({ suspects, remoteSuspects }: Failed): string | undefined =>
    culprits.find((culprit) => suspects.includes(culprit)) ??
    culprits.find((culprit) => remoteSuspects.includes(culprit));
  const proven = new Set(failures.filter((failed) => !culpritOf(failed) && isAboutItsLikeliest(failed)).map(chargeOf));
  return failures.map((failed) => {
    const culprit = culpritOf(failed);
    return blameOn(culprit ?? (isBystander(failed, proven) ? failed.topic : failed.likeliest), failed, !!culprit);
  });
}

/** The suspects that never work, each with failures that the ones before it do not account for. */
function culpritsOf(failures: readonly Failed[], cases: readonly Case[]): string[] {
  const timesWorked = count(cases.map(allShownToWork));
  for (const capability of provenByProbes(cases)) timesWorked.set(capability, Infinity);
  const culprits: string[] = [];
  let open = failures;
  for (let culprit = nextCulprit(open, timesWorked); culprit !== undefined; culprit = nextCulprit(open, timesWorked)) {
    culprits.push(culprit);
    open = open.filter(
      ({ suspects, remoteSuspects }) => !suspects.includes(culprit) && !remoteSuspects.includes(culprit),
    );
  }
  return culprits;
}

/** A probe cannot pass by accident. But one may read an init file in a place where the other scenarios put none. */
function provenByProbes(cases: readonly Case[]): string[] {
  const passed = cases.filter(({ result }) => result.probe && result.outcome === "passed");
  return passed.flatMap(allShownToWork).filter((name) => !isOfInitFile(name));
}

/** In how many of the lists each name is. */
function count(lists: readonly (readonly string[])[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const list of lists) for (const name of new Set(list)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/** Of the suspects that never work, the one that accounts for most failures. In a tie, the one that they point to. */
function nextCulprit(open: readonly Failed[], timesWorked: ReadonlyMap<string, number>): string | undefined {
  const failures = count(open.map(({ suspects }) => suspects));
  const reaches = count(open.map(({ suspects, remoteSuspects }) => [...suspects, ...remoteSuspects]));
  const pointers = count(open.map(({ likeliest }) => [splitFacet(likeliest)[0]]));
  const ranked = [...failures]
    .filter(([suspect, times]) => (timesWorked.get(suspect) ?? 0) <= times * MOST_ACCIDENTS)
    // A feature is suspected wherever it occurs, so a failure or two say nothing of it.
    .filter(([suspect, times]) => pointers.has(suspect) || times > 2 || !featureNamed(suspect))
    .map(([suspect]) => ({ suspect, reach: reaches.get(suspect) ?? 0, pointed: pointers.get(suspect) ?? 0 }))
    .sort((a, b) => b.reach - a.reach || b.pointed - a.pointed || a.suspect.length - b.suspect.length)
    .map(({ suspect }) => suspect);
  // With no init file, it is no news that the file's bindings and variables fail.
  return ranked.includes("init-file") ? "init-file" : ranked[0];
}

/** A key that fails only in scenarios about something else was put wrong by that, as C-e is by a search that did not end. */
function isBystander(failed: Failed, proven: ReadonlySet<string>): boolean {
  const { turn, likeliest } = failed;
  if (turn?.event?.command !== splitFacet(likeliest)[0] || isAboutItsLikeliest(failed)) return false;
  return isTyping(turn) || !proven.has(chargeOf(failed));
}

function isAboutItsLikeliest({ likeliest, case: { subjects, result } }: Failed): boolean {
  return result.probe !== undefined || subjects.commands.includes(splitFacet(likeliest)[0]);
}

/** The likeliest cause, and whether its key had an argument. */
function chargeOf({ likeliest, turn }: Failed): string {
  return `${likeliest} ${turn?.event?.argument !== undefined}`;
}

function blameOn(capability: string, failed: Failed, isNeverSeen: boolean): Blamed {
  const [name, way] = splitFacet(capability);
  const use = failed.comparison.turns.findLast(
    ({ first, event }) => event?.command === name && first <= (failed.turn?.first ?? Infinity),
  );
  const usedWay = use ? wayOf(failed.case.study, use) : AS_USUAL;
  return { ...failed, name, way: way ?? usedWay, neverWorks: isNeverSeen && way === undefined };
}
