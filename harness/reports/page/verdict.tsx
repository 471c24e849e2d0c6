import type { VNode } from "preact";
import { STATE_NAMES, type State } from "../grid";
import type { Detail } from "../page-data";
import { draw, drawDifferences } from "./cells";
import { Player } from "./player";
import { Terminal } from "./terminal";

interface Props {
  target: string;
  state: State;
  was?: State;
  detail: Detail;
  /** A link to the cause that accounts for it. */
  blame?: VNode;
}

/** What one target did in a scenario. */
export function Verdict({ target, state, was, detail, blame }: Props): VNode {
  const { failure, reason, baseline, trace, setup, commands, again, setAside, fellBack, warm } = detail;
  const cause = failure?.message ?? reason;
  const facts = {
    Cause: blame,
    "Set-up": setup && <code>{setup}</code>,
    Keys: failure && <code>{failure.keys || "(none)"}</code>,
    Commands: commands && <code>{commands}</code>,
    "Set aside": setAside?.join(", "),
    Timing: fellBack && "The editor could not be watched, so a quiet spell was taken to end each key",
    "Warm host": warm && `${STATE_NAMES[warm.outcome]} there, unlike in this new process`,
    Earlier: was && STATE_NAMES[was],
    Baseline: baseline,
    Trace: trace && <code>{trace}</code>,
    Again: again && <code class="command">{again}</code>,
  };
  return (
    <div class="verdict">
      <p class={`headline ${state}`}>
        <b>{`${target}: ${STATE_NAMES[state]}`}</b>
        {cause && ` – ${cause}`}
      </p>
      <dl>{Object.entries(facts).flatMap(([name, fact]) => (fact ? [<dt>{name}</dt>, <dd>{fact}</dd>] : []))}</dl>
      {failure && <Comparison expected={failure.expected} actual={failure.actual} />}
      {failure && <Player failure={failure} />}
    </div>
  );
}

function Comparison({ expected, actual }: { expected?: string; actual?: string }): VNode | null {
  if (expected === undefined && actual === undefined) return null;
  const [left, right] =
    expected !== undefined && actual !== undefined
      ? drawDifferences(expected, actual)
      : [expected, actual].map((text) => (text === undefined ? undefined : draw(text.split("\n"))));
  const height = Math.max(left?.rows.length ?? 0, right?.rows.length ?? 0);
  return (
    <div class="comparison">
      {left && <Terminal title="Expected" kind="expected" drawing={left} height={height} />}
      {right && <Terminal title="Actual" kind="actual" drawing={right} height={height} />}
      {left?.cursor?.differs && <p class="quiet">The cursor is in another place.</p>}
    </div>
  );
}
