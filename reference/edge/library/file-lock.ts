// Node has no flock, so processes that change one file take turns by making a lock file beside it.
import { lstatSync, readFileSync, rmSync, writeFileSync } from "node:fs";

/** No change takes this long, so the holder of an older lock is stopped, or is gone and its number reused. */
const STALE_MS = 5000;
const POLL_MS = 1;

/** Where a process writes the file's next contents, while it holds the lock. */
export function draftOf(path: string, pid = process.pid): string {
  return `${path}.${pid}.new`;
}

/** Runs the action in this process's turn. Where no lock can be made, as in a read-only folder, it runs at once. */
export function withLock(path: string, action: () => void): void {
  const isHeld = acquire(path);
  try {
    action();
  } finally {
    if (isHeld && holderOf(path) === process.pid) rmSync(lockOf(path), { force: true });
  }
}

const lockOf = (path: string): string => `${path}.lock`;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function acquire(path: string): boolean {
  for (;;) {
    try {
      writeFileSync(lockOf(path), String(process.pid), { flag: "wx" });
      return true;
    } catch (error) {
      // A full disk allows the lock file, but not its contents.
      if ((error as NodeJS.ErrnoException).syscall === "write") rmSync(lockOf(path), { force: true });
      if (codeOf(error) !== "EEXIST") return false;
    }
    if (!clearIfAbandoned(path)) return false;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
  }
}

/** Removes what a crash has left. Says whether it is worth trying for the lock again. */
function clearIfAbandoned(path: string): boolean {
  try {
    const age = Math.abs(Date.now() - lstatSync(lockOf(path)).mtimeMs);
    const holder = holderOf(path);
    // The holder may have ended in good order, and another have taken the lock since it was read.
    const isAbandoned = age > STALE_MS || (hasEnded(holder) && holderOf(path) === holder);
    for (const leftover of isAbandoned ? [draftOf(path, holder), lockOf(path)] : []) rmSync(leftover, { force: true });
    return true;
  } catch (error) {
    return codeOf(error) === "ENOENT";
  }
}

/** The pid in the lock file, or 0 if there is none. */
function holderOf(path: string): number {
  try {
    return Number(readFileSync(lockOf(path), "latin1")) || 0;
  } catch {
    return 0;
  }
}

function hasEnded(pid: number): boolean {
  try {
    return pid > 0 && !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}
