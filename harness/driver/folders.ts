// Making and removing a scenario's folders and files is costly, so those that were left empty are used again.
import { lstatSync, mkdirSync, readdirSync, unlinkSync, writeFileSync } from "node:fs";
import { temporaryFolder } from "../support/cleanup";

const INNER = ["home", "work"];
/** Every scenario has these, and mostly with nothing in them. */
export const USUAL_FILES = ["inputrc", "history", "accepted"];

const spare: ScenarioFolder[] = [];

export function scenarioFolder(): ScenarioFolder {
  return spare.pop() ?? new ScenarioFolder();
}

/** It holds the folders `home` and `work` and the files `inputrc`, `history` and `accepted`, all of them empty. */
export class ScenarioFolder {
  private readonly root = temporaryFolder();
  readonly path = this.root.path;
  private readonly modes = new Map<string, number>();

  constructor() {
    for (const name of INNER) mkdirSync(`${this.path}/${name}`);
    for (const name of USUAL_FILES) writeFileSync(`${this.path}/${name}`, "");
    for (const name of ["", ...INNER, ...USUAL_FILES]) this.modes.set(name, lstatSync(`${this.path}/${name}`).mode);
  }

  /** Call it once every process that could write there has been killed. */
  giveBack(): void {
    // Elsewhere, a daemon that an editor started cannot be found and killed.
    if (process.platform === "linux" && this.restore()) spare.push(this);
    else this.root.discard();
  }

  /** Puts the files at the top back as they were, and says whether that leaves the folder as new. */
  private restore(): boolean {
    const { path, modes } = this;
    try {
      if (["", ...INNER].some((name) => lstatSync(`${path}/${name}`).mode !== modes.get(name))) return false;
      if (INNER.some((name) => readdirSync(`${path}/${name}`).length > 0)) return false;
      for (const name of readdirSync(path)) if (!modes.has(name)) unlinkSync(`${path}/${name}`);
      for (const name of USUAL_FILES) this.empty(name);
      return true;
    } catch {
      return false;
    }
  }

  private empty(name: string): void {
    const file = `${this.path}/${name}`;
    const { size, mode, nlink } = lstatSync(file);
    if (size === 0 && nlink === 1 && mode === this.modes.get(name)) return;
    unlinkSync(file);
    writeFileSync(file, "");
  }
}
