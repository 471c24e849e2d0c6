import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { causeOf, UsageError } from "./errors";

/** This project's folder in the user's cache. */
export function cacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "readline-conformance");
}

/** Where `rlconform targets --install` puts the editors that come from conda-forge. */
export function condaFolder(): string {
  return join(cacheFolder(), "conda-forge");
}

/** A folder in the user's cache, named after all that it depends on. `build` fills it the first time. */
export function cachedBuild(name: string, inputs: (string | Buffer)[], build: (folder: string) => unknown): string {
  const cache = cacheFolder();
  const hash = inputs.reduce((sum, input) => sum.update(input), createHash("sha256"));
  const folder = join(cache, `${name}-${hash.digest("hex").slice(0, 16)}`);
  if (existsSync(folder)) return folder;

  let draft: string;
  try {
    mkdirSync(cache, { recursive: true });
    draft = mkdtempSync(`${folder}-`);
  } catch (error) {
    throw new UsageError(`cannot build in ${cache}: ${causeOf(error)}; set XDG_CACHE_HOME to a writable folder`);
  }
  try {
    build(draft);
    renameSync(draft, folder);
  } catch (error) {
    // Another run may have finished the same build first.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}
