import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Detail } from "../page-data";
import { draw } from "./cells";
import { Terminal } from "./terminal";

type Failure = NonNullable<Detail["failure"]>;

/** The screen at a failure, and the screen after each key before it. */
export function Player({ failure: { frames: recorded = [], screen, size } }: { failure: Failure }): VNode {
  const endsAtFailure = recorded.at(-1)?.screen.join("\n") === screen.join("\n");
  const frames = endsAtFailure ? recorded : [...recorded, { input: "(at the failure)", screen }];
  const last = frames.length - 1;
  const [position, setPosition] = useState(last);
  const height = frames.reduce((most, frame) => Math.max(most, frame.screen.length), Math.min(2, size.rows));
  const title = position === last ? "Screen at the failure" : "Screen on the way";
  const drawing = draw(frames[position]?.screen ?? []);
  const terminal = <Terminal title={title} kind="screen" drawing={drawing} size={size} height={height} />;
  if (last === 0) return terminal;
  return (
    <div class="player">
      {terminal}
      <div class="controls">
        <button aria-label="Key before" data-key="ArrowLeft" onClick={() => setPosition((at) => Math.max(at - 1, 0))}>
          ←
        </button>
        <button
          aria-label="Key after"
          data-key="ArrowRight"
          onClick={() => setPosition((at) => Math.min(at + 1, last))}
        >
          →
        </button>
        <input
          type="range"
          aria-label="Key"
          aria-valuetext={labelOf(frames[position]?.input ?? "")}
          max={last}
          value={position}
          onInput={(event) => setPosition(event.currentTarget.valueAsNumber)}
        />
        <output>{`${position + 1} of ${frames.length}`}</output>
      </div>
      <div class="frames">
        {frames.map(({ input }, index) => (
          <button
            tabIndex={-1}
            class={index > position ? "ahead" : undefined}
            aria-current={index === position && "step"}
            onClick={() => setPosition(index)}
          >
            {labelOf(input)}
          </button>
        ))}
      </div>
    </div>
  );
}

function labelOf(input: string): string {
  return input === " " ? "SPC" : input || "(start)";
}
