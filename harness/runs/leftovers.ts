// A run that gets SIGKILL cannot clean up, so the next one does.
import { lstatSync, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { sendSignal } from "../process/processes";
import { environmentOf, idsIn, statusOf } from "../process/procfs";
import { removeFolder, temporaryRoot } from "../support/cleanup";
import { codeOf } from "../support/errors";
import { ANY_OWNER, pidOf } from "../support/owner";

const LABEL = new RegExp(`^rlconform-\\w{6}\\.(${ANY_OWNER})$`);
const FILE = new RegExp(`^\\.rlconform-(${ANY_OWNER})\\.(draft|lock)$`);

/** False also when that cannot be known. */
export function hasEnded(owner: string): boolean {
  const pid = pidOf(owner);
  if (!pid) return false;
  try {
    process.kill(pid, 0);
    return statusOf(pid).state === "Z";
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

/** Removes the temporary folders of processes that have ended, and kills the editors that they left in them. */
export function clearTemporaryFolders(): void {
  const labels = abandoned(temporaryRoot(), LABEL);
  const folders = labels.map((label) => label.slice(0, label.lastIndexOf(".")));
  if (folders.length === 0) return;
  for (const pid of idsIn()) if (wasStartedIn(pid, folders)) sendSignal(pid, "SIGKILL");
  [...folders, ...labels].forEach(removeIfPossible);
}

/** Removes the half-written files and the locks of processes that have ended. */
export function clearDrafts(folder: string): void {
  abandoned(folder, FILE).forEach(removeIfPossible);
}

function abandoned(folder: string, pattern: RegExp): string[] {
  try {
    const names = readdirSync(folder).filter((name) => hasEnded(pattern.exec(name)?.[1] ?? ""));
    const paths = names.map((name) => join(realpathSync.native(folder), name));
    return paths.filter((path) => lstatSync(path, { throwIfNoEntry: false })?.uid === process.getuid?.());
  } catch {
    return [];
  }
}

/** An editor, and all that it starts, is told where in its scenario's folder to report accepted lines. */
function wasStartedIn(pid: number, folders: string[]): boolean {
  const variables = environmentOf(pid);
  return folders.some((folder) => variables.includes(`RLCONFORM_ACCEPTED=${join(folder, "accepted")}`));
}

function removeIfPossible(path: string): void {
  try {
    removeFolder(path);
  } catch {
    // It is in nobody's way.
  }
}
