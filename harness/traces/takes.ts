import { Emulator } from "../terminal/emulator";
import { drawTurn, turnsOf, type Turn } from "./frames";
import { spell } from "./gherkin";
import { keyName } from "./key-names";
import { TIMER_PAUSE_MS, type Move, type Stroke } from "./moves";
import { lookAt, type Observation } from "./observation";
import type { Files } from "./setup";
import type { Trace, TraceEvent } from "./trace";

/** One stroke of a trace, and what the recorded editor showed after it. The first take, the start, has no stroke. */
export interface Take {
  stroke?: Stroke;
  seen: Observation;
  /** The files as they became before the stroke. */
  files?: Files;
  /** The line of the trace file that has the stroke. */
  line?: number;
  isLast: boolean;
}

const ESC = 0x1b;
const ESCAPE_TIMEOUT_MS = 500;
/** Output that comes this long after its key was drawn on a timer. */
const LATE_MS = 80;
const MAX_PAUSE_MS = 10_000;

function moveOf(action: TraceEvent | undefined, emulator: Emulator): Move | undefined {
  if (action?.kind === "resize") return { kind: "resize", size: action.size };
  if (action?.kind !== "input") return undefined;
  const name = keyName(action.bytes, emulator.isOn("application keypad"));
  if (name !== undefined) return { kind: "key", name };
  const text = spell(action.bytes);
  const [, pasted] = /^\{ESC\}\[200~(.*)\{ESC\}\[201~$/s.exec(text) ?? [];
  const isPaste = pasted !== undefined && emulator.isOn("bracketed paste");
  return isPaste ? { kind: "paste", text: pasted } : { kind: "send", text };
}

const endsInEscape = ({ action }: Turn): boolean => action?.kind === "input" && action.bytes.at(-1) === ESC;
const gapMs = (turn: Turn, next?: Turn): number => ((next?.action?.time ?? Infinity) - (turn.action?.time ?? 0)) * 1000;

/** A person's pauses are kept only where they let a timer of the editor run out. */
function pauseAfter(turn: Turn, next?: Turn): number | undefined {
  const lastOutput = turn.following.findLast(({ kind }) => kind === "output");
  const lateMs = ((lastOutput?.time ?? 0) - (turn.action?.time ?? 0)) * 1000;
  const forOutput = lateMs > LATE_MS ? Math.min(Math.ceil(lateMs / 50) * 50 + 150, MAX_PAUSE_MS) : 0;
  const forEscape = endsInEscape(turn) && next && gapMs(turn, next) >= ESCAPE_TIMEOUT_MS ? TIMER_PAUSE_MS : 0;
  return Math.max(forOutput, forEscape) || undefined;
}

/** An ESC that the editor was still holding when the next key came goes in one write with it, so no replay is too slow. */
function joinedTurns(events: readonly TraceEvent[]): (Turn & { actions: number })[] {
  const turns: (Turn & { actions: number })[] = [];
  for (const [actions, turn] of turnsOf(events).entries()) {
    const earlier = turns.at(-1);
    const isHeld = earlier && endsInEscape(earlier) && gapMs(earlier, turn) < ESCAPE_TIMEOUT_MS;
    const isSilent = earlier?.following.every(({ kind }) => kind !== "output");
    if (isHeld && isSilent && earlier.action?.kind === "input" && turn.action?.kind === "input") {
      const bytes = Buffer.concat([earlier.action.bytes, turn.action.bytes]);
      turns[turns.length - 1] = { action: { ...turn.action, bytes }, following: turn.following, actions };
    } else {
      turns.push({ ...turn, actions });
    }
  }
  return turns;
}

/** The trace as strokes that any editor can be given. Screens are made one at a time, as they are asked for. */
export async function* takesOf({ setup, events, changes, exit, accepted }: Trace): AsyncGenerator<Take> {
  const emulator = new Emulator(setup.size, () => undefined);
  const turns = joinedTurns(events);
  try {
    for (const [index, turn] of turns.entries()) {
      const { bells, flashes } = emulator;
      const move = moveOf(turn.action, emulator);
      await drawTurn(emulator, turn);
      const next = turns[index + 1];
      const alerts = { bell: emulator.bells > bells, flash: emulator.flashes > flashes, bellsSoFar: emulator.bells };
      const done = turns[index - 1]?.actions ?? 0;
      yield {
        stroke: move && { ...move, pauseMs: pauseAfter(turn, next) },
        seen: { ...lookAt(emulator), ...alerts, ...(!next && { end: exit ?? undefined, accepted }) },
        files: changes.findLast(({ before }) => before >= done && before < turn.actions),
        line: turn.action?.line,
        isLast: !next,
      };
    }
  } finally {
    emulator.dispose();
  }
}
