// Installs the editors that Debian does not have into the user's cache, at the versions that targets/ pins.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder, condaFolder } from "../support/cache";
import { UsageError } from "../support/errors";
import { packageRoot } from "../support/package";

const pinned = (...path: string[]): string => join(packageRoot, "targets", ...path);

const isCopyOf = (original: string, copy: string): boolean =>
  existsSync(copy) && readFileSync(copy).equals(readFileSync(original));

/** Says whether it succeeded. The standard output is kept for the folder's name. */
function runInstaller(program: string, args: string[], source: string): boolean {
  const { error, status } = spawnSync(program, args, { stdio: ["ignore", process.stderr, process.stderr] });
  if (error) throw new UsageError(`${program} was not found on PATH, and the editors from ${source} need it`);
  return status === 0;
}

function installEnvironment(file: string, folder: string, ...flags: string[]): void {
  const installed = join(folder, "environment.yml");
  if (isCopyOf(file, installed)) return;
  const verb = existsSync(join(folder, "conda-meta")) ? "install" : "create";
  const channel = ["--override-channels", "--channel", "conda-forge"];
  const args = [verb, "--yes", ...flags, ...channel, "--prefix", folder, "--file", file];
  if (!runInstaller("micromamba", args, "conda-forge")) throw new UsageError(`micromamba could not install ${file}`);
  copyFileSync(file, installed);
}

function installPackages(folder: string): void {
  const [lock, installed] = [pinned("npm", "package-lock.json"), join(folder, "package-lock.json")];
  if (isCopyOf(lock, installed) && existsSync(join(folder, "node_modules", ".package-lock.json"))) return;
  mkdirSync(folder, { recursive: true });
  copyFileSync(pinned("npm", "package.json"), join(folder, "package.json"));
  copyFileSync(lock, installed);
  if (runInstaller("npm", ["ci", "--prefix", folder, "--ignore-scripts", "--no-audit", "--no-fund"], "npm")) return;
  rmSync(installed);
  throw new UsageError(`npm could not install ${lock}`);
}

/** Does what is not done already, and returns the folder of the main environment. */
export function installEditors(): string {
  installPackages(join(cacheFolder(), "npm"));
  installEnvironment(pinned("environment.yml"), condaFolder());
  installEnvironment(pinned("textual", "environment.yml"), join(cacheFolder(), "textual"));
  installEnvironment(pinned("jline-current", "environment.yml"), join(cacheFolder(), "groovy"), "--no-deps");
  return condaFolder();
}
