// The package as a new user gets it, on a machine that has no compiler.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { packageRoot } from "../../harness/support/package";
import { scratch } from "../support/cli";

const BUILD_TOOL = /(^|-)(cc|c\+\+|gcc|g\+\+|clang|clang\+\+|c89|c99|cpp|make|gmake)(-[\d.]+)?$/;

let bareFolder: string | undefined;

/** A PATH that has every program of this machine but its C and C++ tools. */
export function pathWithoutCompilers(): string {
  if (bareFolder) return bareFolder;
  const folders = [dirname(process.execPath), ...(process.env.PATH ?? "").split(delimiter)];
  const programs = new Map<string, string>();
  // `npm test` puts the checkout's own tools on the PATH, which a fresh clone must do without.
  for (const folder of folders.filter((path) => existsSync(path) && !path.includes("node_modules")).reverse()) {
    for (const name of readdirSync(folder)) if (!BUILD_TOOL.test(name)) programs.set(name, join(folder, name));
  }
  bareFolder = scratch();
  for (const [name, path] of programs) symlinkSync(path, join(bareFolder, name));
  return bareFolder;
}

/** The variables of a user's shell. What `npm test` sets would make a nested npm act on this checkout. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const isOurs = (name: string) =>
    /^npm_(config_local_prefix|package|lifecycle|execpath|node_execpath)|^NODE_TEST/.test(name);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name))),
    XDG_CACHE_HOME: scratch(),
    FORCE_COLOR: undefined,
    NO_COLOR: "1",
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_prefer_offline: "true",
  };
}

/** Runs a command with no compiler on the PATH, and gives its output. */
export async function inFolder(cwd: string, command: string, ...args: string[]): Promise<string> {
  const env = { ...userEnvironment(), PATH: pathWithoutCompilers() };
  const { stdout } = await promisify(execFile)(command, args, { cwd, env });
  return stdout;
}

/** A repository of the source as it is now, committed or not, with nothing installed or built. */
export async function freshClone(): Promise<string> {
  const clone = scratch();
  const listing = await inFolder(packageRoot, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of listing.split("\0").filter((name) => name !== "" && existsSync(join(packageRoot, name)))) {
    mkdirSync(dirname(join(clone, file)), { recursive: true });
    cpSync(join(packageRoot, file), join(clone, file));
  }
  const git = (...args: string[]) =>
    inFolder(clone, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args);
  await git("init", "--quiet");
  await git("add", ".");
  await git("commit", "--quiet", "--no-gpg-sign", "--message", "The source");
  return clone;
}

let tarball: Promise<string> | undefined;

/** The path of what `npm pack` makes in a fresh clone. */
export function packedTarball(): Promise<string> {
  return (tarball ??= freshClone().then(async (clone) => {
    const name = await inFolder(clone, "npm", "pack", "--silent");
    return join(clone, name.trim());
  }));
}
