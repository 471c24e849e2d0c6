import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { Catalogue } from "../features/catalogue";
import { Baseline } from "../runs/baseline";
import { isUnexpected, type ScenarioResult } from "../model/results";
import { UsageError } from "../support/errors";
import { requireWritable } from "../support/files";
import { plural } from "../support/words";

export interface BaselineOptions {
  baseline?: string;
  updateBaseline?: boolean;
}

const MAX_NAMED = 10;

export function openBaseline(
  { baseline: path, updateBaseline }: BaselineOptions,
  targets: number,
): Baseline | undefined {
  if (path === undefined) {
    if (updateBaseline) throw new UsageError("--update-baseline needs --baseline FILE");
    return undefined;
  }
  if (targets > 1) throw new UsageError("a baseline belongs to one target, so --baseline needs a run of just one");
  if (updateBaseline) requireWritable(dirname(path));
  if (existsSync(path)) return Baseline.read(path);
  if (updateBaseline) return new Baseline(path);
  throw new UsageError(`there is no baseline ${path}; add --update-baseline to make it`);
}

/** The entries that name no scenario: `stale` for certain, or `elsewhere` if features that were not read may have it. */
export function strayEntries(baseline: Baseline, catalogue: Catalogue): { stale: string[]; elsewhere: string[] } {
  const existing = new Set([...catalogue.scenarios, ...catalogue.leftOut].map(({ id }) => id.trim()));
  const rules = new Set(catalogue.rules.map(({ id }) => id));
  const isStale = (id: string): boolean => catalogue.isWholeSuite || rules.has(id.slice(0, id.indexOf(": ")));
  const stray = baseline.ids.filter((id) => !existing.has(id));
  return { stale: stray.filter(isStale), elsewhere: stray.filter((id) => !isStale(id)) };
}

/** Brings the file up to date with a finished run, and says what changed. */
export function updateBaseline(
  baseline: Baseline,
  results: readonly ScenarioResult[],
  catalogue: Catalogue,
  omitted: readonly string[] = [],
): string {
  const needless = [...strayEntries(baseline, catalogue).stale, ...omitted.map((id) => id.trim())];
  const { added, removed } = baseline.update(results, needless);
  baseline.write();
  return `Baseline ${baseline.path}: ${added} added, ${removed} removed, ${baseline.ids.length} in all`;
}

/** How a run differs from its baseline. */
export function describeAgainst(baseline: Baseline, results: readonly ScenarioResult[], catalogue: Catalogue): string {
  const unexpected = results.filter(isUnexpected);
  const idsOf = (wanted: string): string[] =>
    unexpected.filter(({ outcome }) => outcome === wanted).map(({ id }) => id);
  const [failures, passes] = [idsOf("failed"), idsOf("passed")];
  const known = results.filter((result) => result.known && !result.known.release && result.outcome === "failed");
  const { stale, elsewhere } = strayEntries(baseline, catalogue);
  const list = (title: string, ids: string[], most = Infinity): string[] => {
    const more = ids.length > most ? [`and ${ids.length - most} more`] : [];
    return ids.length === 0 ? [] : [`${title}:`, ...[...ids.slice(0, most), ...more].map((id) => `  ${id}`)];
  };
  return [
    `Baseline ${baseline.path}: ${plural(known.length, "known failure")}, ${failures.length} new, ${passes.length} passed unexpectedly`,
    ...list("New failures", failures),
    ...list("Unexpected passes", passes),
    ...list("Stale entries, which name no scenario", stale),
    ...list("Entries that are not in the features given", elsewhere, MAX_NAMED),
    ...(failures.length + passes.length + stale.length > 0
      ? ["To accept this run, repeat it with --update-baseline."]
      : []),
  ].join("\n");
}
