import { createHash } from "node:crypto";
import { readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../support/errors";
import { writeText } from "../support/files";

const FOLDER = "traces";
const OURS = /-[0-9a-f]{10}\.cast$/;

/** The trace files beside one results.json. */
export class TraceFolder {
  private readonly written = new Set<string>();
  private hasWarned = false;

  constructor(private readonly resultsFolder: string) {}

  /** Returns the path from results.json. A trace that cannot be written does not cost the run its verdicts. */
  save(id: string, asciicast: string): string | undefined {
    const words = (id.toLowerCase().match(/[a-z0-9]+/g) ?? []).join("-").slice(0, 80);
    const name = `${words || "scenario"}-${createHash("sha256").update(id).digest("hex").slice(0, 10)}.cast`;
    try {
      writeText(join(this.resultsFolder, FOLDER, name), asciicast, { fsync: false });
    } catch (error) {
      if (!this.hasWarned) console.error(`rlconform: traces are missing: ${messageOf(error)}`);
      this.hasWarned = true;
      return undefined;
    }
    this.written.add(name);
    return `${FOLDER}/${name}`;
  }

  /** Removes the traces of earlier runs, once the results that named them have been replaced. */
  removeEarlier(): void {
    const folder = join(this.resultsFolder, FOLDER);
    const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [];
    for (const name of names)
      if (OURS.test(name) && !this.written.has(name)) rmSync(join(folder, name), { force: true });
  }
}
