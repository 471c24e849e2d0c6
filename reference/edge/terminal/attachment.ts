import { isatty } from "node:tty";
import type { Bytes } from "../../text/bytes";
import { Keyboard, type KeyboardEvents } from "./keyboard";
import { ProcessSignals, type Occupant } from "./process-signals";
import type { SignalRelay } from "./signal-relay";
import { isOwnTerminal, type InputStream, type OutputStream } from "./streams";

export interface Streams {
  input: InputStream;
  output: OutputStream;
}

export interface ReadEvents extends KeyboardEvents, Occupant {
  failed(error: Error): void;
  resized(): void;
  /** The process's own terminal has been closed, and the process lives on. */
  hungUp(): void;
}

const ignore = (): void => undefined;

/** A read's subscriptions to all that can happen on its streams and to its process. */
export class Attachment {
  readonly keyboard: Keyboard;
  /** Only on the process's own terminal. */
  readonly signals: ProcessSignals | undefined;
  private isClosed = false;

  constructor(
    private readonly streams: Streams,
    private readonly events: ReadEvents,
  ) {
    const { input, output } = streams;
    this.signals = isOwnTerminal(input) ? new ProcessSignals(events) : undefined;
    input.prependListener("error", this.fail);
    output.prependListener("error", this.fail).prependListener("resize", this.resize);
    this.keyboard = new Keyboard(input, { ...events, ended: this.end });
    if (input.readableEnded || input.destroyed) events.ended();
  }

  /** `unused` are keys that the editor has taken and not needed. The caller has to end the relay. */
  close(unused: Bytes): SignalRelay | undefined {
    const { input, output } = this.streams;
    this.isClosed = true;
    this.keyboard.close(unused);
    input.off("error", this.fail);
    output.off("error", this.fail).off("resize", this.resize);
    return this.signals?.close();
  }

  private readonly resize = (): void => this.events.resized();

  private readonly end = (): void => {
    if (!this.noticeHangUp()) this.events.ended();
  };

  private readonly fail = (error: Error): void => {
    if (!this.noticeHangUp()) this.events.failed(error);
  };

  /** A closed terminal shows first as an error or as the end of input. Says whether that is what has happened. */
  private noticeHangUp(): boolean {
    const { input, output } = this.streams;
    if (!this.signals || !isOwnTerminal(input) || isatty(input.fd)) return false;
    // Writes that have failed are reported later, perhaps after the read.
    for (const stream of [input, output]) stream.off("error", ignore).on("error", ignore);
    this.signals.hangUp(() => {
      if (!this.isClosed) this.events.hungUp();
    });
    return true;
  }
}
