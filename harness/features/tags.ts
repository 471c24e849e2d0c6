import { UsageError } from "../support/errors";
import { EDITIONS, editionsBetween, isEdition, type Edition } from "./editions";

/** Who vouches for a scenario: the manual, GNU Readline where the manual is silent, or GNU Readline against the manual. */
export const TIERS = ["manual", "observed", "erratum"] as const;
export type Tier = (typeof TIERS)[number];

/** The values of the tags written `@key:value`. */
export function tagValues(tags: readonly string[], key: string): string[] {
  return tags.filter((tag) => tag.startsWith(`@${key}:`)).map((tag) => tag.slice(key.length + 2));
}

/** The commands and variables that a scenario's tags say it cannot pass without. */
export function testedBy(tags: readonly string[]): string[] {
  return [...tagValues(tags, "command"), ...tagValues(tags, "variable")];
}

export function tierOf(tags: readonly string[]): Tier {
  if (tags.includes("@erratum")) return "erratum";
  return tags.includes("@observed") ? "observed" : "manual";
}

/** The editions that every `@since:` and `@until:` tag allows. */
export function editionsOf(tags: readonly string[], place: string): Edition[] {
  const named = (key: string): Edition[] =>
    tagValues(tags, key).map((value) => {
      if (isEdition(value)) return value;
      throw new UsageError(`${place}: @${key}:${value} names no edition; they are ${EDITIONS.join(", ")}`);
    });
  return editionsBetween(named("since"), named("until"));
}
