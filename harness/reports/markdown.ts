import { passageNamed } from "../features/passages";
import { PROFILE_MEANINGS } from "../features/profiles";
import { sectionTitle } from "../features/sections";
import type { ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import { plural } from "../support/words";
import { badgesOf } from "./badges";
import {
  arrangeCauses,
  conformanceFailures,
  describeAbsent,
  describeCount,
  FIRST_CAUSES,
  rankedCauses,
  type ListedCause,
} from "./causes";
import { listChanges } from "./changes";
import { describeWithBaseline, isNews } from "./failure";
import { profileScoreOf, scoreOf, SCORES, testableShareOf, type Score } from "./grid";
import { document, escape, fenced, table } from "./markdown-text";
import { caveatsOf, profilesIn, type Column, type Matrix } from "./matrix";
import { describeNews, describePasses, hasBaseline, newsOf } from "./news";
import { describeTestable, percentage } from "./scores";
import { supportTables } from "./support-table";
import { clip, visibleLine } from "../support/text";

/** GitHub drops a job summary of more than 1 MiB. This is what the details may take; the tables get the rest. */
const DETAIL_BYTES = 700_000;
const TITLE = "# Readline conformance";
const MOST_FAILURES = 20;
const MOST_CHANGES = 50;

/** The scores alone. Runs with the same verdicts give the same text, so it can be kept in a repository. */
export function matrixMarkdown(matrix: Matrix, options: { command?: string; hasBadges?: boolean }): string {
  const badges = matrix.columns.map(({ key }, index) => [
    escape(key),
    ...badgesOf(matrix, index).map(({ text, path }) => `![${escape(text)}](${path})`),
  ]);
  const heading = ["Target", ...SCORES.map(({ name }) => name), ...profilesIn(matrix)];
  return document([
    TITLE,
    ...profileTable(matrix),
    ...overview(matrix),
    ...sectionTables(matrix),
    ...(options.hasBadges ? ["## Badges", table(heading, badges, heading.length)] : []),
    ...(options.command ? ["Made from the results of `rlconform run` by:", fenced(visibleLine(options.command))] : []),
  ]);
}

/** For a CI job: what goes against a baseline, what to fix first, the scores, what changed, and the first failures of each target. */
export function summaryMarkdown(matrix: Matrix): string {
  const share = DETAIL_BYTES / matrix.columns.length / 2;
  const support = supportTables(matrix);
  const isAlone = matrix.columns.length === 1;
  const causes = matrix.columns.flatMap(({ key, results }) =>
    causeTable(
      `## What to fix first in ${escape(key)}`,
      rankedCauses(results),
      isAlone ? FIRST_CAUSES : FIRST_CAUSES / 2,
    ),
  );
  const scores = [...profileTable(matrix), ...overview(matrix)];
  return document([
    TITLE,
    ...matrix.columns.flatMap(news),
    // Several targets are first compared.
    ...(isAlone ? [...causes, causes.length > 0 ? "## Scores" : "", ...scores] : [...scores, ...causes]),
    ...matrix.columns.flatMap((column) => changes(column, share)),
    ...sectionTables(matrix),
    ...(support.length > 0 ? ["<details><summary>Commands and variables</summary>", ...support, "</details>"] : []),
    ...matrix.columns.flatMap((column) => failures(column, share)),
  ]);
}

/** What differs from the run's baseline, if it had one. */
function news({ key, results }: Column): string[] {
  if (!hasBaseline(results)) return [];
  const { failures, passes, known } = newsOf(results.scenarios);
  const isNew = (result: ScenarioResult): boolean => failures.includes(result);
  const mended = describePasses(results, passes).map((line) => `- ${escape(line)}`);
  return [
    `## ${escape(key)} against its baseline`,
    `${describeNews({ failures, passes, known })}.`,
    ...causeTable("### Causes of the new failures", rankedCauses(results, isNew), FIRST_CAUSES),
    ...(mended.length > 0 ? ["### Unexpected passes", mended.join("\n")] : []),
  ];
}

export function causeTable(heading: string, ranked: readonly ListedCause[], most: number): string[] {
  const { listed: causes, absent } = arrangeCauses(ranked);
  if (causes.length + absent.length === 0) return [];
  const lines = causes.slice(0, most).map((cause) => {
    const passage = passageNamed(cause.passage ?? "");
    const simplest = cause.failures.slice(0, 1).map(({ name, file, line }) => escape(`${name} (${file}:${line})`));
    const link = passage ? `[${escape(passage.entry?.name ?? passage.node)}](${passage.url})` : "";
    return [escape(cause.title), ...simplest, link, `${cause.failures.length}`, `${conformanceFailures(cause)}`];
  });
  const rest = causes.slice(most);
  return [
    heading,
    lines.length > 0 ? table(["Cause", "Simplest failure", "Manual", "Failures", "In conformance"], lines, 3) : "",
    rest.length > 0 ? `And ${plural(rest.length, "lesser cause")} (${describeCount(rest)}).` : "",
    ...describeAbsent(absent).map(escape),
  ];
}

function profileTable(matrix: Matrix): string[] {
  const profiles = profilesIn(matrix);
  if (profiles.length === 0) return [];
  const lines = matrix.columns.map(({ key, results }, index) => [
    escape(key),
    escape(results.target.version),
    ...profiles
      .map((profile) => profileScoreOf(matrix.rows, index, profile))
      .map((score) => (score.total > 0 ? `**${percentage(score)}**${describeTestable(score.testable)}` : "–")),
  ]);
  const meanings = profiles.map((profile) => `\`${profile}\` is ${PROFILE_MEANINGS[profile]}`);
  return [
    table(["Target", "Version", ...profiles], lines, 2),
    `A profile is a part of the suite in which each rule, or each everyday key, weighs the same: ${meanings.join("; ")}.`,
  ];
}

function overview(matrix: Matrix): string[] {
  const { columns, rows } = matrix;
  const headline = (score: Score): string =>
    score.total > 0
      ? `**${percentage(score)}** (${score.passed}/${score.total})${describeTestable(testableShareOf(score))}`
      : "–";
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
  const blocks = wrong
    .slice(0, MOST_FAILURES)
    .map((result) => fenced(clip(describeWithBaseline(result, results), 4000)));
  const shown = within(bytes, blocks);
  const extent = shown.length < wrong.length ? `The first ${shown.length} of ${wrong.length}` : `All ${wrong.length}`;
  return [...heading, `<details><summary>${extent}</summary>`, ...shown, "</details>"];
}

function within(bytes: number, blocks: string[]): string[] {
  let used = 0;
  return blocks.filter((block) => (used += Buffer.byteLength(block)) <= bytes);
}
