import { makeBadge } from "badge-maker";
import { scoreOf, SCORES } from "./grid";
import { limitsOf, type Matrix } from "./matrix";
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

/** A badge for each score of a column. One for a part of a run says so, since a badge is shown far from its report. */
export function badgesOf({ columns, rows }: Matrix, index: number): Badge[] {
  const column = columns[index];
  if (!column) return [];
  return SCORES.map(({ tier, name }) => {
    const score = scoreOf(rows, index, tier);
    const isPartial = score.unrun > 0 || limitsOf(column.results).length > 0;
    const label = `Readline ${column.results.edition} ${name.toLowerCase()}`;
    const message = score.total === 0 ? "not run" : `${percentage(score)}${isPartial ? " (partial run)" : ""}`;
    const earned = COLOURS.find(([least]) => score.passed / score.total >= least)?.[1];
    return {
      path: `badges/${column.key}-${name.toLowerCase()}.svg`,
      text: `${label}: ${message}`,
      svg: `${makeBadge({ label, message, color: earned && !isPartial ? earned : "lightgrey" })}\n`,
    };
  });
}
