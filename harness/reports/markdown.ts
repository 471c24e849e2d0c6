import { sectionTitle } from "../features/sections";
import { groupBy } from "../support/grouping";
import { plural } from "../support/words";
import { badgesOf } from "./badges";
import { listChanges } from "./changes";
import { describeWithBaseline, isNews } from "./failure";
import { scoreOf, SCORES, type Score } from "./grid";
import { caveatsOf, type Column, type Matrix } from "./matrix";
import { percentage } from "./scores";
import { clip, visibleLine } from "../support/text";

/** GitHub drops a job summary of more than 1 MiB. This is what the details may take; the tables get the rest. */
const DETAIL_BYTES = 700_000;
const MOST_FAILURES = 20;
const MOST_CHANGES = 50;

/** The scores alone. Runs with the same verdicts give the same text, so it can be kept in a repository. */
export function matrixMarkdown(matrix: Matrix, options: { command?: string; hasBadges?: boolean }): string {
  const badges = matrix.columns.map(({ key }, index) => [
    escape(key),
    ...badgesOf(matrix, index).map(({ text, path }) => `![${escape(text)}](${path})`),
  ]);
  return document([
    ...overview(matrix),
    ...sectionTables(matrix),
    ...(options.hasBadges ? ["## Badges", table(["Target", ...SCORES.map(({ name }) => name)], badges, 3)] : []),
    ...(options.command ? ["Made from the results of `rlconform run` by:", fenced(visibleLine(options.command))] : []),
  ]);
}

/** For a CI job: the scores, what changed, and the first failures of each target. */
export function summaryMarkdown(matrix: Matrix): string {
  const share = DETAIL_BYTES / matrix.columns.length / 2;
  return document([
    ...overview(matrix),
    ...matrix.columns.flatMap((column) => changes(column, share)),
    ...sectionTables(matrix),
    ...matrix.columns.flatMap((column) => failures(column, share)),
  ]);
}

function overview(matrix: Matrix): string[] {
  const { columns, rows } = matrix;
  const headline = (score: Score): string =>
    score.total > 0 ? `**${percentage(score)}** (${score.passed}/${score.total})` : "–";
  const lines = columns.map(({ key, results: { target, edition } }, index) => {
    const { failed, untestable, error } = scoreOf(rows, index);
    const scores = SCORES.map(({ tier }) => headline(scoreOf(rows, index, tier)));
    return [escape(key), escape(target.version), edition, ...scores, ...[failed, untestable, error].map(String)];
  });
  const notes = columns.flatMap(({ key }, index) => {
    const caveats = caveatsOf(matrix, index);
    return caveats.length > 0 ? [`- Run of ${escape(key)}: ${escape(caveats.join("; "))}.`] : [];
  });
  return [
    "# Readline conformance",
    table(["Target", "Version", "Edition", "Conformance", "Fidelity", "Failed", "Untestable", "Errors"], lines, 3),
    notes.join("\n"),
    `${SCORES.map(({ name, meaning }) => `${name} is ${meaning}.`).join(" ")} A scenario that is untestable or was ` +
      "not run counts in the denominator. The last three columns also count the errata, which have no score.",
  ];
}

function sectionTables({ columns, rows }: Matrix): string[] {
  const cell = ({ passed, total, untestable, unrun }: Score): string => {
    const apart = [untestable && `${untestable} untestable`, unrun && `${unrun} not run`].filter(Boolean).join(", ");
    return total === 0 ? "–" : `${passed}/${total}${apart && ` (${apart})`}`;
  };
  return SCORES.flatMap(({ tier, name }) => {
    const scored = rows.filter((row) => row.tier === tier);
    const lines = [...groupBy(scored, ({ section }) => section)].map(([section, members]) => [
      escape(sectionTitle(section)),
      ...columns.map((_, index) => cell(scoreOf(members, index))),
    ]);
    const heading = ["Section", ...columns.map(({ key }) => escape(key))];
    return lines.length > 0 ? [`## ${name} by section`, table(heading, lines, 1)] : [];
  });
}

function changes({ key, comparison }: Column, bytes: number): string[] {
  if (!comparison) return [];
  const groups = listChanges(comparison);
  const lists = groups.flatMap(({ title, lines }) => {
    const items = lines.slice(0, MOST_CHANGES).map((line) => `- ${escape(line)}`);
    const shown = within(bytes / groups.length, items);
    const rest = shown.length < lines.length ? [`- and ${lines.length - shown.length} more`] : [];
    return [`**${title} (${lines.length})**`, [...shown, ...rest].join("\n")];
  });
  return [`## Changes in ${escape(key)} since ${escape(comparison.since)}`, ...(lists.length > 0 ? lists : ["None."])];
}

function failures({ key, results, comparison }: Column, bytes: number): string[] {
  const regressed = new Set(comparison?.changes.filter(({ kind }) => kind === "regressed").map(({ id }) => id));
  const wrong = results.scenarios
    .filter(isNews)
    .sort((a, b) => Number(regressed.has(b.id)) - Number(regressed.has(a.id)));
  const excused = results.scenarios.filter(({ known, outcome }) => known && outcome === "failed").length;
  const heading = [`## Failures of ${escape(key)}`];
  if (excused > 0) heading.push(`${plural(excused, "known failure")}, and ${wrong.length} unexpected.`);
  if (wrong.length === 0) return excused > 0 ? heading : [];
  const blocks = wrong.slice(0, MOST_FAILURES).map((result) => fenced(clip(describeWithBaseline(result), 4000)));
  const shown = within(bytes, blocks);
  const extent = shown.length < wrong.length ? `The first ${shown.length} of ${wrong.length}` : `All ${wrong.length}`;
  return [...heading, `<details><summary>${extent}</summary>`, ...shown, "</details>"];
}

function within(bytes: number, blocks: string[]): string[] {
  let used = 0;
  return blocks.filter((block) => (used += Buffer.byteLength(block)) <= bytes);
}

function document(blocks: string[]): string {
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

/** The columns after the first `textColumns` hold numbers. */
function table(heading: string[], rows: string[][], textColumns: number): string {
  const alignment = heading.map((_, index) => (index < textColumns ? "---" : "---:"));
  return [heading, alignment, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function escape(text: string): string {
  return visibleLine(clip(text, 300)).replace(/[\\`*_[\]<>&|~#$@]|:(?=\S)|(?<=www)\./g, "\\$&");
}

function fenced(text: string): string {
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}text\n${text}\n${fence}`;
}
