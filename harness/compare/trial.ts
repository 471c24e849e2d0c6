import { Driver } from "../driver/driver";
import { differences, type Aspect, type Observation } from "../model/observation";
import { isEndOfInput } from "../process/ending";
import type { Subject } from "../targets/subject";
import { hasMisdrawn } from "./misdrawing";
import { actionsOf, keysOf, setupOf, type Sequence } from "./sequence";

/** Two editors, of which the first is taken to be right. */
export interface Pair {
  subjects: [Subject, Subject];
  ignored: Aspect[];
  /** B is to show the same even where A misdraws. */
  isStrict: boolean;
}

/**
 * Why a sequence does not count as agreeing. `differs`: B did something else. `broke`: A crashed or hung.
 * `unsteady`: A did something else when it was given the same keys again. `misdrew`: A damaged its own screen.
 */
export interface Finding {
  kind: "differs" | "broke" | "unsteady" | "misdrew";
  /** Cut after the key that showed it. */
  sequence: Sequence;
  aspects: Aspect[];
  seen: [Observation, Observation];
}

/** A plain program's prompt cannot be changed, so a host that is compared with it is given the same. */
export function borrowedPrompt({ subjects }: Pair): string | undefined {
  return subjects.map(({ target }) => target.plain?.prompt).find(Boolean);
}

function driverFor(side: 0 | 1, sequence: Sequence, pair: Pair): Driver {
  const setup = { ...setupOf(sequence), prompt: borrowedPrompt(pair) ?? sequence.setup.prompt };
  return new Driver(pair.subjects[side], setup, keysOf(sequence).flatMap(actionsOf));
}

/** Gives both editors each key in turn, up to the first after which they differ. */
export async function tryOut(sequence: Sequence, pair: Pair): Promise<Finding | undefined> {
  const { subjects, ignored, isStrict } = pair;
  const [a, b] = [driverFor(0, sequence, pair), driverFor(1, sequence, pair)];
  const hasPlain = subjects.some(({ target }) => target.plain);
  const both = (action: (driver: Driver) => Promise<void>): Promise<unknown> => Promise.all([action(a), action(b)]);
  try {
    for (const key of [undefined, ...keysOf(sequence)]) {
      await both((driver) => (key ? driver.perform(...actionsOf(key)) : driver.start()));
      let seen: Finding["seen"] = [a.observe("accepted"), b.observe("accepted")];
      // A plain program answers an accepted line and the end of input in its own way, which is not its editor's doing.
      if (hasPlain && seen.some(({ accepted, end }) => accepted && (accepted.length > 0 || isEndOfInput(end)))) break;
      if (!seen[0].end && differences(...seen, ignored).length === 0) continue;
      await both((driver) => driver.allowGrace());
      seen = [a.observe("accepted"), b.observe("accepted")];
      const aspects = differences(...seen, ignored);
      const cut = { ...sequence, actions: sequence.actions.slice(0, key?.actionsUsed ?? 0) };
      if (seen[0].end && !isEndOfInput(seen[0].end)) return { kind: "broke", sequence: cut, aspects: ["exit"], seen };
      if (aspects.length > 0) {
        return {
          kind: !isStrict && (await hasMisdrawn([a, b], seen, aspects)) ? "misdrew" : "differs",
          sequence: cut,
          aspects,
          seen,
        };
      }
      if (seen[0].end) break;
    }
    return undefined;
  } finally {
    await both((driver) => driver.close());
  }
}

/** A difference stands only if A shows the same again: otherwise no editor could agree with it. */
export async function confirm(finding: Finding, pair: Pair): Promise<Finding> {
  if (finding.kind !== "differs") return finding;
  const { ignored } = pair;
  const driver = driverFor(0, finding.sequence, pair);
  try {
    await driver.start();
    for (const key of keysOf(finding.sequence)) await driver.perform(...actionsOf(key));
    const [first] = finding.seen;
    if (differences(first, driver.observe("accepted"), ignored).length > 0) await driver.allowGrace();
    const second = driver.observe("accepted");
    const aspects = differences(first, second, ignored);
    return aspects.length === 0 ? finding : { ...finding, kind: "unsteady", aspects, seen: [first, second] };
  } finally {
    await driver.close();
  }
}
