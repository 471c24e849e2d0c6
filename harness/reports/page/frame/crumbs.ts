import { passageNamed } from "../../../features/passages";
import { sectionTitle } from "../../../features/sections";
import { FILTERS } from "../filters";
import type { View } from "../view";
import { linkAfresh, narrows, type Route } from "../navigation/route";
import { tabOf, tabsOf, TABS } from "../navigation/screens";

export interface Crumb {
  title: string;
  href: string;
}

type Step = [title: string, adds: Route];

/** The way from the opening view to what is shown. */
export function crumbsOf(view: View): Crumb[] {
  const { route, row } = view;
  let reached: Route = { target: route.target };
  const below = [...stepsToTab(view), ...stepsInList(view)].map(([title, adds]) => {
    reached = { ...reached, ...adds };
    return { title, href: linkAfresh(route, reached) };
  });
  return [
    { title: "Overview", href: linkAfresh(route, {}) },
    ...below,
    ...(row ? [{ title: row.name, href: "" }] : []),
  ];
}

function stepsToTab({ report, route, screen, owner, cause }: View): Step[] {
  const tab = tabOf(report, route);
  const key = report.keys.find(({ name }) => name === route.key);
  if (key) return [[key.command ? `${key.label} (${key.command})` : key.label, { key: key.name }]];
  const own: Step[] = tab === tabsOf(report)[0] ? [] : [[TABS[tab], { view: tab, node: route.node, tier: route.tier }]];
  if (tab !== "editor" || !owner) return own;

  const editor: Step[] = own.map(() => [owner.key, { editor: owner.key, target: undefined }]);
  const aboutIt = { editor: undefined, target: owner.key };
  if (route.cause)
    return [...editor, [`${owner.key}: ${cause?.title ?? route.cause}`, { ...aboutIt, cause: route.cause }]];
  return screen === "causes" ? [...editor, [`What to fix in ${owner.key}`, { ...aboutIt, view: "causes" }]] : editor;
}

function stepsInList({ report, route, row, owner, target }: View): Step[] {
  const { profile, q, entry, show } = route;
  const isUnderScenarios = tabOf(report, route) === "scenarios";
  // A link may name a scenario or a rule alone.
  const rule = route.rule ?? (isUnderScenarios && !narrows(route) ? row?.rule : undefined);
  const sectionOfRule = isUnderScenarios ? report.rows.find((other) => other.rule === rule)?.section : undefined;
  const section = route.section ?? sectionOfRule;
  const passage = passageNamed(route.passage ?? "");
  const filter = FILTERS.get(show ?? "");
  const steps: (Step | "" | undefined)[] = [
    entry && [owner ? `${entry} in ${owner.key}` : entry, { entry }],
    profile && [`The ${profile} profile`, { profile }],
    q && [`Search for “${q}”`, { q }],
    passage && [passage.entry?.name ?? passage.title, { passage: passage.id }],
    section && [sectionTitle(section), { section }],
    rule && [report.ruleTitles.get(rule) ?? rule, { rule }],
    filter && [target ? `${filter.label} in ${target.key}` : filter.label, { show }],
  ];
  return steps.filter((step) => Array.isArray(step));
}
