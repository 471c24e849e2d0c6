// How the user can start this very copy of rlconform from the current folder, however it was installed.
import { delimiter, dirname, join, relative } from "node:path";
import { realPathOf } from "./files";
import { packageRoot } from "./package";
import { shellCommand } from "./words";

const NAME = "rlconform";
const MAIN = join(packageRoot, "dist", "harness", "cli", "main.js");
const BIN = join("node_modules", ".bin");

function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** The words that stand for `rlconform` in a command that is to be pasted. */
export function invocation(folder = process.cwd()): string[] {
  const isFirstIn = (folders: string[]): boolean =>
    folders.map((each) => realPathOf(join(each, NAME))).find(Boolean) === realPathOf(MAIN);
  // npx and npm's scripts put these on the PATH of their command, and not on the user's.
  const path = (process.env.PATH ?? "").split(delimiter).filter((each) => !each.endsWith(BIN));
  if (isFirstIn(path)) return [NAME];
  const above = foldersUpFrom(realPathOf(folder) ?? folder);
  if (above[0] === realPathOf(packageRoot) || isFirstIn(above.map((each) => join(each, BIN)))) return ["npx", NAME];
  const fromHere = (file: string): string => (relative(folder, file).startsWith("..") ? file : relative(folder, file));
  const link = join(packageRoot, "..", ".bin", NAME);
  if (realPathOf(link) !== realPathOf(MAIN)) return ["node", fromHere(MAIN)];
  return [fromHere(link)];
}

let own: string[] | undefined;

/** A command line that runs rlconform with these arguments. */
export function pastable(words: readonly string[]): string {
  return shellCommand([...(own ??= invocation()), ...words]);
}
