import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { z } from "zod";
import { EARLIER_FILE, layOver, liesOver, mayLieOver, RESULTS_FILE } from "../model/layers";
import { resultsSchema, type Results } from "../model/results";
import { causeOf, UsageError } from "../support/errors";
import { filesBelow, realPathOf } from "../support/files";
import { groupBy } from "../support/grouping";
import { readJson } from "../support/json";
import type { Column } from "./matrix";
import { mergeShards, type Stored } from "./shards";
import { visibleLine } from "../support/text";

export { RESULTS_FILE };
export const DEFAULT_FOLDER = join("reports", "runs");

/** A run as it was found: one file, or shards that have been merged. */
export interface Found extends Column {
  paths: string[];
  isMerged: boolean;
  /** The shards that it lacks, in words. */
  gaps: string[];
}

const FOREIGN = "this is not a results file of rlconform";

// The format is judged first, so that another kind of file gets one complaint and not one for each field.
const formatSchema = z.literal(1, {
  error: ({ input }) =>
    typeof input === "number"
      ? `this release reads format 1, not ${input}; a newer readline-conformance may read it`
      : FOREIGN,
});

const fileSchema = z
  .looseObject({ format: formatSchema }, FOREIGN)
  .transform((file): unknown => file)
  .pipe(resultsSchema)
  .superRefine(({ scenarios, selection: { shard } }, context) => {
    const complain = (message: string, ...path: (string | number)[]): void =>
      context.addIssue({ code: "custom", message, path });
    if (shard && (shard.index < 1 || shard.index > shard.count))
      complain("there is no such shard", "selection", "shard");
    const seen = new Set<string>();
    for (const [index, { id }] of scenarios.entries()) {
      if (seen.has(id)) complain("an earlier scenario has this id", "scenarios", index, "id");
      seen.add(id);
    }
  });

export function readResults(path: string): Results {
  return readJson(path, fileSchema);
}

/** The run in this file, laid over the earlier one that is kept beside it, if there is one. */
export function layered(path: string, latest = readResults(path)): Results {
  const earlierPath = join(dirname(path), EARLIER_FILE);
  if (basename(path) !== RESULTS_FILE || !mayLieOver(latest) || !existsSync(earlierPath)) return latest;
  const earlier = readResults(earlierPath);
  return liesOver(latest, earlier) ? layOver(latest, earlier) : latest;
}

/** Reads results files, and every results.json below folders. The shards of a target become one run. */
export function findRuns(paths: readonly string[]): Found[] {
  const files = new Map(paths.flatMap(resultsFiles).map((path) => [identityOf(path), path]));
  const stored = [...files.values()].map((path) => ({ path, results: readResults(path) }));
  const runs = [...groupBy(stored, ({ results }) => results.target.name).values()].flatMap(runsOfTarget);
  // Some file systems ignore case.
  for (const same of groupBy(runs, ({ key }) => key.toLowerCase()).values()) {
    if (same.length === 1) continue;
    const places = same.flatMap((run) => run.paths).join(", ");
    throw new UsageError(`${same[0]?.key} has more than one run: ${places}\nName one, or compare two with --since.`);
  }
  return runs;
}

/** The same for every path to a file. */
export const identityOf = (path: string): string => realPathOf(path) ?? path;

function resultsFiles(path: string): string[] {
  let files: string[];
  try {
    files = statSync(path).isDirectory() ? resultsBelow(path) : [path];
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${causeOf(error)}`);
  }
  if (files.length === 0) throw new UsageError(`there is no ${RESULTS_FILE} in or below ${path}`);
  return files;
}

function resultsBelow(folder: string): string[] {
  return filesBelow(folder, /^(\..*|node_modules)$/).filter((path) => basename(path) === RESULTS_FILE);
}

function runsOfTarget(stored: Stored[]): Found[] {
  const isOneOfShards = ({ results }: Stored): boolean => results.selection.shard !== undefined && stored.length > 1;
  const files = stored.map((file) => ({
    path: file.path,
    results: isOneOfShards(file) ? file.results : layered(file.path, file.results),
    latest: file.results,
  }));
  const shards = files.filter(({ results }) => results.selection.shard);
  // A merge that an earlier report left beside its shards began when one of them did. It is made afresh.
  const starts = new Set(shards.map(({ results }) => results.startedAt));
  const runs: Omit<Found, "key">[] = files
    .filter(({ results }) => !results.selection.shard && !starts.has(results.startedAt))
    .map(({ path, results, latest }) => ({ results, latest, paths: [path], isMerged: false, gaps: [] }));
  const [first, ...others] = shards;
  if (first) runs.push({ ...mergeShards(first, others), paths: shards.map(({ path }) => path), isMerged: true });

  const varying = [({ target }: Results) => target.version, ({ edition }: Results) => `edition-${edition}`].filter(
    (read) => new Set(runs.map(({ results }) => read(results))).size > 1,
  );
  const keyOf = (results: Results): string => [results.target.name, ...varying.map((read) => read(results))].join("-");
  return runs.map((run) => ({ ...run, key: safeKey(keyOf(run.results)) }));
}

/** A results file may come from anywhere, and its target's name must not lead out of the folder for reports. */
function safeKey(name: string): string {
  const plain = visibleLine(name).replace(/[^\p{L}\p{N}_.+-]+|^\./gu, "_");
  return [...plain].slice(0, 60).join("") || "_";
}
