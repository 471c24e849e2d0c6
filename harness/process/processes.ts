import { constants } from "node:os";
import type { Exit } from "./ending";
import { nap } from "./pausing";
import { environmentOf, hasProc, idsIn, isInProc, ProcFiles, statusOf } from "./procfs";

/** Up to this many process numbers are quicker to try one by one than to find in a listing of /proc. */
const FEW = 64;
const systemFiles = new ProcFiles();

/** From the numbers that the system gives for a process that has ended. */
export function exitOf(status: number, signal = 0): Exit {
  if (signal === 0) return { kind: "exit", status };
  const name = Object.entries(constants.signals).find(([, number]) => number === signal)?.[0];
  return { kind: "crash", signal: name ?? `signal ${signal}` };
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0) && statusOf(pid).state !== "Z";
  } catch {
    return false;
  }
}

/** Blocks until a process has died, for use when this one is exiting. Without /proc it only pauses. */
export function awaitDeath(pid: number, limitMs: number): void {
  const deadline = performance.now() + (hasProc ? limitMs : 100);
  while (isAlive(pid) && performance.now() < deadline) nap(2);
}

/** Says whether the process, or the group for a negative number, was there to get the signal. */
export function sendSignal(pid: number, signal: NodeJS.Signals): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

/** The number of the system's youngest process; NaN without /proc. */
export function newestPid(): number {
  return Number(systemFiles.read("loadavg").split(" ")[4]);
}

export function killGroup(leader: number, isReaped: boolean): void {
  // Just after the fork the leader has no group of its own yet. Once it is reaped, its id may be another's.
  if (!isReaped) sendSignal(leader, "SIGKILL");
  sendSignal(-leader, "SIGKILL");
}

/** Kills the processes younger than `elder` that stem from the leader or have the variable `mark`. Spares the leader. */
export function killStrays(leader: number, mark: string, elder = leader): void {
  const seen = new Set([leader]);
  // A warm host's child lacks the mark until its exec is over, so parents and sessions count too.
  const isOurs = (pid: number): boolean => {
    const { parent, session } = statusOf(pid);
    return seen.has(parent) || seen.has(session) || environmentOf(pid).includes(mark);
  };
  for (;;) {
    const unseen = youngerThan(elder).filter((pid) => !seen.has(pid));
    // A thread has a number too, and killing it would kill the leader.
    const strays = unseen.filter((pid) => isOurs(pid) && !isInProc(`${leader}/task/${pid}`));
    if (strays.length === 0) return;
    for (const pid of strays) {
      sendSignal(pid, "SIGKILL");
      seen.add(pid);
    }
  }
}

function youngerThan(elder: number): number[] {
  const newest = newestPid();
  if (newest >= elder && newest - elder <= FEW) {
    const numbers = Array.from({ length: newest - elder }, (_, index) => elder + 1 + index);
    return numbers.filter((pid) => isInProc(`${pid}`));
  }
  const numbersWrapped = newest < elder;
  return idsIn().filter((pid) => pid > elder || (numbersWrapped && pid <= newest));
}
