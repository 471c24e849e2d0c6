// How long after a key an editor may still draw, though it has gone to sleep.
import type { Terminal } from "../../terminal/terminal";

/** An editor that has shown nothing by now is taken to have ignored the key. */
const LONGEST_LAG_MS = 1000;
/** A single late key may be an editor that was still starting. */
const LEAST_LATE_KEYS = 2;
/** Half a frame. An editor that shows a key sooner has no timer for drawing. */
const AT_ONCE_MS = 8;
/** Two frames at 30 a second. */
const USUAL_LAG_MS = 70;
const SPARE = { share: 0.25, ms: 20 };

/** How long the keys took to show, and whether the editor had seemed done before that. */
export interface Showing {
  ms: number;
  isLate: boolean;
}

/** Sends the keys, and waits until they have had their effect. Gives nothing if they have none. */
export async function timeKeys(terminal: Terminal, keys: string, isShown: () => boolean): Promise<Showing | undefined> {
  const sentAt = performance.now();
  await terminal.send(Buffer.from(keys));
  await terminal.awaitWholeFrame();
  const isLate = !isShown();
  if (!(await terminal.waitUntil(isShown, LONGEST_LAG_MS))) return undefined;
  return { ms: performance.now() - sentAt, isLate };
}

/** Timed from before each key, so a busy machine can only make this too long. */
export function lagFrom(showings: readonly Showing[]): number {
  const late = showings.filter(({ isLate }) => isLate).map(({ ms }) => ms);
  return late.length === 0 ? 0 : Math.ceil(Math.max(...late) * (1 + SPARE.share)) + SPARE.ms;
}

/** From the letters of a word. The first of them may be slow for other reasons. */
export function lagOfTyping(showings: readonly Showing[]): number {
  return showings.filter(({ isLate }) => isLate).length >= LEAST_LATE_KEYS ? lagFrom(showings.slice(1)) : 0;
}

/**
 * Most fields draw on a timer. On a busy machine that can run out before the field has gone to sleep, so one that was
 * never seen to be quick is taken to have a timer.
 */
export function assumedLagOfField(showings: readonly Showing[]): number {
  return showings.some(({ ms }) => ms < AT_ONCE_MS) ? 0 : USUAL_LAG_MS;
}
