// What the page needs as soon as it opens: every verdict, and the findings on each editor.
import { DEFAULT_EDITION } from "../features/editions";
import { passageNamed } from "../features/passages";
import type { Everyday, Finding } from "../findings/everyday";
import { findingsOf } from "../findings/findings";
import { studyOf, type Study } from "../findings/study";
import { commandsOf } from "../findings/uses";
import type { Results, ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import { rankedCauses } from "./causes";
import type { Comparison } from "./changes";
import type { Row } from "./grid";
import { KEY_GROUPS } from "./keys-table";
import { caveatsOf, profilesIn, type Column, type Matrix } from "./matrix";
import { describePasses, hasBaseline, newsOf } from "./news";
import type { PageColumn, PageIndex, PageKey, PageNews, PageRow } from "./page-data";
import { readingNotesOf } from "./reading-notes";
import { supportRows } from "./support-table";

type Locate = (ids: readonly string[]) => number[];
type Probed = PageKey & Finding;

export function indexOf(matrix: Matrix): PageIndex {
  const rows = new Map(matrix.rows.map((row, position) => [row.id, pageRow(matrix, row, position)]));
  for (const [index, { comparison }] of matrix.columns.entries()) {
    for (const { id, kind, before } of comparison?.changes ?? []) {
      const row = rows.get(id);
      if (row) row.changes = { ...row.changes, [index]: { kind, before } };
    }
  }
  const locate: Locate = (ids) => ids.flatMap((id) => rows.get(id)?.position ?? []);
  const everyday = matrix.columns.map(({ results }) => findingsOf(results).everyday).find(Boolean);
  return {
    columns: matrix.columns.map((column, index) => pageColumn(column, caveatsOf(matrix, index), locate)),
    rows: [...rows.values()],
    ruleTitles: [...matrix.ruleTitles],
    profiles: profilesIn(matrix),
    keys: everyday
      ? probedIn(everyday).map(({ name, label, command, group }) => ({ name, label, command, group }))
      : [],
    support: supportRows(matrix),
  };
}

function pageRow({ columns }: Matrix, row: Row, position: number): PageRow {
  const run = columns.find(({ byId }) => byId.has(row.id));
  const study = studyOf(row.steps, run?.results.edition ?? DEFAULT_EDITION);
  const uses = [
    ...(run?.byId.get(row.id)?.tests ?? []),
    ...study.turns.flatMap((turn) => commandsOf(study, turn)),
    ...study.settings.keys(),
    ...row.passages.filter((id) => passageNamed(id)?.entry?.name === id),
  ];
  const rerun = columns.flatMap(({ byId }, index) => (byId.get(row.id)?.rerunAt ? index : []));
  return { ...row, position, keys: keysPressedIn(study), uses: [...new Set(uses)], ...(rerun.length > 0 && { rerun }) };
}

function keysPressedIn({ script }: Study): string[] {
  return script.actions.flatMap((action) => {
    if (action.kind !== "press") return "";
    // Twice is enough for a search to find the key after itself.
    return (action.times ?? 1) > 1 ? [...action.keys, ...action.keys] : action.keys;
  });
}

function pageColumn({ key, results, comparison }: Column, caveats: string[], locate: Locate): PageColumn {
  const { target, edition, tool, startedAt, durationMs, learnt, scenarios } = results;
  const { everyday, support } = findingsOf(results);
  const rerunProbes = new Set(scenarios.filter(({ rerunAt }) => rerunAt).map(({ probe }) => probe?.of));
  return {
    key,
    ...target,
    kind: target.kind ?? (learnt?.field ? "field" : "library"),
    edition,
    tool,
    startedAt,
    durationMs,
    caveats,
    notes: readingNotesOf(results),
    causes: rankedCauses(results).map(({ name, title, passage, absentPart, failures }) => {
      return { name, title, passage, absentPart, rows: locate(idsOf(failures)) };
    }),
    findings:
      everyday &&
      probedIn(everyday).map(({ name, status, note, example, failures }) => {
        return { status, note, example, failure: locate(failures)[0], isRerun: rerunProbes.has(name) || undefined };
      }),
    supportFailures: support.map(({ name, failures }) => [name, locate(failures)]),
    news: hasBaseline(results) ? pageNews(results, locate) : undefined,
    since: comparison && countChanges(comparison),
  };
}

const idsOf = (results: readonly ScenarioResult[]): string[] => results.map(({ id }) => id);

/** The keys and the features, group by group. */
function probedIn({ keys, features }: Everyday): Probed[] {
  const all = [
    ...keys.map((key) => ({ ...key, name: key.key, label: key.key })),
    ...features.map((feature) => ({ ...feature, label: feature.title })),
  ];
  return Object.entries(KEY_GROUPS).flatMap(([group, isIn]) => all.filter(isIn).map((item) => ({ ...item, group })));
}

function pageNews(results: Results, locate: Locate): PageNews {
  const { failures, passes, known } = newsOf(results.scenarios);
  return {
    failures: locate(idsOf(failures)),
    errors: locate(idsOf(results.scenarios.filter(({ outcome }) => outcome === "error"))),
    passes: locate(idsOf(passes)),
    mended: describePasses(results, passes),
    known,
  };
}

function countChanges({ since, changes }: Comparison): PageColumn["since"] {
  const counts = [...groupBy(changes, ({ kind }) => kind)].map(([kind, own]) => [kind, own.length] as const);
  return { run: since, counts: Object.fromEntries(counts) };
}
