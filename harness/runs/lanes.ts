import { freemem } from "node:os";
import { onWaiting, waitingCount } from "../support/waiting";

/** How many tasks one process has in hand. */
export interface Width {
  /** Those that are at work, and not just letting time pass. */
  working: number;
  total: number;
}

/** A task may bring a whole runtime, such as Java's. Overlapping a wait is not worth the last of the memory. */
const SPARE_BYTES = 512e6;

/** Does tasks side by side in this process. While one only waits, another may start. `perform` must not throw. */
export async function workThrough<Task>(
  tasks: Iterable<Task> | AsyncIterable<Task>,
  { working, total }: Width,
  perform: (task: Task) => Promise<void>,
): Promise<void> {
  let inHand = 0;
  let wake = (): void => undefined;
  const nextChange = (): Promise<void> => new Promise((resolve) => (wake = resolve));
  const mayOverlap = (): boolean => inHand < total && inHand < working + waitingCount() && freemem() > SPARE_BYTES;
  const stopListening = onWaiting(() => wake());

  for await (const task of tasks) {
    inHand++;
    void perform(task).finally(() => {
      inHand--;
      wake();
    });
    while (inHand >= working && !mayOverlap()) await nextChange();
  }
  while (inHand > 0) await nextChange();
  stopListening();
}
