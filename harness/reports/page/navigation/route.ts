const FIELDS = [
  "view",
  "editor",
  "key",
  "node",
  "section",
  "rule",
  "passage",
  "profile",
  "cause",
  /** A command or variable of the support table. */
  "entry",
  "scenario",
  "tier",
  "q",
  "show",
  /** The editor that a list is about, and that tables point out. */
  "target",
  /** The editor that a scenario shows, which leaves the list around it as it is. */
  "tab",
  "hide",
  /** The player's place, from 1. */
  "at",
  /** How many lines of a long list are drawn. */
  "most",
] as const;

/** All that decides what the page shows. It lives in the address, so every view has a link. */
export type Route = Partial<Record<(typeof FIELDS)[number], string>>;

export function routeIn(hash: string): Route {
  const parameters = new URLSearchParams(hash.slice(1));
  return Object.fromEntries(FIELDS.map((field) => [field, parameters.get(field) || undefined]));
}

export function addressOf(route: Route): string {
  const parameters = new URLSearchParams();
  for (const field of FIELDS) if (route[field]) parameters.set(field, route[field]);
  return `#${parameters}`;
}

/** A step from this view. The places in its list and its player are left behind. */
export function linkTo(route: Route, change: Route = {}): string {
  return addressOf({ ...route, at: undefined, most: undefined, ...change });
}

/** Another view, which keeps only the choice of editors. */
export function linkAfresh({ hide }: Route, to: Route): string {
  return addressOf({ hide, ...to });
}

/** Whether it picks some of the scenarios. */
export function narrows({ section, rule, passage, profile, cause, entry, q, show }: Route): boolean {
  return [section, rule, passage, profile, cause, entry, q, show].some(Boolean);
}
