import { existsSync, readdirSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { causeOf } from "../support/errors";
import { writeText } from "../support/files";
import { PAGE_FILE, reportsOf } from "./formats";
import { keepFindings } from "./kept-findings";
import { layered, readResults, RESULTS_FILE } from "./loading";
import { matrixOf, type Column } from "./matrix";
import { visibleLine } from "../support/text";

const AFTER_A_RUN = ["html", "summary", "support", "badges", "junit", "messages"] as const;

/** A report can be made again from the results, so it is not worth a wait for the disk. */
const UNSYNCED = { fsync: false };

/**
 * Makes the reports of every `out/NAME/results.json`, and returns the path of the page, if that was made.
 * Runs that the caller has `inMemory`, by NAME, are not read again.
 * It never throws: what cannot be read or written is named on stderr, and the rest is still made.
 */
export function publishFolder(out: string, inMemory: ReadonlyMap<string, Column> = new Map()): string | undefined {
  let page: string | undefined;
  warnOnFailure("no report was made", () => {
    const columns: Column[] = [];
    for (const key of readdirSync(out)) {
      const path = join(out, key, RESULTS_FILE);
      if (!existsSync(path)) continue;
      warnOnFailure("left out of the reports", () => {
        const column = inMemory.get(key) ?? columnAt(key, path);
        keepFindings(join(out, key), column.results);
        columns.push(column);
      });
    }
    if (columns.length === 0) throw new Error(`there are no results in ${out}`);
    for (const { path, text, key } of reportsOf(matrixOf(columns), AFTER_A_RUN)) {
      warnOnFailure(`${path} was not made`, () => {
        if (key === undefined) writeText(join(out, path), text(), UNSYNCED);
        else writeUnlessCurrent(join(out, path), join(out, key, RESULTS_FILE), text);
        if (path === PAGE_FILE) page = join(out, path);
      });
    }
  });
  return page;
}

function columnAt(key: string, path: string): Column {
  const latest = readResults(path);
  return { key, results: layered(path, latest), latest };
}

/** A file made from one run bears the time of its results, so the other runs in the folder cost little. */
function writeUnlessCurrent(path: string, source: string, text: () => string | Iterable<string>): void {
  const { mtime } = statSync(source);
  if (statSync(path, { throwIfNoEntry: false })?.mtime.getTime() === mtime.getTime()) return;
  writeText(path, text(), UNSYNCED);
  utimesSync(path, mtime, mtime);
}

function warnOnFailure(consequence: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    console.error(visibleLine(`rlconform: ${consequence}: ${causeOf(error).split("\n")[0]}`));
  }
}
