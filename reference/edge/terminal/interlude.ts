import type { Streams } from "./attachment";
import { watchForTypeahead } from "./keyboard";
import { PASTE_GAP_MS, type SignalRelay } from "./signal-relay";
import { hasWaiting } from "./unread";
import { TimeSlice, turnBetweenReads } from "./turns";

/** What comes between two reads: the turn of the event loop that signals and timers need, even in a paste. */
export class Interlude {
  private readonly slice = new TimeSlice();
  private endedAt = -Infinity;
  /** The line has come soon after the last, and has not been waited for. */
  private isInPaste = false;
  private error: Error | undefined;

  constructor(private readonly streams: Streams) {}

  /** For the start of a read. Gives the time since the last, and throws what has gone wrong with a stream meanwhile. */
  end(): number {
    const { error } = this;
    const gapMs = performance.now() - this.endedAt;
    this.isInPaste = gapMs < PASTE_GAP_MS;
    this.error = undefined;
    if (error) throw error;
    return gapMs;
  }

  noteWaitForKeys(): void {
    this.isInPaste = false;
    this.slice.restart();
  }

  /** For the end of a read. There is a relay only on the process's own terminal. */
  async begin(relay: SignalRelay | undefined): Promise<void> {
    const { input, output } = this.streams;
    if (relay) await this.settleSignals(relay);
    else if (hasWaiting(input) && this.slice.isUsedUp()) this.error = await turnBetweenReads([input, output]);
    this.endedAt = performance.now();
  }

  /**
   * Lets the signals that came during the read act before the application has its line. Outside a paste the listeners
   * then go, since they would keep C-c from ending a program that is busy.
   */
  private async settleSignals(relay: SignalRelay): Promise<void> {
    const { input, output } = this.streams;
    const typeahead = this.isInPaste ? undefined : watchForTypeahead(input);
    // An error here is a hang-up, which the next read finds for itself.
    await turnBetweenReads([input, output]);
    if (!typeahead || typeahead.isSeen()) relay.linger();
    else relay.end();
    typeahead?.close();
  }
}
