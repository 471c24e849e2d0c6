// Where a project's CI gets this package from.
import { spawnSync } from "node:child_process";
import { copyFileSync, cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../support/cleanup";
import { UsageError } from "../support/errors";
import { writeError } from "../support/files";
import { packageRoot } from "../support/package";

export const PACKAGE_NAME = "readline-conformance";
export const TARBALL = `${PACKAGE_NAME}.tgz`;
export const OWN_COPY = `file:${TARBALL}`;

/** A dependency on something that is on this machine alone. */
const LOCAL_SPEC = /^(file:|git\+file:|link:|[./]|~\/)/;
/** A git URL, `git@host:path`, `user/repo` with or without its site, or the web address of a repository. */
const GIT_SPEC =
  /^(git[+:@]|(github|gitlab|bitbucket|gist):|[\w-][\w.-]*\/[\w.-]+(?<!\.tgz)(#|$)|https?:.*\.git(#|$)|https:\/\/(github\.com|gitlab\.com|bitbucket\.org)(\/[^/]+){2}\/?(#|$))/;

interface Manifest {
  files?: string[];
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8").replace(/^\ufeff/, "")) as Manifest;
}

/** What the folder's package.json installs this package from, if it has one that does. */
export function sourceIn(folder: string): string | undefined {
  try {
    const { dependencies, devDependencies } = manifestIn(folder);
    return { ...dependencies, ...devDependencies }[PACKAGE_NAME];
  } catch {
    return undefined;
  }
}

/** Whether `npm ci` in the project installs this package on another machine too. */
export function isLockedDependency(project: string): boolean {
  const source = sourceIn(project);
  return source !== undefined && !LOCAL_SPEC.test(source) && existsSync(join(project, "package-lock.json"));
}

/** npm 12 installs from a git URL, or from a tarball's, only when it is told to. Earlier releases accept the flags too. */
export function installFlagsFor(source: string | undefined): string[] {
  if (source === undefined) return [];
  if (GIT_SPEC.test(source)) return ["--allow-git=all"];
  return /^https?:/.test(source) ? ["--allow-remote=all"] : [];
}

export function wantsOwnCopy(folder: string): boolean {
  return sourceIn(folder) === OWN_COPY;
}

/** Writes this package, as it is installed or built, as a tarball. */
export function packSelf(path: string): void {
  const manifest = manifestIn(packageRoot);
  const { path: copy } = temporaryFolder();
  for (const file of [...(manifest.files ?? []), "README.md", "LICENSE"]) {
    if (existsSync(join(packageRoot, file))) cpSync(join(packageRoot, file), join(copy, file), { recursive: true });
  }
  // The scripts would try to build it again, from sources that an installed package lacks.
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: undefined }, undefined, 2));
  const flags = ["--loglevel=error", "--no-json", "--no-dry-run", "--pack-destination", copy];
  const { status, stdout, stderr, error } = spawnSync("npm", ["pack", copy, ...flags], { cwd: copy, encoding: "utf8" });
  if (status !== 0) {
    const cause = error ? "npm is not on the PATH" : stderr.trim();
    throw new UsageError(`cannot make ${path}, the copy of ${PACKAGE_NAME} for CI: ${cause}`);
  }
  try {
    copyFileSync(join(copy, stdout.trim()), path);
  } catch (cause) {
    throw writeError(path, cause);
  }
}
