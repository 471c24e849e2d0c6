import type { Subject } from "../targets/subject";
import { differences, END_OF_INPUT, type Aspect, type Observation } from "../traces/observation";
import { Player } from "../traces/player";
import { hasMisdrawn } from "./misdrawing";
import { setupOf, strokesOf, type Sequence } from "./sequence";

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

function playerFor(side: 0 | 1, sequence: Sequence, pair: Pair): Player {
  return new Player(pair.subjects[side], {
    ...setupOf(sequence),
    prompt: borrowedPrompt(pair) ?? sequence.setup.prompt,
  });
}

/** Gives both editors each key in turn, up to the first after which they differ. */
export async function tryOut(sequence: Sequence, pair: Pair): Promise<Finding | undefined> {
  const { subjects, ignored, isStrict } = pair;
  const [a, b] = [playerFor(0, sequence, pair), playerFor(1, sequence, pair)];
  const hasPlain = subjects.some(({ target }) => target.plain);
  const both = (action: (player: Player) => Promise<void>): Promise<unknown> => Promise.all([action(a), action(b)]);
  try {
    for (const stroke of [undefined, ...strokesOf(sequence)]) {
      await both((player) => (stroke ? player.play(stroke) : player.start()));
      let seen: Finding["seen"] = [a.observe(), b.observe()];
      // A plain program answers an accepted line and the end of input in its own way, which is not its editor's doing.
      if (hasPlain && seen.some(({ accepted, end }) => accepted && (accepted.length > 0 || end === END_OF_INPUT)))
        break;
      if (!seen[0].end && differences(...seen, ignored).length === 0) continue;
      await both((player) => player.allowGrace());
      seen = [a.observe(), b.observe()];
      const aspects = differences(...seen, ignored);
      const cut = { ...sequence, actions: sequence.actions.slice(0, stroke?.actionsUsed ?? 0) };
      if (seen[0].end && seen[0].end !== END_OF_INPUT) return { kind: "broke", sequence: cut, aspects: ["exit"], seen };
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
    await both((player) => player.close());
  }
}

/** A difference stands only if A shows the same again: otherwise no editor could agree with it. */
export async function confirm(finding: Finding, pair: Pair): Promise<Finding> {
  if (finding.kind !== "differs") return finding;
  const { ignored } = pair;
  const player = playerFor(0, finding.sequence, pair);
  try {
    await player.start();
    for (const stroke of strokesOf(finding.sequence)) await player.play(stroke);
    const [first] = finding.seen;
    if (differences(first, player.observe(), ignored).length > 0) await player.allowGrace();
    const second = player.observe();
    const aspects = differences(first, second, ignored);
    return aspects.length === 0 ? finding : { ...finding, kind: "unsteady", aspects, seen: [first, second] };
  } finally {
    await player.close();
  }
}
