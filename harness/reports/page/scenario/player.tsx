import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Sign } from "../../../findings/account";
import type { Detail, PageAccount } from "../../page-data";
import { classes } from "../classes";
import { routeIn } from "../navigation/route";
import type { View } from "../view";
import type { Drawing } from "./cells";
import { drawExpected, drawFrame, drawReference } from "./screens";
import { stopsOf, type Stop } from "./stops";
import { Terminal } from "./terminal";

interface Props {
  view: View;
  editor: string;
  account: PageAccount;
  /** Of a failure or of a pass. */
  detail: Detail;
}

/** The reference beside the editor, key by key. It opens where they part, or else at the last screen that is known. */
export function Player({ view: { route, adjust }, editor, account, detail }: Props): VNode | null {
  const { failure } = detail;
  const stops = useMemo(() => drawnStops(account, detail), [account, detail]);
  const last = stops.length - 1;
  const parting = stops.findIndex(({ isParting }) => isParting);
  const lastKnown = stops.findLastIndex(({ own }) => own);
  const opening = [parting, lastKnown].find((index) => index >= 0) ?? last;
  const within = (index: number): number => Math.max(0, Math.min(index, last));
  const positionIn = (at: string | undefined): number => (/^\d+$/.test(at ?? "") ? within(Number(at) - 1) : opening);
  const position = positionIn(route.at);
  const stop = stops[position];
  if (!stop) return null;

  const moveTo = (index: number): void => adjust({ at: String(within(index) + 1) });
  // Keys may come faster than the page is drawn.
  const moveBy = (step: number): void => moveTo(positionIn(routeIn(location.hash).at) + step);
  const { size, beat, frame, own, reference } = stop;
  const heights = stops.flatMap((each) => [each.own?.rows.length ?? 0, each.reference?.rows.length ?? 0]);
  const shared = { columns: size.columns, height: Math.max(...heights, 2) };
  const isScreen = beat?.expects?.screen !== undefined;
  const notes = [
    position === parting && `At this key ${editor} parts from the reference.`,
    failure && position === last && "The scenario fails here.",
    frame?.early && `The next key came before ${editor} had to draw.`,
    ...(beat?.signs ?? []).map(describeSign),
  ];
  return (
    <section class="player" aria-label="Key by key">
      <div class="comparison">
        <Terminal
          title="The reference"
          aside={reference && (isScreen || beat?.line === undefined ? "as the steps expect" : "its line only")}
          kind="reference"
          drawing={reference ?? "What the reference shows here cannot be told from the steps."}
          {...shared}
        />
        <Terminal
          title={editor}
          aside={failure ? `${size.columns} × ${size.rows}` : own && "as its check found it"}
          kind="screen"
          drawing={
            own ?? (failure ? "This run kept only the last screen." : "A pass keeps only what its checks found.")
          }
          {...shared}
        />
      </div>
      {last > 0 && <Controls {...{ stops, position, moveTo, moveBy }} />}
      <p class="happening" aria-live="polite">
        {notes.filter(Boolean).join(" ")}
      </p>
    </section>
  );
}

function drawnStops(account: PageAccount, detail: Detail): (Stop & { own?: Drawing; reference?: Drawing })[] {
  return stopsOf(account, detail).map((stop) => {
    const { beat, frame } = stop;
    const checked = beat && !detail.failure ? drawExpected(beat, account) : undefined;
    return { ...stop, own: frame ? drawFrame(frame) : checked, reference: beat && drawReference(beat, account) };
  });
}

function describeSign({ kind, text }: Sign): string | undefined {
  const deeds: Partial<Record<Sign["kind"], string>> = {
    accept: `accepts the line "${text}"`,
    end: "ends the input",
    signal: `raises ${text}`,
    bell: "rings the bell",
    clear: "clears the screen",
  };
  return deeds[kind] && `The reference ${deeds[kind]}.`;
}

interface ControlProps {
  stops: Stop[];
  position: number;
  moveTo(index: number): void;
  moveBy(step: number): void;
}

function Controls({ stops, position, moveTo, moveBy }: ControlProps): VNode {
  return (
    <>
      <div class="controls">
        <button aria-label="Key before" data-key="ArrowLeft" onClick={() => moveBy(-1)}>
          ←
        </button>
        <button aria-label="Key after" data-key="ArrowRight" onClick={() => moveBy(1)}>
          →
        </button>
        <input
          type="range"
          aria-label="Key"
          aria-valuetext={labelOf(stops[position]?.input ?? "")}
          max={stops.length - 1}
          value={position}
          onInput={(event) => moveTo(event.currentTarget.valueAsNumber)}
        />
        <output>{`${position + 1} of ${stops.length}`}</output>
      </div>
      <div class="frames">
        {stops.map(({ input, isParting }, index) => (
          <button
            tabIndex={-1}
            class={classes({ ahead: index > position, parting: isParting })}
            aria-current={index === position && "step"}
            onClick={() => moveTo(index)}
          >
            {labelOf(input)}
          </button>
        ))}
      </div>
    </>
  );
}

function labelOf(input: string): string {
  return input === " " ? "SPC" : input || "(start)";
}
