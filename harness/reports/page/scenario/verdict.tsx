import type { VNode } from "preact";
import { STATE_NAMES, type State } from "../../grid";
import type { Detail } from "../../page-data";
import { draw, drawDifferences, type Drawing } from "./cells";
import { Terminal } from "./terminal";

/** How a scenario went in one editor: in a sentence, and as the text that was expected beside what was there. */
export function Verdict({ editor, state, detail }: { editor: string; state: State; detail: Detail }): VNode {
  const { failure, reason } = detail;
  const cause = failure?.message ?? reason;
  return (
    <>
      <p class={`headline ${state}`}>
        <b>{`${editor}: ${STATE_NAMES[state]}`}</b>
        {cause && ` – ${cause}`}
        {failure?.note && <small class="note">{`Note: ${failure.note}`}</small>}
      </p>
      {failure && <Mismatch expected={failure.expected} actual={failure.actual} />}
    </>
  );
}

function Mismatch({ expected, actual }: { expected?: string; actual?: string }): VNode | null {
  if (expected === undefined && actual === undefined) return null;
  const [left, right] =
    expected !== undefined && actual !== undefined
      ? drawDifferences(expected, actual)
      : [expected, actual].map((text) => (text === undefined ? undefined : draw(text.split("\n"))));
  const height = Math.max(left?.rows.length ?? 0, right?.rows.length ?? 0);
  const orNothing = (drawing: Drawing, text?: string): Drawing | string => (text === "" ? "(nothing)" : drawing);
  return (
    <div class="comparison">
      {left && <Terminal title="Expected" kind="expected" drawing={orNothing(left, expected)} height={height} />}
      {right && <Terminal title="Actual" kind="actual" drawing={orNothing(right, actual)} height={height} />}
      {left?.cursor?.differs && <p class="quiet">The cursor is in another place.</p>}
    </div>
  );
}
