import { spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rm, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { causeOf, EXIT_STATUS, messageOf, UsageError } from "./errors";

const pending = new Set<() => void>();

process.on("exit", () => {
  for (const cleanUp of [...pending].reverse()) {
    try {
      cleanUp();
    } catch (error) {
      // The other clean-ups must still run.
      console.error(`rlconform: ${messageOf(error)}`);
    }
  }
});

/** Returns a function that runs `action` once. If nobody has called it by the time the process exits, that does. */
export function cleanUpOnce(action: () => void): () => void {
  const cleanUp = (): void => {
    if (pending.delete(cleanUp)) action();
  };
  pending.add(cleanUp);
  return cleanUp;
}

/** Turns the signals that end a process into an ordinary exit, so that the pending clean-ups run. */
export function exitOnSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    if (process.listenerCount(signal) === 0) process.on(signal, () => process.exit(EXIT_STATUS.couldNotRun));
  }
}

export interface TemporaryFolder {
  path: string;
  remove(): void;
  /** Removes it in the background, since on some disks that is a wait of milliseconds; at the latest, on exit. */
  discard(): void;
}

export function temporaryFolder(): TemporaryFolder {
  let path: string;
  try {
    path = realpathSync.native(mkdtempSync(join(tmpdir(), "rlconform-")));
  } catch (error) {
    throw new UsageError(`cannot make a temporary folder in ${tmpdir()}: ${causeOf(error)}`);
  }
  const remove = cleanUpOnce(() => removeFolder(path));
  const discard = (): void => rm(path, { recursive: true, force: true }, (error) => error ?? pending.delete(remove));
  return { path, remove, discard };
}

function removeFolder(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // A target may have left a folder that its owner cannot write.
    spawnSync("chmod", ["-R", "u+rwx", path]);
    rmSync(path, { recursive: true, force: true });
  }
}
