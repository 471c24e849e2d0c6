import { createHash } from "node:crypto";
import { accessSync, constants, lstatSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, relative, resolve } from "node:path";
import { temporaryFolder } from "./cleanup";
import { causeOf } from "./errors";

/** The file in a build that lists the others, so that damage shows. */
const CONTENTS = ".contents.json";

/** Another run may still be using an earlier build, but not one that has lain unused for so long. */
const KEPT_UNUSED_MS = 24 * 60 * 60 * 1000;

type Contents = { name: string; hash: string; isProgram: boolean }[];
type Build = (folder: string) => unknown;

/** This project's folder in the user's cache. */
export function cacheFolder(): string {
  return resolve(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "readline-conformance");
}

/** Where `rlconform targets --install` puts the editors that come from conda-forge. */
export function condaFolder(): string {
  return join(cacheFolder(), "conda-forge");
}

/**
 * A folder that `build` has filled. It is kept in the user's cache, under a name made from all that it depends on, and
 * built again if it is damaged. Where the cache cannot be used, it is built for this run alone.
 */
export function cachedBuild(name: string, inputs: (string | Buffer)[], build: Build): string {
  const cache = cacheFolder();
  const folder = join(cache, `${name}-${hashOf(CONTENTS, ...inputs).slice(0, 16)}`);
  const trouble = isSound(folder) ? undefined : buildInPlace(folder, build);
  if (trouble === undefined) {
    supersedeOthers(name, folder);
    return folder;
  }
  console.error(`rlconform: "${name}" is built for this run alone, since ${cache} cannot be used: ${trouble}`);
  const { path } = temporaryFolder();
  build(path);
  return path;
}

/** Marks the build as in use, and removes the others of its name that no longer are. */
function supersedeOthers(name: string, folder: string): void {
  const isOfName = (entry: string): boolean => entry.replace(/-[\da-f]{16}$/, "-") === `${name}-`;
  try {
    utimesSync(folder, new Date(), new Date());
    for (const entry of readdirSync(cacheFolder()).filter(isOfName)) {
      const other = join(cacheFolder(), entry);
      if (Date.now() - lstatSync(other).mtimeMs > KEPT_UNUSED_MS) rmSync(other, { recursive: true, force: true });
    }
  } catch {
    // A cache that we may only read still serves.
  }
}

/** Gives the cause if the cache is at fault. A fault of the build's own is thrown. */
function buildInPlace(folder: string, build: Build): string | undefined {
  let draft: string;
  try {
    mkdirSync(cacheFolder(), { recursive: true });
    draft = mkdtempSync(`${folder}-`);
  } catch (error) {
    return causeOf(error);
  }
  try {
    build(draft);
    return install(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

function install(draft: string, folder: string): string | undefined {
  try {
    writeFileSync(join(draft, CONTENTS), JSON.stringify(contentsOf(draft)));
    // Another run may have finished the same build first, and be using it.
    if (isSound(folder)) return undefined;
    rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
  } catch (error) {
    return isSound(folder) ? undefined : causeOf(error);
  }
  return isSound(folder) ? undefined : "its disk does not let programs run";
}

function contentsOf(folder: string): Contents {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({
      name: relative(folder, path),
      hash: hashOf(readFileSync(path)),
      isProgram: (lstatSync(path).mode & constants.S_IXUSR) !== 0,
    }));
}

/** Whether every file of the build is as it was made, and this user can use it. */
function isSound(folder: string): boolean {
  try {
    const contents = JSON.parse(readFileSync(join(folder, CONTENTS), "utf8")) as Contents;
    for (const { name, isProgram } of contents) if (isProgram) accessSync(join(folder, name), constants.X_OK);
    return contents.every(({ name, hash }) => hashOf(readFileSync(join(folder, name))) === hash);
  } catch {
    return false;
  }
}

function hashOf(...parts: (string | Buffer)[]): string {
  return parts.reduce((sum, part) => sum.update(part), createHash("sha256")).digest("hex");
}
