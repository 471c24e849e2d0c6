import { sectionsOf, sectionTitle } from "../features/sections";
import { TIERS } from "../features/tags";
import type { Results, ScenarioResult } from "../model/results";
import { scoreOf, SCORES, type Score } from "./grid";
import { caveatsOf, type Matrix } from "./matrix";
import { percentage, tally } from "./scores";
import { textTable } from "./table";
import { visibleLine } from "../support/text";

/** A run by manual section, for a terminal or a log. */
export function summarize({ target, edition, scenarios, durationMs, complete }: Results): string {
  const row = (title: string, results: ScenarioResult[]): string[] => [
    visibleLine(title),
    ...TIERS.map((tier) => tally(results, tier)).map(({ passed, total }) => (total > 0 ? `${passed}/${total}` : "-")),
    String(tally(results).untestable || "-"),
  ];
  const scores = [tally(scenarios, "manual"), tally(scenarios, "observed")];
  const table = [
    ["Section", "Conformance", "Fidelity", "Errata", "Untestable"],
    ...sectionsOf(scenarios).map((id) =>
      row(
        sectionTitle(id),
        scenarios.filter(({ section }) => section === id),
      ),
    ),
    row("All", scenarios),
    ["", ...scores.map((score) => (score.total > 0 ? percentage(score) : ""))],
  ];
  const counts = tally(scenarios);
  const rare = (["untestable", "error"] as const).filter((outcome) => counts[outcome] > 0);
  return [
    `${visibleLine(`${target.name} ${target.version}`)}, edition ${edition}, ${(durationMs / 1000).toFixed(1)} s${complete ? "" : ", incomplete"}`,
    "",
    textTable(table, "right"),
    "",
    (["passed", "failed", ...rare] as const).map((outcome) => `${counts[outcome]} ${outcome}`).join(", "),
  ].join("\n");
}

/** Runs side by side, for a terminal or a log. */
export function scoreTable(matrix: Matrix): string {
  const cell = (score: Score): string =>
    score.total > 0 ? `${score.passed}/${score.total} ${percentage(score).padStart(6)}` : "-";
  const lines = matrix.columns.map(({ key, results }, index) => [
    visibleLine(`${key} ${results.target.version}`),
    ...SCORES.map(({ tier }) => cell(scoreOf(matrix.rows, index, tier))),
    String(scoreOf(matrix.rows, index).untestable || "-"),
  ]);
  const notes = matrix.columns.flatMap(({ key }, index) => {
    const caveats = caveatsOf(matrix, index);
    return caveats.length > 0 ? [visibleLine(`${key}: ${caveats.join("; ")}`)] : [];
  });
  return [textTable([["Target", ...SCORES.map(({ name }) => name), "Untestable"], ...lines], "right"), ...notes].join(
    "\n",
  );
}
