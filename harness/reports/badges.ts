import { makeBadge } from "badge-maker";
import { profileScoreOf, scoreOf, SCORES, type Score } from "./grid";
import { limitsOf, profilesIn, type Column, type Matrix } from "./matrix";
import { percentage } from "./scores";

export interface Badge {
  /** From the folder for reports, with forward slashes. */
  path: string;
  text: string;
  svg: string;
}

const COLOURS: [least: number, name: string][] = [
  [1, "brightgreen"],
  [0.9, "green"],
  [0.7, "yellowgreen"],
  [0.5, "yellow"],
  [0.25, "orange"],
  [0, "red"],
];

/** A badge for each profile and score of a column. */
export function badgesOf(matrix: Matrix, index: number): Badge[] {
  const { columns, rows } = matrix;
  const column = columns[index];
  if (!column) return [];
  const { results } = column;
  const profiles = profilesIn(matrix).map((profile) => {
    const score = profileScoreOf(rows, index, profile);
    // A run of just this profile is the whole of it.
    const selection =
      results.selection.profile === profile ? { ...results.selection, profile: undefined } : results.selection;
    return badgeOf(column, profile, score, score.isPartial || limitsOf({ ...results, selection }).length > 0);
  });
  const scores = SCORES.map(({ tier, name }) => {
    const score = scoreOf(rows, index, tier);
    return badgeOf(column, name.toLowerCase(), score, score.unrun > 0 || limitsOf(results).length > 0);
  });
  return [...scores, ...profiles];
}

/** One for a part of a run says so, since a badge is shown far from its report. */
function badgeOf(
  { key, results }: Column,
  name: string,
  score: Pick<Score, "passed" | "total">,
  isPartial: boolean,
): Badge {
  const label = `Readline ${results.edition} ${name}`;
  const message = score.total === 0 ? "not run" : `${percentage(score)}${isPartial ? " (partial run)" : ""}`;
  const earned = COLOURS.find(([least]) => score.passed / score.total >= least)?.[1];
  return {
    path: `badges/${key}-${name}.svg`,
    text: `${label}: ${message}`,
    svg: `${makeBadge({ label, message, color: earned && !isPartial ? earned : "lightgrey" })}\n`,
  };
}
