import { readSync } from "node:fs";
import { codeOf } from "../support/errors";
import { compiled } from "./compiling";

/** The two ways in which settling reads. */
export interface Reader {
  /** Takes what a non-blocking descriptor has, and returns its length. That is 0 once a terminal has no other side. */
  readWaiting(descriptor: number, buffer: Buffer): number;
  /** As much of a file as fits the buffer, with a character for each byte. */
  readFromStart(descriptor: number, buffer: Buffer): string;
}

export const PORTABLE_READER: Reader = {
  readWaiting: (descriptor, buffer) => unlessBlocked(() => readSync(descriptor, buffer)),
  readFromStart: (descriptor, buffer) =>
    buffer.toString("latin1", 0, readSync(descriptor, buffer, 0, buffer.length, 0)),
};

/** reader.c, if it can be built and loaded on this machine. */
export function loadNativeReader(): Reader | undefined {
  // Bound at once, a function that this Node lacks fails the loading instead of ending the process later.
  const path = compiled("reader", ["-shared", "-fPIC", "-Wl,-z,now"]);
  if (path === undefined) return undefined;
  try {
    const addon = { exports: {} as Reader };
    process.dlopen(addon, path);
    return addon.exports;
  } catch {
    return undefined;
  }
}

let quickest: Reader | undefined;

export function reader(): Reader {
  return (quickest ??= loadNativeReader() ?? PORTABLE_READER);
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
