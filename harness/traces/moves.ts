import { parseKey } from "../terminal/keys";
import { toBytes } from "../terminal/notation";
import type { Size } from "../terminal/screen";
import type { Terminal } from "../terminal/terminal";

/** One thing that a person does, as the action steps know it. `text` is in the brace notation. */
export type Move =
  { kind: "key"; name: string } | { kind: "paste" | "send"; text: string } | { kind: "resize"; size: Size };

/** A move, and how long to wait after it for an editor's timer to run out. */
export type Stroke = Move & { pauseMs?: number };

/** Longer than the half second that editors wait after ESC, or rest on a matching parenthesis. */
export const TIMER_PAUSE_MS = 650;

/** What a move sends, paste brackets aside. */
export function bytesOf(move: Move): Buffer {
  if (move.kind === "resize") return Buffer.alloc(0);
  return move.kind === "key" ? parseKey(move.name).bytes : toBytes(move.text);
}

/** Does what the step for this move does. */
export function perform(terminal: Terminal, move: Move): Promise<void> {
  if (move.kind === "resize") return terminal.resize(move.size);
  if (move.kind === "key") return terminal.press([bytesOf(move)]);
  const isBracketed = move.kind === "paste" && terminal.emulator.isOn("bracketed paste");
  return terminal.send(isBracketed ? toBytes(`\x1b[200~${move.text}\x1b[201~`) : bytesOf(move));
}

/** The character that a move types, if it is one that `I type` can hold anywhere. */
export function typedBy(move: Move): string | undefined {
  if (move.kind !== "key") return undefined;
  return move.name === "SPC" ? " " : [...move.name].length === 1 ? move.name : undefined;
}

export function describeMove(move: Move): string {
  if (move.kind === "resize") return `(resize ${move.size.columns}x${move.size.rows})`;
  return move.kind === "key" ? move.name : `(${move.kind} "${move.text}")`;
}

/** Splits a list wherever two neighbours do not belong together. */
export function runsOf<Item>(items: readonly Item[], belong: (earlier: Item, later: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const earlier = runs.at(-1)?.at(-1);
    if (earlier !== undefined && belong(earlier, item)) runs.at(-1)?.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** In the notation of failure messages: `"oak elm" C-w (wait 650 ms)`. */
export function describeStrokes(strokes: readonly Stroke[]): string {
  const runs = runsOf(strokes, (earlier, later) => !earlier.pauseMs && !!typedBy(earlier) && !!typedBy(later));
  const words = runs.flatMap((run) => {
    const pauseMs = run.at(-1)?.pauseMs;
    const shown = run.every(typedBy) ? [`"${run.map(typedBy).join("")}"`] : run.map(describeMove);
    return pauseMs ? [...shown, `(wait ${pauseMs} ms)`] : shown;
  });
  return words.join(" ") || "(none)";
}
