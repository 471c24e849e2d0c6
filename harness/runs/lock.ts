import { readdirSync, rmSync, statSync, utimes, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cleanUpOnce } from "../support/cleanup";
import { UsageError } from "../support/errors";
import { requireWritable, writeError } from "../support/files";
import { ANY_OWNER, OWNER, pidOf } from "../support/owner";
import { clearDrafts, hasEnded } from "./leftovers";

const LOCK = new RegExp(`^\\.rlconform-(${ANY_OWNER})\\.lock$`);
/** A run on another machine shows that it is alive by touching its lock. */
const TOUCH_MS = 5000;
const STALE_MS = 60_000;

/** Keeps other runs out of a folder for results until this process exits. Refuses one that another run is using. */
export function lockFolder(folder: string): void {
  requireWritable(folder);
  clearDrafts(folder);
  const path = join(folder, `.rlconform-${OWNER}.lock`);
  try {
    writeFileSync(path, "");
  } catch (error) {
    throw writeError(path, error);
  }
  cleanUpOnce(() => rmSync(path, { force: true }));
  setInterval(() => utimes(path, new Date(), new Date(), () => undefined), TOUCH_MS).unref();

  // Each run makes its own lock before it looks for others, so two that start together cannot both go on.
  for (const name of readdirSync(folder)) {
    const owner = LOCK.exec(name)?.[1];
    if (owner === undefined || owner === OWNER || !isHeld(join(folder, name), owner)) continue;
    const where = pidOf(owner) ? `process ${pidOf(owner)}` : "on another machine";
    throw new UsageError(
      `another run (${where}) is writing to ${folder}; wait for it, or give this one another --out\n` +
        `If there is no such run, remove ${join(folder, name)}`,
    );
  }
}

function isHeld(path: string, owner: string): boolean {
  if (pidOf(owner)) return !hasEnded(owner);
  return Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < STALE_MS;
}
