import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Definition } from "./definitions";

/** What other tools make or fetch, and the runs. */
const NO_SOURCES = /^(\..*|node_modules|target|build|runs)$/;

/** The files that a target's build depends on. A folder stands for the files below it that have one of the `endings`. */
export function buildInputsOf({ folder, build }: Pick<Definition, "folder" | "build">): string[] {
  const { inputs = [], endings = [""] } = build ?? {};
  const isSource = (path: string): boolean => endings.some((ending) => path.endsWith(ending));
  return inputs
    .map((input) => resolve(folder, input))
    .flatMap((path) => (isFolder(path) ? filesBelow(path).filter(isSource).sort() : path));
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

function filesBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return NO_SOURCES.test(entry.name) ? [] : filesBelow(join(folder, entry.name));
    return entry.isFile() ? join(folder, entry.name) : [];
  });
}
