import { createHash } from "node:crypto";
import type { Scenario } from "./catalogue";
import type { Edition } from "./editions";
import { tagMatcher } from "./tag-expression";

export interface Shard {
  /** Counted from 1. */
  index: number;
  count: number;
}

export interface Selection {
  edition?: Edition;
  tags?: string;
  /** Text that a scenario's name or id must contain. A whole id, or a former one, selects that scenario alone. */
  name?: string;
  shard?: Shard;
}

export function select(scenarios: readonly Scenario[], { edition, tags, name = "", shard }: Selection): Scenario[] {
  const hasTags = tagMatcher(tags ?? "", scenarios);
  const hasId = ({ id, aliases }: Scenario): boolean => id === name || aliases.includes(name);
  const isWholeId = scenarios.some(hasId);
  const isNamed = (scenario: Scenario): boolean =>
    isWholeId ? hasId(scenario) : [scenario.name, scenario.id, ...scenario.aliases].some((text) => text.includes(name));
  const isWanted = (scenario: Scenario): boolean =>
    (!edition || scenario.editions.includes(edition)) && hasTags(scenario.tags) && isNamed(scenario);
  return shardOf(scenarios.filter(isWanted), shard);
}

export function shardOf(scenarios: readonly Scenario[], shard: Shard | undefined): Scenario[] {
  return scenarios.filter((_, position) => !shard || position % shard.count === shard.index - 1);
}

/** The same for all shards of a run, and different if they were not cut from the same scenarios in the same order. */
export function suiteHash(scenarios: readonly Scenario[]): string {
  return createHash("sha256")
    .update(scenarios.map(({ id }) => id).join("\n"))
    .digest("hex")
    .slice(0, 16);
}
