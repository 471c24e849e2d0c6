import type { Outcome, Results } from "../model/results";
import { visibleLine } from "../support/text";
import { withCurrentIds } from "./renames";

export const CHANGE_TITLES = {
  regressed: "No longer passing",
  fixed: "Now passing",
  changed: "Not passing, in another way",
  added: "Only in the later run",
  removed: "Only in the earlier run",
  unrun: "Not run",
} as const;
export type ChangeKind = keyof typeof CHANGE_TITLES;

export interface Change {
  id: string;
  kind: ChangeKind;
  before?: Outcome;
  after?: Outcome;
}

export interface Comparison {
  /** The earlier run, in words. */
  since: string;
  changes: Change[];
}

export function compareRuns(earlier: Results, later: Results): Comparison {
  const [was, is] = [outcomesOf(withCurrentIds(earlier, [later])), outcomesOf(later)];
  const lacking = isNarrower(later, earlier) ? "unrun" : "removed";
  const changes = [...new Set([...is.keys(), ...was.keys()])].flatMap((id) => {
    const [before, after] = [was.get(id), is.get(id)];
    return before === after ? [] : [{ id, kind: after ? kindOf(before, after) : lacking, before, after }];
  });
  const { target, edition, startedAt } = earlier;
  return { since: `${target.name} ${target.version} (edition ${edition}, ${startedAt.slice(0, 10)})`, changes };
}

function outcomesOf({ scenarios }: Results): Map<string, Outcome> {
  return new Map(scenarios.map(({ id, outcome }) => [id, outcome]));
}

/** Whether the later run left scenarios out, so that those which it lacks need not be gone. */
function isNarrower(later: Results, earlier: Results): boolean {
  const { features, tags, name, profile, shard, failed, omits } = later.selection;
  const hasOtherFeatures = features !== undefined && String(features) !== String(earlier.selection.features);
  return !later.complete || hasOtherFeatures || [tags, name, profile, shard, failed, omits].some(Boolean);
}

function kindOf(before: Outcome | undefined, after: Outcome): ChangeKind {
  if (!before) return "added";
  if (before === "passed") return "regressed";
  return after === "passed" ? "fixed" : "changed";
}

/** The changes of each kind that occurs, the worst kind first, each as a line of plain text. */
export function listChanges({ changes }: Comparison): { title: string; lines: string[] }[] {
  const describe = ({ id, before, after }: Change): string => `${[before, after].filter(Boolean).join(" → ")}: ${id}`;
  return Object.entries(CHANGE_TITLES)
    .map(([kind, title]) => ({ title, lines: changes.filter((change) => change.kind === kind).map(describe) }))
    .filter(({ lines }) => lines.length > 0);
}

/** For a terminal or a log. */
export function describeChanges({ target }: Results, comparison: Comparison): string {
  const body = listChanges(comparison).flatMap(({ title, lines }) => [
    `  ${title} (${lines.length})`,
    ...lines.map((line) => `    ${line}`),
  ]);
  const heading = `${target.name} ${target.version} since ${comparison.since}:${body.length > 0 ? "" : " no change"}`;
  return [heading, ...body].map(visibleLine).join("\n");
}
