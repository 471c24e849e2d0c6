import type { FlowKeys } from "../../parts/terminal/stty";
import type { Bytes } from "../../text/bytes";

/** Does what the terminal driver would for its stop and start characters, which raw mode lets through. */
export class FlowControl {
  private stopped = false;

  constructor(private readonly keys?: FlowKeys) {}

  /** Output has to wait. */
  get isStopped(): boolean {
    return this.stopped;
  }

  /** Obeys those characters, and gives the other bytes. */
  filter(bytes: Bytes): Bytes {
    if (!this.keys) return bytes;
    const { start, stop, anyKeyStarts } = this.keys;
    let others = "";
    for (const key of bytes) {
      if (key === start) this.stopped = false;
      else if (key === stop) this.stopped = true;
      else {
        others += key;
        if (anyKeyStarts) this.stopped = false;
      }
    }
    return others;
  }

  restart(): void {
    this.stopped = false;
  }
}
