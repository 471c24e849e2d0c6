import type { Bytes } from "../../text/bytes";
import type { InputStream } from "./streams";

const BYTE_ORDER_MARK: Bytes = "\xef\xbb\xbf";

/** Reads lines from a pipe or a file, where there is nothing to edit. */
export class PlainLines {
  private buffered: Bytes = "";
  private isAtStart = true;

  constructor(private readonly input: InputStream) {}

  async read(_prompt: Bytes, signal?: AbortSignal): Promise<Bytes | undefined> {
    let end = this.buffered.indexOf("\n");
    while (end < 0) {
      const chunk = await this.nextChunk(signal);
      if (chunk === undefined) break;
      if (chunk.includes("\n")) end = this.buffered.length + chunk.indexOf("\n");
      this.buffered += chunk;
    }
    if (this.buffered === "") return undefined;
    const line = end < 0 ? this.buffered : this.buffered.slice(0, end);
    this.buffered = this.buffered.slice(line.length + 1);
    const start = this.isAtStart && line.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
    this.isAtStart = false;
    return line.slice(start, line.endsWith("\r") ? -1 : undefined);
  }

  private async nextChunk(signal: AbortSignal | undefined): Promise<Bytes | undefined> {
    const { input } = this;
    if (input.errored) throw input.errored;
    if (input.readableEnded || input.destroyed) return undefined;
    return new Promise((resolve, reject) => {
      const listeners = {
        data: (chunk: Buffer | string) => settle(resolve, Buffer.from(chunk).toString("latin1")),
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
