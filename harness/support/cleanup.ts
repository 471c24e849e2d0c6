import { spawnSync } from "node:child_process";
import { accessSync, constants, mkdtempSync, realpathSync, rm, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { causeOf, EXIT_STATUS, messageOf, UsageError } from "./errors";
import { OWNER } from "./owner";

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
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
    if (process.listenerCount(signal) === 0) process.on(signal, () => process.exit(EXIT_STATUS.couldNotRun));
  }
}

/** Whether an editor takes the path for one word, with no quoting. */
export function isPlainPath(path: string): boolean {
  return /^[\w./+-]+$/.test(path);
}

/** TMPDIR, unless scenarios could not put its path in a line. Then /tmp stands in for it, if it can. */
export function temporaryRoot(): string {
  try {
    if (isPlainPath(realpathSync.native(tmpdir()))) return tmpdir();
    accessSync("/tmp", constants.W_OK);
    return "/tmp";
  } catch {
    return tmpdir();
  }
}

export interface TemporaryFolder {
  path: string;
  remove(): void;
  /** Removes it in the background, since on some disks that is a wait of milliseconds; at the latest, on exit. */
  discard(): void;
}

/** An empty file beside the folder names its owner. The folder's own name has no room for that: traces depend on its length. */
export function temporaryFolder(): TemporaryFolder {
  let path = "";
  let label: string;
  try {
    path = realpathSync.native(mkdtempSync(join(temporaryRoot(), "rlconform-")));
    label = `${path}.${OWNER}`;
    writeFileSync(label, "", { flag: "wx" });
  } catch (error) {
    if (path) removeFolder(path);
    throw new UsageError(`cannot make a temporary folder in ${temporaryRoot()}: ${causeOf(error)}`);
  }
  const remove = cleanUpOnce(() => {
    removeFolder(path);
    rmSync(label, { force: true });
  });
  const discard = (): void => rm(path, { recursive: true, force: true }, (error) => error ?? remove());
  return { path, remove, discard };
}

export function removeFolder(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // A target may have left a folder that its owner cannot write.
    spawnSync("chmod", ["-R", "u+rwx", path]);
    rmSync(path, { recursive: true, force: true });
  }
}
