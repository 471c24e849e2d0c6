import type { VNode } from "preact";
import { passageNamed } from "../../features/passages";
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

export const RERUN = "from a later run than the rest";

export function RerunMark(): VNode {
  return (
    <span class="rerun" role="img" aria-label={RERUN}>
      ↻
    </span>
  );
}

/** What the signs of some statuses mean. */
export function Meanings<Status extends string>(props: Record<"signs" | "meanings", Record<Status, string>>): VNode {
  return (
    <ul class="meanings">
      {(Object.keys(props.signs) as Status[]).map((status) => (
        <li>
          <span class={`badge ${status}`} aria-hidden="true">
            {props.signs[status]}
          </span>{" "}
          <b>{status}</b> <span class="quiet">{props.meanings[status].replace(`${status} `, "")}</span>
        </li>
      ))}
    </ul>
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

/** A link to the text of a passage. Its address is ours, never that of a results file. */
export function PassageLink({ id }: { id: string }): VNode | null {
  const passage = passageNamed(id);
  if (!passage) return null;
  const { source, node, entry, title, url } = passage;
  return (
    <a href={url} title={title} rel="noreferrer">
      {`${source === "posix" ? "POSIX" : "Manual"}: ${entry?.name ?? node}`}
    </a>
  );
}

export function PassageLinks({ ids }: { ids: readonly string[] }): VNode {
  // Passages of one node share an address.
  const distinct = [...new Map(ids.map((id) => [passageNamed(id)?.url, id])).values()];
  return <>{distinct.flatMap((id, index) => [index > 0 && " · ", <PassageLink id={id} />])}</>;
}

/** From 0 for red to 1 for green. Only a full score is full green. */
export function shadeOf({ passed, total }: Pick<Score, "passed" | "total">): number {
  return passed === total ? 1 : (passed / total) * 0.85;
}
