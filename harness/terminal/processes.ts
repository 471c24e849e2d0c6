import { existsSync, readFileSync } from "node:fs";
import { numberedEntries, parseStatus, readProc } from "./procfs";

/** Up to this many process numbers are quicker to try one by one than to find in a listing of /proc. */
const FEW = 64;
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/** Blocks this process, and so leaves the processor to the others. */
export function nap(ms: number): void {
  Atomics.wait(neverSignalled, 0, 0, ms);
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0) && parseStatus(readProc(`${pid}/stat`)).state !== "Z";
  } catch {
    return false;
  }
}

/** Blocks until a process has died, for use when this one is exiting. Without /proc it only pauses. */
export function awaitDeath(pid: number, limitMs: number): void {
  const deadline = performance.now() + (existsSync("/proc/self") ? limitMs : 100);
  while (isAlive(pid) && performance.now() < deadline) nap(2);
}

function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has gone already.
  }
}

/** Kills all that a terminal started: its session, and daemons that left it but still have `mark` in their environment. */
export function killAll(leader: number, mark: string, leaderIsReaped: boolean): void {
  // Just after the fork the leader has no group of its own yet.
  if (!leaderIsReaped) kill(leader);
  kill(-leader);
  const isOurs = (pid: number): boolean =>
    parseStatus(readProc(`${pid}/stat`)).session === leader || environmentOf(pid).includes(mark);
  const killed = new Set<number>();
  for (;;) {
    const strays = youngerThan(leader).filter((pid) => !killed.has(pid) && isOurs(pid));
    if (strays.length === 0) return;
    for (const pid of strays) {
      kill(pid);
      killed.add(pid);
    }
  }
}

function youngerThan(leader: number): number[] {
  const newest = Number(readProc("loadavg").split(" ")[4]);
  if (newest >= leader && newest - leader <= FEW) {
    const numbers = Array.from({ length: newest - leader }, (_, index) => leader + 1 + index);
    return numbers.filter((pid) => existsSync(`/proc/${pid}`));
  }
  const numbersWrapped = newest < leader;
  return numberedEntries("/proc").filter((pid) => pid > leader || (numbersWrapped && pid <= newest));
}

function environmentOf(pid: number): string {
  try {
    return readFileSync(`/proc/${pid}/environ`, "latin1");
  } catch {
    return "";
  }
}
