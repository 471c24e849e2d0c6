import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { Catalogue } from "../features/catalogue";
import { Baseline } from "../runs/baseline";
import type { Layers } from "../model/layers";
import type { ScenarioResult } from "../model/results";
import { describeNews, describePasses, newsOf } from "../reports/news";
import { colours } from "../support/colours";
import { UsageError } from "../support/errors";
import { requireWritable } from "../support/files";
import { pastable } from "../support/invocation";
import { visibleLine } from "../support/text";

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
  if (updateBaseline) return openBaselineToUpdate(path);
  if (existsSync(path)) return Baseline.read(path);
  throw new UsageError(`there is no baseline ${path}; add --update-baseline to make it`);
}

export function openBaselineToUpdate(path: string): Baseline {
  requireWritable(dirname(path));
  return existsSync(path) ? Baseline.read(path) : new Baseline(path);
}

/** The entries that name no scenario: `stale` for certain, or `elsewhere` if features that were not read may have it. */
export function strayEntries(baseline: Baseline, catalogue: Catalogue): { stale: string[]; elsewhere: string[] } {
  const existing = new Set([...catalogue.scenarios, ...catalogue.leftOut].map(({ id }) => id.trim()));
  const rules = new Set(catalogue.rules.map(({ id }) => id));
  const isStale = (id: string): boolean => catalogue.isWholeSuite || rules.has(id.slice(0, id.indexOf(": ")));
  const stray = baseline.ids.filter((id) => !existing.has(id));
  return { stale: stray.filter(isStale), elsewhere: stray.filter((id) => !isStale(id)) };
}

/** Brings the file up to date with a run, drops the entries that are `needless`, and says what changed. */
export function updateBaseline(baseline: Baseline, results: readonly ScenarioResult[], needless: string[]): string {
  const { added, removed } = baseline.update(results, needless);
  baseline.write();
  return `Baseline ${baseline.path}: ${added} added, ${removed} removed, ${baseline.ids.length} in all`;
}

function list(title: string, lines: string[], most = MAX_NAMED): string[] {
  const more = lines.length > most ? [`and ${lines.length - most} more`] : [];
  return lines.length === 0
    ? []
    : [`${title}:`, ...[...lines.slice(0, most), ...more].map((id) => `  ${visibleLine(id)}`)];
}

/** How the latest run differs from its baseline. */
export function describeAgainst(
  baseline: Baseline,
  { results, latest }: Layers,
  catalogue: Catalogue,
  resultsPath: string,
): string[] {
  const news = newsOf(latest.scenarios);
  const passed = new Set(news.passes.map(({ id }) => id));
  const passes = results.scenarios.filter(({ id }) => passed.has(id));
  const { stale, elsewhere } = strayEntries(baseline, catalogue);
  const accepting = pastable(["accept", resultsPath, "--baseline", baseline.path]);
  return [
    colours.bold(`Baseline ${baseline.path}: ${describeNews(news)}`),
    ...list(
      "New failures",
      news.failures.map(({ id }) => id),
    ),
    ...list("Unexpected passes", describePasses(results, passes)),
    ...list("Stale entries, which name no scenario", stale),
    ...list("Entries that are not in the features given", elsewhere),
    ...(news.failures.length + passes.length + stale.length > 0 ? [`To accept this run: ${accepting}`] : []),
    "",
  ];
}
