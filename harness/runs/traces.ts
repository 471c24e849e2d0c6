import { createHash } from "node:crypto";
import { readdirSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { isDiskFull, messageOf } from "../support/errors";
import { writeText } from "../support/files";
import { clearDrafts } from "./leftovers";

const FOLDER = "traces";
const OURS = /-[0-9a-f]{10}\.cast$/;

/** The trace files beside one results.json. */
export class TraceFolder {
  private readonly path: string;
  /** The name of each scenario's file, by its id. */
  private readonly written = new Map<string, string>();
  private hasWarned = false;
  private hasGivenUp = false;

  constructor(resultsFolder: string) {
    this.path = join(resultsFolder, FOLDER);
  }

  /** A trace that cannot be written does not cost the run its verdicts. */
  save(id: string, asciicast: string): void {
    if (this.hasGivenUp) return;
    const words = (id.toLowerCase().match(/[a-z0-9]+/g) ?? []).join("-").slice(0, 80);
    const name = `${words || "scenario"}-${createHash("sha256").update(id).digest("hex").slice(0, 10)}.cast`;
    try {
      writeText(join(this.path, name), asciicast, { fsync: false });
      this.written.set(id, name);
    } catch (error) {
      if (isDiskFull(error)) return this.giveUp();
      if (!this.hasWarned) console.error(`rlconform: traces are missing: ${messageOf(error)}`);
      this.hasWarned = true;
    }
  }

  /** The path from results.json to the scenario's trace, if it has one. */
  pathOf(id: string): string | undefined {
    const name = this.written.get(id);
    return name && `${FOLDER}/${name}`;
  }

  /** Removes every trace and writes no more, which leaves a full disk's last room to the scenarios and the results. */
  giveUp(): void {
    if (!this.hasGivenUp) console.error(`rlconform: the disk is full, so the traces in ${this.path} are not kept`);
    this.hasGivenUp = true;
    this.written.clear();
    this.removeEarlier();
  }

  /** Removes the traces of earlier runs once their results have been replaced, but for the paths that are `standing`. */
  removeEarlier(standing: readonly string[] = []): void {
    const names = statSync(this.path, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(this.path) : [];
    const kept = new Set([...this.written.values(), ...standing.map((path) => basename(path))]);
    for (const name of names) if (OURS.test(name) && !kept.has(name)) rmSync(join(this.path, name), { force: true });
    clearDrafts(this.path);
  }
}
