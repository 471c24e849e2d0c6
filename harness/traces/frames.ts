import { Emulator } from "../terminal/emulator";
import { drawScreen, type Size } from "../terminal/screen";
import { describeInput } from "./key-names";
import type { TraceEvent } from "./trace";

/** The screen after one key, with `‸` for the cursor. The input of the screen before any key is empty. */
export interface Frame {
  input: string;
  screen: string[];
}

/** An input or a resize, and all that followed before the next. The first turn of a trace has no `action`. */
export interface Turn {
  action?: TraceEvent;
  following: TraceEvent[];
}

const MAX_FRAMES = 120;
const MAX_CHARACTERS = 24_000;

export function turnsOf(events: readonly TraceEvent[]): Turn[] {
  const turns: Turn[] = [{ following: [] }];
  for (const event of events) {
    if (event.kind === "input" || event.kind === "resize") turns.push({ action: event, following: [] });
    else turns.at(-1)?.following.push(event);
  }
  return turns;
}

export function describeTurn({ action }: Turn): string {
  if (action?.kind === "resize") return `(resize ${action.size.columns}x${action.size.rows})`;
  return action?.kind === "input" ? describeInput(action.bytes) : "";
}

export async function drawTurn(emulator: Emulator, { action, following }: Turn): Promise<void> {
  if (action?.kind === "resize") emulator.resize(action.size);
  for (const event of following) if (event.kind === "output") await emulator.write(event.bytes);
}

/** The last screens of a trace, as many as fit the limits. The very last is always among them. */
export async function framesOf(size: Size, events: readonly TraceEvent[]): Promise<Frame[]> {
  const emulator = new Emulator(size, () => undefined);
  const turns = turnsOf(events);
  const frames: Frame[] = [];
  for (const [index, turn] of turns.entries()) {
    await drawTurn(emulator, turn);
    if (index < turns.length - MAX_FRAMES) continue;
    frames.push({ input: describeTurn(turn), screen: drawScreen(emulator.screen()) });
  }
  emulator.dispose();
  let characters = 0;
  const lastLeftOut = frames.findLastIndex(({ screen }) => (characters += screen.join("\n").length) > MAX_CHARACTERS);
  return frames.slice(Math.min(lastLeftOut + 1, frames.length - 1));
}
