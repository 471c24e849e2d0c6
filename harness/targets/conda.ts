import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { condaFolder } from "../support/cache";
import { UsageError } from "../support/errors";
import { packageRoot } from "../support/package";

const ENVIRONMENT_FILE = join(packageRoot, "targets", "environment.yml");

/** Installs what targets/environment.yml pins, unless that is done already, and returns the folder. */
export function installCondaEditors(): string {
  const folder = condaFolder();
  const installed = join(folder, "environment.yml");
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(ENVIRONMENT_FILE))) return folder;

  const verb = existsSync(join(folder, "conda-meta")) ? "install" : "create";
  const channel = ["--override-channels", "--channel", "conda-forge"];
  const args = [verb, "--yes", ...channel, "--prefix", folder, "--file", ENVIRONMENT_FILE];
  // The standard output is kept for the folder's name.
  const { error, status } = spawnSync("micromamba", args, { stdio: ["ignore", process.stderr, process.stderr] });
  if (error) throw new UsageError("micromamba was not found on PATH, and the editors from conda-forge need it");
  if (status !== 0) throw new UsageError(`micromamba could not install ${ENVIRONMENT_FILE}`);
  copyFileSync(ENVIRONMENT_FILE, installed);
  return folder;
}
