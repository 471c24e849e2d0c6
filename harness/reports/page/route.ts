import { useLayoutEffect, useState } from "preact/hooks";

const FIELDS = [
  "view",
  "node",
  "section",
  "rule",
  "passage",
  "profile",
  "cause",
  "scenario",
  "tier",
  "q",
  "show",
  "target",
  "hide",
] as const;

/** All that decides what the page shows. It lives in the address, so every view has a link. */
export type Route = Partial<Record<(typeof FIELDS)[number], string>>;

export const TOP: Route = {
  view: undefined,
  node: undefined,
  section: undefined,
  rule: undefined,
  passage: undefined,
  cause: undefined,
  scenario: undefined,
};

/** The views beside the overview, by their names in the address. */
export const VIEWS = new Map([
  ["causes", "What to fix"],
  ["support", "Support"],
  ["manual", "Manual"],
]);

export function openView({ view, cause, passage }: Route): string | undefined {
  return cause ? "causes" : passage ? "manual" : view;
}

function currentRoute(): Route {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(FIELDS.map((field) => [field, parameters.get(field) ?? undefined]));
}

export function linkTo(route: Route, change: Route = {}): string {
  const next = { ...route, ...change };
  const parameters = new URLSearchParams();
  for (const field of FIELDS) if (next[field]) parameters.set(field, next[field]);
  return `#${parameters}`;
}

/** The route, and a way to adjust it that leaves no entry in the browser's history. */
export function useRoute(): [Route, (change: Route) => void] {
  const [route, setRoute] = useState(currentRoute);
  useLayoutEffect(() => {
    const follow = (): void => setRoute(currentRoute());
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const adjust = (change: Route): void => {
    history.replaceState(null, "", linkTo(currentRoute(), change));
    setRoute(currentRoute());
  };
  return [route, adjust];
}
