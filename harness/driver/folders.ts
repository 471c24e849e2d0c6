// Making and removing three folders would be a tenth of a scenario's cost, so those that were left empty are used again.
import { lstatSync, mkdirSync, readdirSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder, type TemporaryFolder } from "../support/cleanup";

const INNER = ["home", "work"];

export interface ScenarioFolder {
  /** It holds two empty folders, `home` and `work`. */
  path: string;
  /** Call it once every process that could write there has been killed. */
  giveBack(): void;
}

const spare: ScenarioFolder[] = [];

export function scenarioFolder(): ScenarioFolder {
  return spare.pop() ?? newFolder();
}

function newFolder(): ScenarioFolder {
  const root = temporaryFolder();
  for (const name of INNER) mkdirSync(join(root.path, name));
  const modes = modesOf(root);
  const folder: ScenarioFolder = {
    path: root.path,
    giveBack() {
      // Elsewhere, a daemon that an editor started cannot be found and killed.
      if (process.platform === "linux" && restore(root, modes)) spare.push(folder);
      else root.discard();
    },
  };
  return folder;
}

function modesOf({ path }: TemporaryFolder): string {
  return ["", ...INNER].map((name) => lstatSync(join(path, name)).mode).join();
}

/** Removes the files at the top, and says whether that leaves the folder as new. */
function restore(root: TemporaryFolder, modes: string): boolean {
  try {
    if (modesOf(root) !== modes || INNER.some((name) => readdirSync(join(root.path, name)).length > 0)) return false;
    for (const name of readdirSync(root.path)) if (!INNER.includes(name)) unlinkSync(join(root.path, name));
    return true;
  } catch {
    return false;
  }
}
