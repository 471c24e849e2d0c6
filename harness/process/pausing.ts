// Most keys take a fraction of a millisecond, which is finer than Node's timers go.
import { setTimeout as sleep } from "node:timers/promises";

/** From this length on, a timer is exact enough. */
const TIMER_MS = 1;
/** While the process naps it hears of nothing else, such as a program's start. */
const LONGEST_NAP_MS = 0.2;
const SHORTEST_POLL_MS = 0.05;
const LONGEST_POLL_MS = 10;

const neverSignalled = new Int32Array(new SharedArrayBuffer(4));
let pauses: { endsAt: number; end: () => void }[] = [];

/** Blocks this process, and so leaves the processor to the others. */
export function nap(ms: number): void {
  Atomics.wait(neverSignalled, 0, 0, ms);
}

/** Waits for at least one turn of the event loop. The process naps only when none of its terminals has work to do. */
export function pause(ms: number): Promise<void> {
  if (ms >= TIMER_MS) return sleep(ms);
  if (pauses.length === 0) setImmediate(endDuePauses);
  return new Promise((end) => pauses.push({ endsAt: performance.now() + ms, end }));
}

/** A pause between two polls, which grows with the time that has been spent waiting. */
export function backOff(waitedMs: number): Promise<void> {
  return pause(Math.min(SHORTEST_POLL_MS + waitedMs / 4, TIMER_MS + waitedMs / 20, LONGEST_POLL_MS));
}

function endDuePauses(): void {
  const idleMs = Math.min(...pauses.map(({ endsAt }) => endsAt)) - performance.now();
  if (idleMs > 0) nap(Math.min(idleMs, LONGEST_NAP_MS));
  const now = performance.now();
  for (const { endsAt, end } of pauses) if (endsAt <= now) end();
  pauses = pauses.filter(({ endsAt }) => endsAt > now);
  if (pauses.length > 0) setImmediate(endDuePauses);
}
