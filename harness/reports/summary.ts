import { sectionsOf, sectionTitle } from "../features/sections";
import { TIERS, type Tier } from "../features/tags";
import type { Results, ScenarioResult } from "../model/results";
import { profileScoreOf, scoreOf, SCORES, testableShareOf, type ProfileScore, type Score } from "./grid";
import { caveatsOf, matrixOf, profilesIn, type Matrix } from "./matrix";
import { readingNotesOf } from "./reading-notes";
import { describeTestable, percentage, tally } from "./scores";
import { textTable } from "./table";
import { visibleLine } from "../support/text";
import { plural } from "../support/words";

const TIER_TITLES: Record<Tier, string> = { manual: "Conformance", observed: "Fidelity", erratum: "Errata" };

/** A run by manual section, for a terminal or a log. Without `hasDetails` it has conformance alone, if that was run. */
export function summarize(results: Results, { hasDetails = false } = {}): string {
  const { target, edition, scenarios, durationMs, complete, selection } = results;
  const tiers = hasDetails || !scenarios.some(({ tier }) => tier === "manual") ? TIERS : TIERS.slice(0, 1);
  const row = (title: string, members: ScenarioResult[]): string[] => [
    visibleLine(title),
    ...tiers.map((tier) => tally(members, tier)).map(({ passed, total }) => (total > 0 ? `${passed}/${total}` : "-")),
    String(tally(members.filter(({ tier }) => tiers.includes(tier))).untestable || "-"),
  ];
  const scores = tiers.filter((tier) => tier !== "erratum").map((tier) => tally(scenarios, tier));
  const shares = scores.map(testableShareOf);
  const table = [
    ["Section", ...tiers.map((tier) => TIER_TITLES[tier]), "Untestable"],
    ...sectionsOf(scenarios).map((id) =>
      row(
        sectionTitle(id),
        scenarios.filter(({ section }) => section === id),
      ),
    ),
    row("All", scenarios),
    ["", ...scores.map((score) => (score.total > 0 ? percentage(score) : ""))],
    ...(shares.some(Boolean)
      ? [["Of what was testable", ...shares.map((share) => (share ? percentage(share) : ""))]]
      : []),
  ];
  const hidden = scenarios.filter(({ tier }) => !tiers.includes(tier)).length;
  const counts = tally(scenarios);
  const rare = (["untestable", "error"] as const).filter((outcome) => counts[outcome] > 0);
  return [
    `${visibleLine(`${target.name} ${target.version}`)}, edition ${edition}, ${(durationMs / 1000).toFixed(1)} s${complete ? "" : ", incomplete"}`,
    "",
    textTable(table, "right"),
    "",
    ...describeProfiles(results),
    ...(selection.omits
      ? [visibleLine(`These scores leave out what the target file omits: ${selection.omits.join(", ")}`)]
      : []),
    (["passed", "failed", ...rare] as const).map((outcome) => `${counts[outcome]} ${outcome}`).join(", "),
    ...(hidden > 0
      ? [`That is with ${plural(hidden, "scenario")} of fidelity and errata, whose scores --details shows.`]
      : []),
    ...readingNotesOf(results),
  ].join("\n");
}

function describeProfile(score: ProfileScore): string {
  return score.total > 0 ? percentage(score) + describeTestable(score.testable) : "-";
}

function describeProfiles(results: Results): string[] {
  const matrix = matrixOf([{ key: "", results }]);
  const scores = profilesIn(matrix).map((name) => `${name} ${describeProfile(profileScoreOf(matrix.rows, 0, name))}`);
  return scores.length > 0 ? [`Profiles: ${scores.join(", ")}`] : [];
}

/** Runs side by side, for a terminal or a log. */
export function scoreTable(matrix: Matrix): string {
  const cell = (score: Score): string =>
    score.total > 0
      ? `${score.passed}/${score.total} ${percentage(score).padStart(6)}${describeTestable(testableShareOf(score))}`
      : "-";
  const profiles = profilesIn(matrix);
  const lines = matrix.columns.map(({ key, results }, index) => [
    visibleLine(`${key} ${results.target.version}`),
    ...SCORES.map(({ tier }) => cell(scoreOf(matrix.rows, index, tier))),
    String(scoreOf(matrix.rows, index).untestable || "-"),
    ...profiles.map((name) => describeProfile(profileScoreOf(matrix.rows, index, name))),
  ]);
  const notes = matrix.columns.flatMap(({ key }, index) => {
    const caveats = caveatsOf(matrix, index);
    return caveats.length > 0 ? [visibleLine(`${key}: ${caveats.join("; ")}`)] : [];
  });
  const heading = ["Target", ...SCORES.map(({ name }) => name), "Untestable", ...profiles];
  return [textTable([heading, ...lines], "right"), ...notes].join("\n");
}
