import type { Results } from "../model/results";
import { badgesOf } from "./badges";
import { editorMarkdown, editorPageOf } from "./editor-page";
import { htmlPage } from "./html";
import { junitXml } from "./junit";
import { keysTableMarkdown } from "./keys-table";
import { matrixMarkdown, summaryMarkdown } from "./markdown";
import type { Matrix } from "./matrix";
import { cucumberMessages } from "./messages";
import { supportMarkdown } from "./support-table";

export const FORMATS = [
  "html",
  "summary",
  "matrix",
  "keys",
  "editors",
  "support",
  "badges",
  "junit",
  "messages",
  "merged",
] as const;
export type Format = (typeof FORMATS)[number];

export const PAGE_FILE = "index.html";

/** A file to write. Its text is made on demand, so that only one is in memory at a time. */
export interface Report {
  /** From the folder for reports. */
  path: string;
  text(): string | Iterable<string>;
  /** The column that it is made from, if it needs no other. */
  key?: string;
}

/** The files of these formats. `merged` is not a report of a matrix, and is left to the caller. */
export function reportsOf(matrix: Matrix, formats: readonly Format[], command?: string): Report[] {
  const forEachRun = (file: string, make: (results: Results) => Iterable<string>): Report[] =>
    matrix.columns.map(({ key, results, latest = results }) => ({
      key,
      path: `${key}/${file}`,
      text: () => make(latest),
    }));
  const hasBadges = formats.includes("badges");
  const pageOf = formats.includes("editors") ? editorPageOf : undefined;
  const reports: Record<Format, () => Report[]> = {
    html: () => [{ path: PAGE_FILE, text: () => htmlPage(matrix) }],
    summary: () => [{ path: "summary.md", text: () => summaryMarkdown(matrix) }],
    matrix: () => [{ path: "matrix.md", text: () => matrixMarkdown(matrix, { command, hasBadges }) }],
    support: () => [{ path: "support.md", text: () => supportMarkdown(matrix, pageOf) }],
    keys: () => [{ path: "keys.md", text: () => keysTableMarkdown(matrix.columns, pageOf) }],
    editors: () =>
      matrix.columns.map(({ key }, index) => ({ path: editorPageOf(key), text: () => editorMarkdown(matrix, index) })),
    badges: () =>
      matrix.columns.flatMap((_, index) => badgesOf(matrix, index)).map(({ path, svg }) => ({ path, text: () => svg })),
    junit: () => forEachRun("junit.xml", junitXml),
    messages: () => forEachRun("messages.ndjson", cucumberMessages),
    merged: () => [],
  };
  return formats.flatMap((format) => reports[format]());
}
