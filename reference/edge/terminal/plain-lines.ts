import type { Bytes } from "../../text/bytes";
import type { InputStream } from "./streams";
import { TimeSlice, turnBetweenReads } from "./turns";
import { asBuffer, giveBack, hasWaiting, takeWaiting } from "./unread";

const LF = 10;

/** Reads lines from a pipe or a file, where there is nothing to edit. */
export class PlainLines {
  /** The start of a line whose end has not come. It outlasts a read that is given up. */
  private unfinished: Bytes = "";
  private isAtStart = true;
  private readonly slice = new TimeSlice();

  constructor(private readonly input: InputStream) {}

  async read(_prompt: Bytes, { signal }: { signal?: AbortSignal } = {}): Promise<Bytes | undefined> {
    // Before the line is taken, so that a read which is given up meanwhile loses none.
    if (hasWaiting(this.input) && this.slice.isUsedUp()) await turnBetweenReads([this.input]);
    signal?.throwIfAborted();
    for (let chunk: Buffer | undefined = takeWaiting(this.input); chunk; chunk = await this.nextChunk(signal)) {
      const end = chunk.indexOf(LF);
      this.unfinished += chunk.toString("latin1", 0, end < 0 ? undefined : end);
      if (end < 0) continue;
      giveBack(this.input, chunk.subarray(end + 1));
      return this.takeLine();
    }
    return this.unfinished === "" ? undefined : this.takeLine();
  }

  private takeLine(): Bytes {
    const line = this.unfinished;
    const start = this.isAtStart && line.startsWith("\xef\xbb\xbf") ? 3 : 0;
    this.unfinished = "";
    this.isAtStart = false;
    return line.slice(start, line.endsWith("\r") ? -1 : undefined);
  }

  private async nextChunk(signal: AbortSignal | undefined): Promise<Buffer | undefined> {
    const { input } = this;
    const waiting = takeWaiting(input);
    if (waiting.length > 0) return waiting;
    if (input.errored) throw input.errored;
    if (input.readableEnded || input.destroyed) return undefined;
    return new Promise((resolve, reject) => {
      const listeners = {
        data: (chunk: Buffer | string) => settle(resolve, asBuffer(chunk)),
        end: () => settle(resolve, undefined),
        close: () => settle(resolve, undefined),
        error: (error: Error) => settle(reject, error),
      };
      const abort = (): void => settle(reject, signal?.reason);
      function settle<Value>(finish: (value: Value) => void, value: Value): void {
        for (const [event, listener] of Object.entries(listeners)) input.off(event, listener);
        signal?.removeEventListener("abort", abort);
        input.pause();
        finish(value);
      }
      for (const [event, listener] of Object.entries(listeners)) input.on(event, listener);
      signal?.addEventListener("abort", abort);
      input.resume();
    });
  }
}
