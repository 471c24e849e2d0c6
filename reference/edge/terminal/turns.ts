// Lines that are there already need no waiting, so reading them would never let the event loop turn.
import type { EventEmitter } from "node:events";

/** How long reads may keep timers and other streams waiting. */
const SLICE_MS = 5;

/** Node calls the listeners of a signal once in each turn of its loop, and the present turn may be past that. */
export async function signalsDelivered(): Promise<void> {
  for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
}

/** Lets the loop turn between two reads. Gives a stream's error, which would have had no listener and ended the process. */
export async function turnBetweenReads(streams: EventEmitter[]): Promise<Error | undefined> {
  let first: Error | undefined;
  const note = (error: Error): void => void (first ??= error);
  for (const stream of streams) stream.on("error", note);
  await signalsDelivered();
  for (const stream of streams) stream.off("error", note);
  return first;
}

/** Times a run of reads that never wait. */
export class TimeSlice {
  private startedAt: number | undefined;

  /** To be asked once for each read. After a yes, the next slice begins. */
  isUsedUp(): boolean {
    const now = performance.now();
    this.startedAt ??= now;
    if (now - this.startedAt < SLICE_MS) return false;
    this.restart();
    return true;
  }

  restart(): void {
    this.startedAt = undefined;
  }
}
