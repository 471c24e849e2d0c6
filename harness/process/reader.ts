import { readSync } from "node:fs";
import { codeOf } from "../support/errors";
import { addon, type Reader } from "./addon";

export const PORTABLE_READER: Reader = {
  readWaiting: (descriptor, buffer) => unlessBlocked(() => readSync(descriptor, buffer)),
  readFromStart: (descriptor, buffer) =>
    buffer.toString("latin1", 0, readSync(descriptor, buffer, 0, buffer.length, 0)),
};

const chunk = Buffer.alloc(64 * 1024);

/** Node's own read reports "nothing yet" with an exception, which costs more than the read. */
export function reader(): Reader {
  return addon() ?? PORTABLE_READER;
}

/** The next piece of what a non-blocking descriptor has, if there is one. */
export function takeWaiting(descriptor: number): Buffer | undefined {
  const length = reader().readWaiting(descriptor, chunk);
  return length > 0 ? Buffer.from(chunk.subarray(0, length)) : undefined;
}

/** How many bytes a read or a write moved, which is none if it would have had to wait. */
export function unlessBlocked(transfer: () => number): number {
  // The exception's stack trace would cost more than the call.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return transfer();
  } catch (error) {
    // EIO: no process has the other side open any more.
    if (codeOf(error) === "EAGAIN" || codeOf(error) === "EIO") return 0;
    throw error;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
