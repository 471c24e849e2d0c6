import { findingsOf } from "../findings/findings";
import { bySupportOrder, STATUSES, type Support } from "../findings/support";
import { passageNamed } from "../features/passages";
import { groupBy } from "../support/grouping";
import { plural } from "../support/words";
import { failsAlone } from "./grid";
import { document, escape, table } from "./markdown-text";
import type { Column, Matrix } from "./matrix";
import { lacksAlone, STATUS_MEANINGS, STATUS_SIGNS, type SupportRow } from "./statuses";
import { anchorOf, supportNotes } from "./support-notes";

const MOST_SCENARIOS = 15;

/** The commands in the manual's order, and then the variables. */
export function supportRows({ columns }: Matrix): SupportRow[] {
  const byColumn = columns.map(
    ({ results }) => new Map(findingsOf(results).support.map((entry) => [entry.name, entry])),
  );
  const entries = [...new Map(byColumn.flatMap((support) => [...support])).values()];
  const rows = entries
    .sort((a, b) => a.kind.localeCompare(b.kind) || bySupportOrder(a, b))
    .map(({ name, kind, key }) => ({
      name,
      kind,
      key,
      group: groupOf({ name, kind }),
      cells: byColumn.map((support) => cellOf(support.get(name))),
    }));
  return [...groupBy(rows, ({ group }) => group).values()].flat();
}

function cellOf(support: Support | undefined): SupportRow["cells"][number] {
  if (!support) return null;
  const { status, passed, total, blockedBy, note } = support;
  return { status, passed, total, blockedBy, note };
}

function groupOf({ name, kind }: Pick<Support, "name" | "kind">): string {
  if (kind === "variable") return "Variables";
  return (
    passageNamed(name)?.node ?? (name.startsWith("vi-") ? "Commands of vi mode" : "Commands that the manual leaves out")
  );
}

/** The notes follow the tables, unless each editor has a page for them. */
export function supportMarkdown(matrix: Matrix, pageOf?: (key: string) => string): string {
  const tables = supportTables(matrix, pageOf ?? (() => ""));
  const notesOn = (column: Column, index: number): string[] =>
    supportNotes(column, index, `## Notes on ${escape(column.key)}`);
  return document([
    "# Support for Readline's commands and variables",
    ...(tables.length > 0 ? tables : ["No scenario of these runs names a command or a variable."]),
    ...(pageOf ? [] : matrix.columns.flatMap(notesOn)),
    ...faultsOfOne(matrix),
  ]);
}

/** With `pageOf`, a cell that is not complete links to its note on that page. */
export function supportTables(matrix: Matrix, pageOf?: (key: string) => string): string[] {
  const targets = matrix.columns.map(({ key }) => escape(key));
  const tables = [...groupBy(supportRows(matrix), ({ group }) => group)].flatMap(([group, rows]) => {
    const hasKeys = rows.some(({ key }) => key);
    const heading = [rows[0]?.kind === "variable" ? "Variable" : "Command", ...(hasKeys ? ["Key"] : []), ...targets];
    const lines = rows.map(({ name, key = "", cells }) => [
      linkTo(name),
      ...(hasKeys ? [escape(key)] : []),
      ...cells.map((cell, column) => {
        if (!cell) return "–";
        const text = `${STATUS_SIGNS[cell.status]} ${cell.status}`;
        if (!pageOf || cell.status === "complete") return text;
        return `[${text}](${pageOf(matrix.columns[column]?.key ?? "")}#${anchorOf(column, { name, ...cell })})`;
      }),
    ]);
    return [`## ${group}`, table(heading, lines, heading.length)];
  });
  const legend = STATUSES.map((status) => `- ${STATUS_SIGNS[status]} **${status}**: ${STATUS_MEANINGS[status]}`);
  return tables.length > 0
    ? ["A command is judged on the key that is named, in that key's mode.", legend.join("\n"), ...tables]
    : [];
}

function linkTo(name: string): string {
  const url = passageNamed(name)?.url;
  return url ? `[${escape(name)}](${url})` : escape(name);
}

/** For each target, what all the others get right. */
function faultsOfOne(matrix: Matrix): string[] {
  const everyone = [...matrix.columns.keys()];
  const support = supportRows(matrix);
  return matrix.columns.flatMap(({ key }, index) => {
    const names = support.filter((row) => lacksAlone(row, index, everyone)).map(({ name }) => linkTo(name));
    const failures = matrix.rows.filter((row) => failsAlone(row, index, everyone));
    const listed = failures.slice(0, MOST_SCENARIOS).map(({ id }) => `- ${escape(id)}`);
    if (failures.length > listed.length) listed.push(`- and ${failures.length - listed.length} more`);
    if (names.length + failures.length === 0) return [];
    return [
      `## What ${escape(key)} alone gets wrong`,
      names.length > 0 ? `Complete in all the others: ${names.join(", ")}.` : "",
      failures.length > 0
        ? `No other target fails ${plural(failures.length, "conformance scenario")} that it fails:`
        : "",
      listed.join("\n"),
    ];
  });
}
