import type { Bytes } from "../../text/bytes";
import { ByteReader } from "./byte-reader";
import type { InputStream } from "./streams";
import { asBuffer, giveBack, hasWaiting, takeWaiting } from "./unread";

const [NUL, LF, CR] = [0, 10, 13];

/** Streams whose last key was RET, of which a second byte may be still to come. */
const afterReturn = new WeakSet<InputStream>();

export interface KeyboardEvents {
  /** Says whether it has dealt with these bytes itself. */
  intercept(bytes: Buffer): boolean;
  keysArrived(): void;
  ended(): void;
}

/** The input, for as long as one read has it. It hands out keys on demand, and keeps none that were not asked for. */
export class Keyboard {
  private arrived: Buffer;
  private reader: ByteReader | undefined;

  constructor(
    private readonly input: InputStream,
    private readonly events: KeyboardEvents,
  ) {
    const readsBytes = isUntouchedStandardInput(input);
    this.arrived = takeWaiting(input);
    this.reader = readsBytes ? ByteReader.open(this.receive, this.end) : undefined;
    input.prependListener("data", this.receive).prependListener("end", this.end).prependListener("close", this.end);
    if (!this.reader) input.resume();
  }

  /** The next keys that are there already, up to the first that may end the line. */
  take(): Bytes {
    this.skipRestOfReturn();
    if (this.arrived.length === 0 && this.reader) return this.reader.take().toString("latin1");
    const { arrived, input } = this;
    const end = arrived.findIndex((byte) => byte === CR || byte === LF) + 1 || arrived.length;
    this.arrived = arrived.subarray(end);
    if (!input.isTTY && arrived[end - 1] === CR) afterReturn.add(input);
    return arrived.toString("latin1", 0, end);
  }

  /** Goes on through the stream itself, so that the application can stop the reading by pausing that. */
  useStream(): void {
    this.reader?.close();
    if (this.reader) this.input.resume();
    this.reader = undefined;
  }

  /** `unused` is what was taken and not needed. */
  close(unused: Bytes): void {
    const { input } = this;
    this.reader?.close();
    input.off("data", this.receive).off("end", this.end).off("close", this.end);
    if (input.readableFlowing) input.pause();
    if (unused === "") this.skipRestOfReturn();
    else afterReturn.delete(input);
    giveBack(input, unused === "" ? this.arrived : Buffer.concat([Buffer.from(unused, "latin1"), this.arrived]));
  }

  private readonly receive = (chunk: Buffer | string): void => {
    const bytes = asBuffer(chunk);
    if (this.events.intercept(bytes)) return;
    this.arrived = this.arrived.length === 0 ? bytes : Buffer.concat([this.arrived, bytes]);
    this.events.keysArrived();
  };

  private readonly end = (): void => this.events.ended();

  /** For RET, a network client sends CR LF or, as telnet does, CR NUL. */
  private skipRestOfReturn(): void {
    const [next] = this.arrived;
    if (next === undefined || !afterReturn.delete(this.input)) return;
    if (next === LF || next === NUL) this.arrived = this.arrived.subarray(1);
  }
}

/** Between reads, watches for typeahead without taking any. It is seen once the event loop has turned. */
export function watchForTypeahead(input: InputStream): { isSeen(): boolean; close(): void } {
  let isSeen = false;
  const reader = isUntouchedStandardInput(input) ? ByteReader.peek(() => (isSeen = true)) : undefined;
  return { isSeen: () => isSeen || hasWaiting(input), close: () => reader?.close() };
}

/** Whether this is Node's standard input on a terminal, with nothing in its buffer and nobody else reading it. */
function isUntouchedStandardInput(input: InputStream): boolean {
  const isPlainNode = process.platform !== "win32" && !("bun" in process.versions || "deno" in process.versions);
  const isInUse = input.readableFlowing === true || input.listenerCount("data") + input.listenerCount("readable") > 0;
  return isPlainNode && input.isTTY === true && input.fd === 0 && !isInUse && !hasWaiting(input);
}
