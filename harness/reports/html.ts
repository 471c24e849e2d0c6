import { createHash } from "node:crypto";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describeCommands } from "../findings/wording";
import { readText } from "../support/files";
import { packageRoot } from "../support/package";
import { rankedCauses } from "./causes";
import { hasBaseline } from "./news";
import { againCommand, baselineNote, isNews, setupOf } from "./failure";
import { caveatsOf, hasOtherSteps, profilesIn, type Matrix } from "./matrix";
import {
  blockElement,
  INDEX_ELEMENT,
  ROWS_PER_BLOCK,
  type DetailBlock,
  type PageIndex,
  type PageRow,
} from "./page-data";
import { readingNotesOf } from "./reading-notes";
import { supportRows } from "./support-table";

/** One file that needs nothing else. No text of the results is in its markup: the script draws it all, as text. */
export function htmlPage(matrix: Matrix): string {
  const script = readText(join(packageRoot, "dist", "report-page.js"));
  const styles = readText(join(packageRoot, "dist", "report-page.css"));
  const data = [packed(INDEX_ELEMENT, indexOf(matrix))];
  for (let first = 0; first < matrix.rows.length; first += ROWS_PER_BLOCK) {
    data.push(packed(blockElement(first), detailsFrom(matrix, first)));
  }
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; script-src ${hashOf(script)}; style-src ${hashOf(styles)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Readline conformance</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<div id="app"></div>
<noscript>This report needs JavaScript. <code>rlconform report --format summary</code> gives its scores as Markdown.</noscript>
${data.join("\n")}
<script>${script}</script>
</body>
</html>
`;
}

function hashOf(source: string): string {
  return `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
}

function packed(id: string, value: PageIndex | DetailBlock): string {
  return `<script type="text/plain" id="${id}">${gzipSync(JSON.stringify(value)).toString("base64")}</script>`;
}

function indexOf(matrix: Matrix): PageIndex {
  const rows = new Map(matrix.rows.map((row, position): [string, PageRow] => [row.id, { ...row, position }]));
  const columns = matrix.columns.map(({ key, results, comparison }, index) => {
    // Without a baseline every failure would be news.
    for (const { id } of hasBaseline(results) ? results.scenarios.filter(isNews) : []) {
      const row = rows.get(id);
      if (row) row.unexpected = [...(row.unexpected ?? []), index];
    }
    for (const { id, before = "unrun" as const } of comparison?.changes ?? []) {
      const row = rows.get(id);
      if (row) row.was = { ...row.was, [index]: before };
    }
    const { target, edition, tool, startedAt, durationMs } = results;
    const removed = comparison?.changes.filter(({ kind }) => kind === "removed").length ?? 0;
    const caveats = caveatsOf(matrix, index);
    const causes = rankedCauses(results).map((cause) => ({
      name: cause.name,
      title: cause.title,
      passage: cause.passage,
      absentPart: cause.absentPart,
      rows: cause.failures.flatMap(({ id }) => rows.get(id)?.position ?? []),
    }));
    const findings = { caveats, notes: readingNotesOf(results), causes, since: comparison?.since, removed };
    return { key, ...target, edition, tool, startedAt, durationMs, ...findings };
  });
  return {
    columns,
    rows: [...rows.values()],
    ruleTitles: [...matrix.ruleTitles],
    profiles: profilesIn(matrix),
    support: supportRows(matrix),
  };
}

/** The runs of one scenario lie side by side, since they are alike and so pack well. */
function detailsFrom({ rows, columns }: Matrix, first: number): DetailBlock {
  return rows.slice(first, first + ROWS_PER_BLOCK).map((row) =>
    columns.map(({ byId, results }) => {
      const result = byId.get(row.id);
      if (!result) return {};
      const { failure, failedStep, reason, trace, setAside, fellBack, warm } = result;
      const steps = hasOtherSteps(result, row) ? result.steps : undefined;
      const help = failure && {
        setup: setupOf(result),
        commands: describeCommands(result, results.edition),
        again: againCommand(result, results),
      };
      return {
        failure,
        failedStep,
        reason,
        trace,
        steps,
        setAside,
        fellBack,
        warm,
        baseline: baselineNote(result),
        ...help,
      };
    }),
  );
}
