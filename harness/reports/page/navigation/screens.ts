import type { Report } from "../data";
import { narrows, type Route } from "./route";

/** The views that the header offers, by their names in the address. */
export const TABS = {
  keys: "Keys",
  scores: "Scores",
  editor: "Editors",
  scenarios: "Scenarios",
  support: "Support",
  manual: "Manual",
} as const;
export type Tab = keyof typeof TABS;

/** What fills the page, unless a scenario is open. */
export type Screen = Tab | "key" | "causes";

export function isView(name: string | undefined): name is Tab | "causes" {
  return name === "causes" || Object.hasOwn(TABS, name ?? "");
}

/** The first is the one that the page opens on. One editor is compared with nothing, and its own view has it all. */
export function tabsOf({ columns, keys }: Report): [Tab, ...Tab[]] {
  const rest = ["scenarios", "support", "manual"] as const;
  if (columns.length === 1) return ["editor", ...rest];
  return keys.length > 0 ? ["keys", "scores", "editor", ...rest] : ["scores", "editor", ...rest];
}

export function screenOf(report: Report, route: Route): Screen {
  const { view, key, editor, tier } = route;
  const [home] = tabsOf(report);
  if (narrows(route) || tier) return "scenarios";
  if (key) return report.keys.some(({ name }) => name === key) ? "key" : home;
  if (editor) return report.columns.some((column) => column.key === editor) ? "editor" : home;
  return isView(view) && (view !== "keys" || report.keys.length > 0) ? view : home;
}

/** The tab that a route lies under. */
export function tabOf(report: Report, route: Route): Tab {
  const screen = screenOf(report, route);
  if (route.cause || screen === "causes") return "editor";
  if (route.entry) return "support";
  if (route.passage || route.view === "manual") return "manual";
  if (screen === "key") return tabsOf(report)[0];
  return route.scenario && !route.editor ? "scenarios" : screen;
}
