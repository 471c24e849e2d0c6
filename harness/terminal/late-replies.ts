/** The answers that a slow terminal still owes, oldest first. */
export class LateReplies {
  private owed: { bytes: Buffer; dueAt: number }[] = [];

  add(bytes: Buffer, delayMs: number): void {
    this.owed.push({ bytes, dueAt: performance.now() + delayMs });
  }

  /** How long it is until the next one is due; nothing if none is owed. */
  get nextInMs(): number | undefined {
    const [next] = this.owed;
    return next && Math.max(next.dueAt - performance.now(), 0);
  }

  takeDue(): Buffer[] {
    if (this.owed.length === 0) return [];
    const now = performance.now();
    const due = this.owed.filter(({ dueAt }) => dueAt <= now);
    this.owed = this.owed.slice(due.length);
    return due.map(({ bytes }) => bytes);
  }
}
