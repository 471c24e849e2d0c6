/** The editions of the manual, oldest first. This is the one place that lists them. */
export const EDITIONS = ["2.0", "6.1", "7.0", "8.2", "8.3"] as const;
export type Edition = (typeof EDITIONS)[number];

/** What a target is held to unless it is a release of GNU Readline, or `--edition` is given. */
export const DEFAULT_EDITION: Edition = "8.2";

/** The release of GNU Readline from which an edition's behaviour beyond the manual was learnt. */
export function oracleOf(edition: Edition): string {
  return edition === "8.3" ? edition : "8.2";
}

export function isEdition(text: string): text is Edition {
  return (EDITIONS as readonly string[]).includes(text);
}

/** The editions that are no older than any of `since`, and no newer than any of `until`. */
export function editionsBetween(since: readonly Edition[], until: readonly Edition[]): Edition[] {
  const rank = (edition: Edition): number => EDITIONS.indexOf(edition);
  return EDITIONS.slice(Math.max(0, ...since.map(rank)), Math.min(EDITIONS.length, ...until.map(rank)) + 1);
}

/** The edition closest to a release of GNU Readline; the older one on a tie. */
export function nearestEdition(release: string): Edition {
  const number = parseFloat(release);
  if (Number.isNaN(number)) return DEFAULT_EDITION;
  const gap = (edition: Edition): number => Math.round(Math.abs(Number(edition) - number) * 100);
  return EDITIONS.reduce((best, edition) => (gap(edition) < gap(best) ? edition : best));
}
