import { lstatSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { filesBelow } from "../support/files";
import type { Definition } from "./definitions";

/** What other tools make or fetch, and the runs. */
const NO_SOURCES = /^(\..*|node_modules|target|build|runs)$/;

/** The files that a target's build depends on. A folder stands for the files below it that have one of the `endings`. */
export function buildInputsOf({ folder, build }: Pick<Definition, "folder" | "build">): string[] {
  const { inputs = [], endings = [""] } = build ?? {};
  const isSource = (path: string): boolean =>
    endings.some((ending) => path.endsWith(ending)) && lstatSync(path).isFile();
  return inputs
    .map((input) => resolve(folder, input))
    .flatMap((path) => (isFolder(path) ? filesBelow(path, NO_SOURCES).filter(isSource) : path));
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}
