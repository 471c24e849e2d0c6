// Tells a run when a scenario only lets time pass, so that another can use the processor meanwhile.

const listeners = new Set<() => void>();
let count = 0;

/** Marks a pause in which the editor is expected to sleep too. */
export function whileWaiting(pause: Promise<void>): Promise<void> {
  count++;
  for (const listener of listeners) listener();
  return pause.finally(() => count--);
}

/** How many such pauses are under way in this process. */
export function waitingCount(): number {
  return count;
}

/** Calls the listener as each pause begins. Returns the function that ends this. */
export function onWaiting(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
