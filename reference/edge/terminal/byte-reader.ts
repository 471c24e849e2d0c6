import { closeSync, constants, openSync, readSync } from "node:fs";
import type { SocketConstructorOpts } from "node:net";
import { ReadStream } from "node:tty";

/** Past this many bytes a line is a paste, and the rest is read in blocks for speed. */
const LONG_LINE = 4096;
const NOTHING = Buffer.alloc(0);

/**
 * Reads standard input's terminal a byte at a time, as GNU Readline does. What is typed after the line then stays in
 * the terminal, where a child process finds it. `process.stdin` would take all that is there.
 */
export class ByteReader {
  private readonly stream: ReadStream;
  private readonly descriptor: number | undefined;
  private isDry = false;
  private count = 0;

  /** Gives nothing where the terminal cannot be opened again, as after `su`. */
  static open(onByte: (byte: Buffer) => void, onEnd: () => void): ByteReader | undefined {
    return ByteReader.openWith(Buffer.alloc(1), onByte, onEnd);
  }

  /** Takes nothing, and calls `onWaiting` if a byte is there. A read that is given no room fails just then. */
  static peek(onWaiting: () => void): ByteReader | undefined {
    return ByteReader.openWith(NOTHING, () => undefined, onWaiting);
  }

  private static openWith(buffer: Buffer, onByte: (byte: Buffer) => void, onEnd: () => void): ByteReader | undefined {
    let opened: number;
    try {
      // Standard input's own descriptor is shared with child processes, which make it block.
      opened = openSync("/dev/fd/0", constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
    } catch {
      return undefined;
    }
    const reader = new ByteReader(opened, buffer, onByte, onEnd);
    // The stream opens the terminal once more for itself if it can, and otherwise takes our descriptor over.
    if (reader.descriptor !== opened) closeSync(opened);
    if (reader.descriptor !== opened && reader.descriptor !== undefined) return reader;
    reader.close();
    return undefined;
  }

  private constructor(opened: number, buffer: Buffer, onByte: (byte: Buffer) => void, onEnd: () => void) {
    const callback = (): void => {
      this.isDry = false;
      onByte(Buffer.from(buffer));
    };
    this.stream = new ReadStream(opened, { onread: { buffer, callback } } as SocketConstructorOpts);
    this.descriptor = (this.stream as { _handle?: { fd?: number } })._handle?.fd;
    this.stream.on("end", onEnd).on("error", onEnd).resume();
  }

  /** The next byte, if it is there already. */
  take(): Buffer {
    if (this.isDry || this.descriptor === undefined) return NOTHING;
    const buffer = Buffer.allocUnsafe(this.count < LONG_LINE ? 1 : LONG_LINE);
    const length = readIfReady(this.descriptor, buffer);
    this.isDry = length === 0;
    this.count += length;
    return buffer.subarray(0, length);
  }

  close(): void {
    this.isDry = true;
    this.stream.destroy();
  }
}

function readIfReady(descriptor: number, buffer: Buffer): number {
  // "Nothing there" comes as an exception after every key, and its stack trace would cost more than the call.
  const { stackTraceLimit } = Error;
  Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return readSync(descriptor, buffer);
  } catch {
    // The stream reports what is worse than that.
    return 0;
  } finally {
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}
