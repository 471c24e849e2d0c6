// Making and removing a scenario's folders and files is costly, so those that were left empty are used again.
import { lstatSync, mkdirSync, readdirSync, unlinkSync, utimesSync, writeFileSync } from "node:fs";
import { hasProc } from "../process/procfs";
import { temporaryFolder } from "../support/cleanup";

const TOP = "";
const FOLDERS = [TOP, "home", "work"];
/** Every scenario has these, and mostly with nothing in them. */
const USUAL_FILES = ["inputrc", "history", "accepted"];
/** Further back than the coarsest clock of a file system can blur. */
const BACKDATING_SECONDS = 10;

/** Listings show a file that all may write in another colour, so the user's umask must not decide. */
export const PERMISSIONS = { folder: 0o755, program: 0o755, file: 0o644 };

const spare: ScenarioFolder[] = [];

export function scenarioFolder(): ScenarioFolder {
  return spare.pop() ?? new ScenarioFolder();
}

/** It holds the folders `home` and `work` and the files `inputrc`, `history` and `accepted`, all of them empty. */
export class ScenarioFolder {
  private readonly root = temporaryFolder();
  readonly path = this.root.path;
  private readonly modes = new Map<string, number>();
  /** Its folders are backdated to this, so one whose time has not moved need not be listed. */
  private readonly cleanAtSeconds = Math.floor(Date.now() / 1000) - BACKDATING_SECONDS;

  constructor() {
    for (const name of FOLDERS) if (name !== TOP) mkdirSync(this.pathOf(name), { mode: PERMISSIONS.folder });
    for (const name of USUAL_FILES) writeFileSync(this.pathOf(name), "");
    for (const name of [...FOLDERS, ...USUAL_FILES]) this.modes.set(name, lstatSync(this.pathOf(name)).mode);
  }

  pathOf(name: string): string {
    return `${this.path}/${name}`;
  }

  /** Gives a file at the top its first content, and returns its path. */
  write(name: string, bytes: Buffer): string {
    const path = this.pathOf(name);
    // Truncating the file would make ext4 write it to the disk as it is closed.
    if (bytes.length > 0 || !USUAL_FILES.includes(name)) writeFileSync(path, bytes, { flag: "a" });
    return path;
  }

  /** Call it once every process that could write there has been killed. */
  giveBack(): void {
    // Without /proc, a daemon that an editor started cannot be found and killed.
    if (hasProc && this.restore()) spare.push(this);
    else this.root.discard();
  }

  /** Puts the files at the top back as they were, and says whether that leaves the folder as new. */
  private restore(): boolean {
    try {
      if (!FOLDERS.every((name) => this.restoreFolder(name))) return false;
      for (const name of USUAL_FILES) this.empty(name);
      return true;
    } catch {
      return false;
    }
  }

  private restoreFolder(name: string): boolean {
    const folder = this.pathOf(name);
    const { mode, mtimeMs } = lstatSync(folder);
    if (mode !== this.modes.get(name)) return false;
    if (mtimeMs === this.cleanAtSeconds * 1000) return true;
    const entries = readdirSync(folder);
    if (name !== TOP && entries.length > 0) return false;
    for (const entry of entries) if (!this.modes.has(entry)) unlinkSync(this.pathOf(entry));
    utimesSync(folder, this.cleanAtSeconds, this.cleanAtSeconds);
    return true;
  }

  private empty(name: string): void {
    const file = this.pathOf(name);
    const { size, mode, nlink } = lstatSync(file);
    if (size === 0 && nlink === 1 && mode === this.modes.get(name)) return;
    unlinkSync(file);
    writeFileSync(file, "");
  }
}
