import { intentOf } from "../findings/intent";
import { profilesOf } from "../findings/profiles";
import { PROFILES, type Profile } from "../features/profiles";
import { sectionsOf } from "../features/sections";
import type { Results, ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import { plural } from "../support/words";
import type { Comparison } from "./changes";
import { scoreOf, type Row, type State } from "./grid";
import { withCurrentIds } from "./renames";

/** One run in a report. */
export interface Column {
  /** Names its files, and stands for it in links. It is safe as a part of a path. */
  key: string;
  results: Results;
  /** The latest run alone, where `results` has it laid over an earlier one. */
  latest?: Results;
  comparison?: Comparison;
}

/** Runs side by side, over every scenario that any of them has. */
export interface Matrix {
  /** The best score first. */
  columns: (Column & { byId: Map<string, ScenarioResult> })[];
  /** In the order of the manual. */
  rows: Row[];
  ruleTitles: Map<string, string>;
}

export function matrixOf(given: readonly Column[]): Matrix {
  const all = given.map(({ results }) => results);
  const runs = given.map((run) => ({ ...run, results: withCurrentIds(run.results, all) }));
  const passes = ({ results }: Column): number =>
    results.scenarios.filter(({ outcome, tier }) => outcome === "passed" && tier === "manual").length;
  const columns = runs
    .toSorted((a, b) => passes(b) - passes(a) || compareText(a.key, b.key))
    .map((run) => ({ ...run, byId: new Map(run.results.scenarios.map((result) => [result.id, result])) }));
  // Where the features changed between runs, the latest wording is shown.
  const byAge = runs.map(({ results }) => results).sort((a, b) => compareText(a.startedAt, b.startedAt));
  const scenarios = [...new Map(byAge.flatMap((run) => run.scenarios).map((result) => [result.id, result])).values()];
  const runOf = new Map(byAge.flatMap((run) => run.scenarios.map((result) => [result, run])));
  const bySection = groupBy(inFeatureOrder(scenarios), ({ section }) => section);

  const statesOf = (id: string): State[] => {
    const editions = new Set(columns.filter(({ byId }) => byId.has(id)).map(({ results }) => results.edition));
    return columns.map(
      ({ byId, results }) => byId.get(id)?.outcome ?? (editions.has(results.edition) ? "unrun" : "absent"),
    );
  };
  const rows = sectionsOf([...bySection.keys()].map((section) => ({ section })))
    .flatMap((section) => bySection.get(section) ?? [])
    .map((result) => {
      const { id, name, rule, section, tier, file, line, steps } = result;
      const run = runOf.get(result);
      const passages = run ? intentOf(run).passagesOf(result) : [];
      const profiles = run ? profilesOf(result, passages, run.edition) : [];
      return {
        id,
        name,
        rule,
        section,
        tier,
        file,
        line,
        steps,
        passages,
        profiles,
        probe: result.probe?.of,
        states: statesOf(id),
      };
    });
  return { columns, rows, ruleTitles: new Map(byAge.flatMap(({ rules }) => Object.entries(rules))) };
}

export function inFeatureOrder(scenarios: readonly ScenarioResult[]): ScenarioResult[] {
  return scenarios.toSorted((a, b) => compareText(a.file, b.file) || a.line - b.line);
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Why a run is not the whole of its features, if it is not. */
export function limitsOf({ complete, selection }: Results): string[] {
  const { tags, name, profile, shard, failed, omits } = selection;
  return [
    ...(complete ? [] : ["incomplete"]),
    ...(shard ? [`only shard ${shard.index}/${shard.count}`] : []),
    ...(profile ? [`only the ${profile} profile`] : []),
    ...(tags ? [`only tags ${tags}`] : []),
    ...(name ? [`only names with "${name}"`] : []),
    ...(omits ? [`omits ${omits.join(", ")}`] : []),
    ...(failed ? ["only what had failed"] : []),
  ];
}

/** Says so, if some verdicts are newer than the rest. */
export function layersOf({ scenarios }: Results): string[] {
  const newer = scenarios.filter(({ rerunAt }) => rerunAt).length;
  return newer > 0 ? [`${plural(newer, "verdict")} from later runs`] : [];
}

/** The profiles that some scenario of the matrix counts in. If every run chose a profile, just those chosen. */
export function profilesIn({ columns, rows }: Matrix): Profile[] {
  const isChosen = (profile: Profile): boolean =>
    columns.some(({ results: { selection } }) => (selection.profile ?? profile) === profile);
  return PROFILES.filter((profile) => isChosen(profile) && rows.some(({ profiles }) => profiles.includes(profile)));
}

/** What a reader must know before comparing a column with the others. */
export function caveatsOf({ columns, rows }: Matrix, index: number): string[] {
  const column = columns[index];
  if (!column) return [];
  const { unrun } = scoreOf(rows, index);
  const reworded = rows.filter((row) => hasOtherSteps(column.byId.get(row.id), row)).length;
  return [
    ...limitsOf(column.results),
    ...layersOf(column.results),
    ...(unrun > 0 ? [`${unrun} of the scenarios here not run`] : []),
    ...(reworded > 0 ? [`${reworded} run with older steps`] : []),
  ];
}

export function hasOtherSteps(result: ScenarioResult | undefined, { steps }: Row): boolean {
  return !!result && (result.steps.length !== steps.length || result.steps.some((step, at) => step !== steps[at]));
}
