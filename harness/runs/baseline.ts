import { UsageError } from "../support/errors";
import { readText, writeText } from "../support/files";
import type { Scenario } from "../features/catalogue";
import type { ScenarioResult } from "../model/results";

const FORMAT = 1;
const HEADER = `# rlconform baseline, format ${FORMAT}`;
const GUIDE = "# Each line is the id of a scenario that is known to fail. Indented lines below it give the reason.";

interface Entry {
  /** The comment lines that stand above it. */
  comments: string[];
  reason: string[];
}

/** A file of known failures. */
export class Baseline {
  private readonly entries = new Map<string, Entry>();
  /** The comments that belong to no entry: those that a blank line follows at the top, and those at the end. */
  private opening = [GUIDE];
  private closing: string[] = [];

  /** It was not read from a file, so there is nothing yet for a verdict to differ from. */
  isNew = true;

  constructor(readonly path: string) {}

  static read(path: string): Baseline {
    const baseline = new Baseline(path);
    const lines = readText(path).split("\n");
    const format = /^# rlconform baseline, format (\S+)/.exec(lines[0] ?? "")?.[1];
    if (format !== undefined && format !== String(FORMAT)) {
      throw new UsageError(`${path}:1: this release reads format ${FORMAT}, not ${format}`);
    }
    baseline.isNew = false;
    baseline.opening = [];
    let comments: string[] = [];
    let latest: Entry | undefined;
    for (const [index, line] of lines.entries()) {
      const refusal = (cause: string): Error => new UsageError(`${path}:${index + 1}: ${cause}`);
      const text = line.trim();
      if (index === 0 && format !== undefined) continue;
      if (text === "") {
        if (!latest) baseline.opening.push(...comments.splice(0));
      } else if (line.startsWith("#")) {
        comments.push(text);
      } else if (/^\s/.test(line)) {
        if (!latest) throw refusal("an indented line is a reason, but no scenario's id stands above it");
        latest.reason.push(text);
      } else {
        if (/^(<{7}|={7}|>{7})/.test(line)) throw refusal("this is the mark of an unresolved merge conflict");
        if (!/:( |$)/.test(text) || /^["{[]/.test(text)) {
          throw refusal('this is not the id of a scenario, which reads "RULE: NAME"; a reason must be indented');
        }
        if (baseline.entries.has(text)) throw refusal(`"${text}" is listed twice`);
        baseline.entries.set(text, (latest = { comments, reason: [] }));
        comments = [];
      }
    }
    baseline.closing = comments;
    return baseline;
  }

  get ids(): string[] {
    return [...this.entries.keys()];
  }

  /** Moves each entry that has a scenario's former id to its present one. */
  followRenames(scenarios: readonly Pick<Scenario, "id" | "aliases">[]): void {
    for (const { id, aliases } of scenarios) {
      for (const alias of aliases) {
        const former = this.entries.get(alias.trim());
        if (!former) continue;
        this.entries.delete(alias.trim());
        const { comments = [], reason = [] } = this.entries.get(id.trim()) ?? {};
        this.entries.set(id.trim(), {
          comments: [...former.comments, ...comments],
          reason: [...former.reason, ...reason],
        });
      }
    }
  }

  /** What a result says of its entry; nothing if the scenario is not listed. */
  known(id: string): ScenarioResult["known"] {
    const entry = this.entries.get(id.trim());
    return entry && (entry.reason.length > 0 ? { reason: entry.reason.join(" ") } : {});
  }

  /** Lists what failed, and drops what passed or is stale. Every other entry stays, and so does every reason. */
  update(results: readonly ScenarioResult[], stale: readonly string[]): { added: number; removed: number } {
    const idsOf = (wanted: string): string[] =>
      results.filter(({ outcome }) => outcome === wanted).map(({ id }) => id.trim());
    const removed = [...stale, ...idsOf("passed")].filter((id) => this.entries.delete(id));
    const added = idsOf("failed").filter((id) => !this.entries.has(id));
    for (const id of added) this.entries.set(id, { comments: [], reason: [] });
    return { added: added.length, removed: removed.length };
  }

  write(): void {
    // Code-unit order is the same on every machine.
    const sorted = [...this.entries].sort(([a], [b]) => (a < b ? -1 : 1));
    const lines = sorted.flatMap(([id, { comments, reason }]) => [
      ...comments,
      id,
      ...reason.map((text) => `    ${text}`),
    ]);
    writeText(this.path, [HEADER, ...this.opening, "", ...lines, ...this.closing, ""].join("\n"));
  }
}
