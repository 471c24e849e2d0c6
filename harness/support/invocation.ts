// How the user can start this very copy of rlconform from the current folder, however it was installed.
import { realpathSync } from "node:fs";
import { delimiter, dirname, join, relative } from "node:path";
import { packageRoot } from "./package";
import { shellCommand } from "./words";

const NAME = "rlconform";
const MAIN = join(packageRoot, "dist", "harness", "cli", "main.js");
const BIN = join("node_modules", ".bin");

function resolved(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** The words that stand for `rlconform` in a command that is to be pasted. */
export function invocation(folder = process.cwd()): string[] {
  const isFirstIn = (folders: string[]): boolean =>
    folders.map((each) => resolved(join(each, NAME))).find(Boolean) === resolved(MAIN);
  // npx and npm's scripts put these on the PATH of their command, and not on the user's.
  const path = (process.env.PATH ?? "").split(delimiter).filter((each) => !each.endsWith(BIN));
  if (isFirstIn(path)) return [NAME];
  const above = foldersUpFrom(resolved(folder) ?? folder);
  if (above[0] === resolved(packageRoot) || isFirstIn(above.map((each) => join(each, BIN)))) return ["npx", NAME];
  const fromHere = (file: string): string => (relative(folder, file).startsWith("..") ? file : relative(folder, file));
  const link = join(packageRoot, "..", ".bin", NAME);
  if (resolved(link) !== resolved(MAIN)) return ["node", fromHere(MAIN)];
  return [fromHere(link)];
}

let own: string[] | undefined;

/** A command line that runs rlconform with these arguments. */
export function pastable(words: readonly string[]): string {
  return shellCommand([...(own ??= invocation()), ...words]);
}
