import { passageNamed } from "../../../features/passages";
import { FILTERS } from "../filters";
import type { View } from "../view";
import { isView } from "../navigation/screens";

/** A sentence for each thing that the address names and the report lacks. A link may outlive what it was made for. */
export function unknownsOf({ report, route, owner, cause, row }: View): string[] {
  const { columns, rows, keys, profiles, support } = report;
  const isEditor = (name: string): boolean => columns.some(({ key }) => key === name);
  const named: [noun: string, name: string | undefined, isKnown: (name: string) => boolean][] = [
    ["view", route.view, isView],
    ["editor", route.editor, isEditor],
    ["editor", route.target, isEditor],
    ["editor", route.tab, isEditor],
    ["everyday key", route.key, (name) => keys.some((key) => key.name === name)],
    ["section", route.section, (name) => rows.some(({ section }) => section === name)],
    ["rule", route.rule, (name) => rows.some(({ rule }) => rule === name)],
    ["passage", route.passage, (name) => passageNamed(name) !== undefined],
    ["profile", route.profile, (name) => profiles.some((profile) => profile === name)],
    ["command or variable", route.entry, (name) => support.some((entry) => entry.name === name)],
    ["filter", route.show, (name) => FILTERS.has(name)],
    ["scenario", route.scenario, () => row !== undefined],
  ];
  const lacking = named.filter(([, name, isKnown]) => name !== undefined && !isKnown(name));
  const sentences = lacking.map(([noun, name]) => `This report has no ${noun} "${name}".`);
  if (route.cause && owner && !cause) sentences.push(`No failure of ${owner.key} has the cause "${route.cause}".`);
  return [...new Set(sentences)];
}
