import { dirname, join, relative } from "node:path";
import type { Results } from "../model/results";
import { UsageError } from "../support/errors";
import { groupBy } from "../support/grouping";
import { inFeatureOrder } from "./matrix";
import { visibleLine } from "../support/text";

/** A results file and where it lies. */
export interface Stored {
  path: string;
  results: Results;
}

const MOST_NAMED = 20;

/** What the shards of one run have in common. */
const SHARED: Record<string, (results: Results) => string | number | undefined> = {
  "number of shards": ({ selection }) => selection.shard?.count,
  "target version": ({ target }) => target.version,
  edition: ({ edition }) => edition,
  "rlconform version": ({ tool }) => tool,
  "--tags": ({ selection }) => selection.tags,
  "--name": ({ selection }) => selection.name,
  "--profile": ({ selection }) => selection.profile,
  omits: ({ selection }) => selection.omits?.join(", "),
  "hash of the selected scenarios": ({ selection }) => selection.suite,
};

/** Makes one result of a target's shards. `gaps` names those that are missing or were interrupted. */
export function mergeShards(first: Stored, others: readonly Stored[]): { results: Results; gaps: string[] } {
  const shards = [first, ...others];
  const mismatches = [...others.flatMap((other) => differences(first, other)), ...repeats(shards)];
  const problems = mismatches.length > 0 ? mismatches : overlaps(shards);
  if (problems.length > 0) {
    const heading = `the shards of ${first.results.target.name} are not parts of one run:`;
    throw new UsageError([heading, ...problems].map(visibleLine).join("\n  "));
  }
  const parts = shards.map((shard) => relocate(shard, first.path));
  const gaps = [
    ...missing(shards),
    ...shards.filter(({ results }) => !results.complete).map((shard) => `${nameOf(shard)} was interrupted`),
  ];
  const results: Results = {
    ...first.results,
    startedAt: parts.map(({ startedAt }) => startedAt).sort()[0] ?? first.results.startedAt,
    durationMs: parts.reduce((sum, { durationMs }) => sum + durationMs, 0),
    complete: gaps.length === 0,
    selection: { ...first.results.selection, shard: undefined },
    rules: Object.fromEntries(parts.flatMap(({ rules }) => Object.entries(rules))),
    passages:
      first.results.passages && Object.fromEntries(parts.flatMap(({ passages = {} }) => Object.entries(passages))),
    scenarios: inFeatureOrder(parts.flatMap(({ scenarios }) => scenarios)),
  };
  return { results, gaps };
}

/** The results as they must read at another path, since they name their traces from their own folder. */
export function relocate({ path, results }: Stored, newPath: string): Results {
  const scenarios = results.scenarios.map((result) =>
    result.trace ? { ...result, trace: relative(dirname(newPath), join(dirname(path), result.trace)) } : result,
  );
  return { ...results, scenarios };
}

function nameOf({ path, results: { selection } }: Stored): string {
  return `shard ${selection.shard?.index}/${selection.shard?.count} (${path})`;
}

function differences(first: Stored, other: Stored): string[] {
  return Object.entries(SHARED).flatMap(([what, read]) => {
    const [ours, theirs] = [read(first.results) ?? "none", read(other.results) ?? "none"];
    return ours === theirs ? [] : [`${what}: ${theirs} in ${nameOf(other)}, but ${ours} in ${nameOf(first)}`];
  });
}

function repeats(shards: Stored[]): string[] {
  return [...groupBy(shards, ({ results: { selection } }) => `${selection.shard?.index}/${selection.shard?.count}`)]
    .filter(([, same]) => same.length > 1)
    .map(([shard, same]) => `shard ${shard} is given more than once: ${same.map(({ path }) => path).join(", ")}`);
}

/** Shards of the same features share no scenario. */
function overlaps(shards: Stored[]): string[] {
  const owners = new Map<string, Stored>();
  for (const shard of shards) {
    for (const { id } of shard.results.scenarios) {
      const owner = owners.get(id);
      if (owner) return [`${nameOf(owner)} and ${nameOf(shard)} ran different features: both have "${id}"`];
      owners.set(id, shard);
    }
  }
  return [];
}

function missing(shards: Stored[]): string[] {
  const count = shards[0]?.results.selection.shard?.count ?? 0;
  const present = new Set(shards.map(({ results }) => results.selection.shard?.index));
  const named: string[] = [];
  for (let index = 1; index <= count && named.length < MOST_NAMED; index++) {
    if (!present.has(index)) named.push(`${index}/${count}`);
  }
  if (named.length === 0) return [];
  const more = count - present.size - named.length;
  const list = `${named.join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
  return [named.length === 1 ? `shard ${list} is missing` : `shards ${list} are missing`];
}
