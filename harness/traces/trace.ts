import type { Action } from "../../steps/data/action";
import { DEFAULT_PROMPT, type Setup } from "../../steps/data/setup";
import { bytesToText } from "../../steps/keys/bytes";
import { DEFAULT_TERM } from "../../steps/keys/keys";
import type { Edition } from "../features/editions";
import { describeEnding, type Ending } from "../process/ending";
import type { TerminalEvent } from "../terminal/terminal";

/** What passes through the terminal, and each action that does not. */
export type DriverEvent = TerminalEvent | { kind: "action"; action: Action };

/** `time` is in seconds from the start; `line` is where the event was read from. */
export type TraceEvent = (DriverEvent | { kind: "marker"; label: string }) & { time: number; line?: number };

/** All that passed between a terminal and an editor, and what it takes to make it happen again. */
export interface Trace {
  title?: string;
  target: { name: string; version: string };
  edition: Edition;
  setup: Setup;
  /** How the editor ended; null if it was still running, and absent if that is not known. */
  exit?: Ending | null;
  /** The lines that the host got, if it reports them. */
  accepted?: string[];
  /** Another program recorded it, so its set-up is not known. */
  isForeign?: true;
  events: TraceEvent[];
}

export const TRACE_FORMAT = 1;

function codeAndData(event: TraceEvent): [string, string] {
  if (event.kind === "marker") return ["m", event.label];
  if (event.kind === "action") return ["a", JSON.stringify(event.action)];
  if (event.kind === "resize") return ["r", `${event.size.columns}x${event.size.rows}`];
  return [event.kind === "input" ? "i" : "o", bytesToText(event.bytes)];
}

/** The trace as asciicast v2. What is ours stands in the header under `rlconform`, which players ignore. */
export function toAsciicast({ title, events, setup: { size, ...setup }, ...rest }: Trace): string {
  const header = {
    version: 2,
    width: size.columns,
    height: size.rows,
    title,
    env: { TERM: setup.environment.TERM ?? DEFAULT_TERM },
    rlconform: {
      format: TRACE_FORMAT,
      ...rest,
      exit: rest.exit && describeEnding(rest.exit),
      setup: { ...setup, prompt: setup.prompt ?? DEFAULT_PROMPT },
    },
  };
  const lines = events.map((event) => [Number(event.time.toFixed(3)), ...codeAndData(event)]);
  return [header, ...lines].map((line) => `${JSON.stringify(line)}\n`).join("");
}
