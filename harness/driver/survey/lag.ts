// How long after a key an editor may still draw, though it has gone to sleep.
import type { Terminal } from "../../terminal/terminal";

/** An editor that has shown nothing by now is taken to have ignored the key. */
const LONGEST_LAG_MS = 1000;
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
