// One editor's page, as Markdown: its scores, its keys, what to fix, and the notes of the support table.
import { findingsOf } from "../findings/findings";
import { visibleLine } from "../support/text";
import { shellCommand } from "../support/words";
import { FIRST_CAUSES, rankedCauses } from "./causes";
import { profileScoreOf, scoreOf, SCORES, testableShareOf, type ProfileScore } from "./grid";
import { itemsIn, keyRows, shareOfWorking } from "./keys";
import { causeTable } from "./markdown";
import { code, document, escape, fenced, table } from "./markdown-text";
import { caveatsOf, profilesIn, type Matrix } from "./matrix";
import { describeTestable, percentage } from "./scores";
import { supportNotes } from "./support-notes";

export const editorPageOf = (key: string): string => `editors/${key}.md`;

export function editorMarkdown(matrix: Matrix, index: number): string {
  const column = matrix.columns[index];
  if (!column) return "";
  const { target, edition, tool, again = ["--target", target.name] } = column.results;
  const { everyday } = findingsOf(column.results);
  const items = everyday && itemsIn(everyday);
  const caveats = caveatsOf(matrix, index);
  return document([
    `# ${escape(`${target.name} ${target.version}`)}`,
    scoreTable(matrix, index),
    caveats.length > 0 ? `This run: ${escape(caveats.join("; "))}.` : "",
    `Against the manual of GNU Readline ${edition}, by readline-conformance ${escape(tool)}:`,
    fenced(visibleLine(shellCommand(["rlconform", "run", ...again]))),
    ...(items ? ["## Everyday keys", `${shareOfWorking(items)}. ${code("‸")} is the cursor.`, keyRows(items)] : []),
    ...causeTable("## What to fix first", rankedCauses(column.results), FIRST_CAUSES),
    ...supportNotes(column, index, "## Commands and variables that are not complete"),
  ]);
}

function scoreTable(matrix: Matrix, index: number): string {
  const cell = (score: Omit<ProfileScore, "isPartial">): string =>
    score.total > 0 ? percentage(score) + describeTestable(score.testable) : "–";
  const profiles = profilesIn(matrix);
  const tiers = SCORES.map(({ tier }) => scoreOf(matrix.rows, index, tier));
  const scores = [
    ...profiles.map((profile) => profileScoreOf(matrix.rows, index, profile)),
    ...tiers.map((score) => ({ ...score, testable: testableShareOf(score) })),
  ];
  return table([...profiles, ...SCORES.map(({ name }) => name)], [scores.map(cell)], 0);
}
