import { spawnSync } from "node:child_process";
import { readSync } from "node:fs";
import { codeOf } from "../support/errors";

/** What Node itself, and one editor with its spare hosts, may need. */
const RESERVED_DESCRIPTORS = 64;

const chunk = Buffer.alloc(64 * 1024);
let spare: number | undefined;

/** How many descriptors this process may spend on being quicker. */
export function spareDescriptors(): number {
  return (spare ??= Math.max(0, openFileLimit() - RESERVED_DESCRIPTORS));
}

function openFileLimit(): number {
  const { stdout } = spawnSync("/bin/sh", ["-c", "ulimit -n"], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "ignore"],
  });
  return stdout?.startsWith("unlimited") ? Infinity : Number(stdout) || 0;
}

/** The next piece of what a non-blocking descriptor has, if there is one. */
export function takeWaiting(descriptor: number): Buffer | undefined {
  const length = unlessBlocked(() => readSync(descriptor, chunk));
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
