import { pause, press, TIMER_PAUSE_MS, type Action } from "../../steps/data/action";
import { keyName, pastedIn } from "../../steps/keys/key-names";
import { parseKey, sentBy } from "../../steps/keys/keys";
import { spell } from "../../steps/keys/notation";
import { viewOf, type Observation } from "../model/observation";
import { Emulator } from "../screen/emulator";
import { drawExchange, exchangesOf, type Exchange } from "./frames";
import type { Trace, TraceEvent } from "./trace";

/** One key of a trace with the pause after it, and what the recorded editor showed then. The start has no actions. */
export interface TracePoint {
  actions: Action[];
  seen: Observation;
  /** The line of the trace file that has the key. */
  line?: number;
  isLast: boolean;
}

const ESC = 0x1b;
const ESCAPE_TIMEOUT_MS = 500;
/** Output that comes this long after its key was drawn on a timer. */
const LATE_MS = 80;
/** The pause for such output is its delay, rounded up to a multiple of `stepMs`, with time to spare. */
const PAUSE = { stepMs: 50, spareMs: 150, mostMs: 10_000 };

function actionOf(cause: TraceEvent | undefined, emulator: Emulator, term?: string): Action | undefined {
  if (cause?.kind === "action") return cause.action;
  if (cause?.kind === "resize") return { kind: "resize", ...cause.size };
  if (cause?.kind !== "input") return undefined;
  const name = keyName(cause.bytes, emulator.isOn("application keypad"));
  // Names are xterm's, and under another TERM a name may stand for other bytes.
  const isSameKey = name !== undefined && sentBy(name, term) === sentBy(name);
  // The terminal of the recording may have ignored a request for a key protocol that ours grants.
  const isReencoded =
    isSameKey && emulator.isOn("key protocol") && !emulator.encode(parseKey(name)).equals(cause.bytes);
  if (isSameKey && !isReencoded) return press(name);
  const text = spell(cause.bytes);
  const pasted = emulator.isOn("bracketed paste") ? pastedIn(text) : undefined;
  return pasted === undefined ? { kind: "send", text } : { kind: "paste", text: pasted };
}

const endsInEscape = ({ cause }: Exchange): boolean => cause?.kind === "input" && cause.bytes.at(-1) === ESC;
const msAfter = ({ cause }: Exchange, later?: TraceEvent): number => ((later?.time ?? 0) - (cause?.time ?? 0)) * 1000;

/** A person's pauses are kept only where they let a timer of the editor run out. */
function pauseAfter(exchange: Exchange, next?: Exchange): number {
  const lateMs = msAfter(exchange, exchange.output.at(-1));
  const forOutput = Math.min(Math.ceil(lateMs / PAUSE.stepMs) * PAUSE.stepMs + PAUSE.spareMs, PAUSE.mostMs);
  const isLoneEscape = endsInEscape(exchange) && msAfter(exchange, next?.cause) >= ESCAPE_TIMEOUT_MS;
  return Math.max(lateMs > LATE_MS ? forOutput : 0, isLoneEscape ? TIMER_PAUSE_MS : 0);
}

/** An ESC that the editor was still holding when the next key came goes in one write with it, so no replay is too slow. */
function joinHeldEscapes(exchanges: readonly Exchange[]): Exchange[] {
  const joined: Exchange[] = [];
  for (const { cause, output } of exchanges) {
    const earlier = joined.at(-1);
    const isHeld = earlier?.output.length === 0 && endsInEscape(earlier) && msAfter(earlier, cause) < ESCAPE_TIMEOUT_MS;
    if (isHeld && earlier.cause?.kind === "input" && cause?.kind === "input") {
      earlier.cause = { ...cause, bytes: Buffer.concat([earlier.cause.bytes, cause.bytes]) };
      earlier.output = output;
    } else {
      joined.push({ cause, output });
    }
  }
  return joined;
}

/** The trace as actions that any editor can be given. Screens are made one at a time, as they are asked for. */
export function* pointsOf({ setup, events, exit, accepted }: Trace): Generator<TracePoint> {
  const emulator = new Emulator(setup.size, () => undefined).setUp(setup);
  const exchanges = joinHeldEscapes(exchangesOf(events));
  try {
    for (const [index, exchange] of exchanges.entries()) {
      const { bells, flashes } = emulator;
      const action = actionOf(exchange.cause, emulator, setup.environment.TERM ?? undefined);
      drawExchange(emulator, exchange);
      const next = exchanges[index + 1];
      const alerts = { bell: emulator.bells > bells, flash: emulator.flashes > flashes, bellsSoFar: emulator.bells };
      yield {
        actions: action ? [action, ...pause(pauseAfter(exchange, next))] : [],
        seen: { ...viewOf(emulator), ...alerts, ...(!next && { end: exit ?? undefined, accepted }) },
        line: exchange.cause?.line,
        isLast: !next,
      };
    }
  } finally {
    emulator.dispose();
  }
}
