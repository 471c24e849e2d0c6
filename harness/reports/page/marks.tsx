import type { VNode } from "preact";
import type { Tier } from "../../features/tags";
import { COUNTED_STATES, describeScore, STATE_NAMES, type Score, type State } from "../grid";

const SIGNS: Record<State, string> = { passed: "✓", failed: "✗", error: "!", untestable: "∅", unrun: "·", absent: "–" };

export const TIER_NAMES: Record<Tier, string> = { manual: "Conformance", observed: "Fidelity", erratum: "Errata" };

/** A state as a sign, so that colour is never the only clue. */
export function Sign({ state }: { state: State }): VNode {
  return (
    <span class={`sign ${state}`} role="img" aria-label={STATE_NAMES[state]}>
      {SIGNS[state]}
    </span>
  );
}

export function Bar({ score }: { score: Score }): VNode {
  return (
    <span class="bar" role="img" aria-label={describeScore(score)} title={describeScore(score)}>
      {COUNTED_STATES.filter((state) => score[state] > 0).map((state) => (
        <span class={state} style={{ flexGrow: score[state] }} />
      ))}
    </span>
  );
}

export function Legend({ states }: { states: readonly State[] }): VNode {
  return (
    <ul class="legend">
      {states.map((state) => (
        <li>
          <span class={`swatch ${state}`} /> {STATE_NAMES[state]}
        </li>
      ))}
    </ul>
  );
}
