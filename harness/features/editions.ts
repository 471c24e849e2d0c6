export const EDITIONS = ["2.0", "6.1", "7.0", "8.2"] as const;
export type Edition = (typeof EDITIONS)[number];
export const LATEST_EDITION: Edition = "8.2";

export function isEdition(text: string): text is Edition {
  return (EDITIONS as readonly string[]).includes(text);
}

/** The editions from `since` to `until`, both included. */
export function editionsBetween(since: Edition, until: Edition): Edition[] {
  return EDITIONS.slice(EDITIONS.indexOf(since), EDITIONS.indexOf(until) + 1);
}

/** The edition closest to a release of GNU Readline; the older one on a tie. */
export function nearestEdition(release: string): Edition {
  const number = parseFloat(release);
  if (Number.isNaN(number)) return LATEST_EDITION;
  const gap = (edition: Edition): number => Math.round(Math.abs(Number(edition) - number) * 100);
  return EDITIONS.reduce((best, edition) => (gap(edition) < gap(best) ? edition : best));
}
