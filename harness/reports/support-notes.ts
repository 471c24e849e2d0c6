// The notes below the support table: what each cell that is not complete rests on.
import { findingsOf, type Findings } from "../findings/findings";
import type { Support } from "../findings/support";
import { groupBy } from "../support/grouping";
import { plural, shellCommand } from "../support/words";
import { code, escape } from "./markdown-text";
import type { Column } from "./matrix";
import { STATUS_SIGNS } from "./statuses";

/** Blocked entries with the same cause share a note. Anchors ignore case, and `vi-bWord` is not `vi-bword`. */
export function anchorOf(
  column: number,
  { name, status, blockedBy = "untested" }: Omit<Support, "kind" | "failures">,
): string {
  const subject = status === "blocked" ? `by-${blockedBy}` : name;
  return `n${column + 1}-${subject.replace(/[^a-z-]/g, (character) => `_${character.charCodeAt(0)}`)}`;
}

export function supportNotes({ key, results }: Column, column: number, heading: string): string[] {
  const noted = findingsOf(results).support.filter(({ status }) => status !== "complete");
  const byAnchor = groupBy(noted, (entry) => anchorOf(column, entry));
  const items = [...byAnchor].map(([anchor, entries]) => `- <a name="${anchor}"></a>${describe(entries)}`);
  const command = `${shellCommand(["rlconform", "explain", "--target", key])} --cause CAUSE`;
  if (items.length === 0) return [];
  return [
    heading,
    `${code(command)} prints the failures of a cause in full, each with the command that runs it again.`,
    items.join("\n"),
  ];
}

function describe(entries: Findings["support"]): string {
  return [...groupBy(entries, ({ note }) => note).values()].map(describeAlike).join(" ");
}

function describeAlike(entries: Findings["support"]): string {
  const [first] = entries;
  if (!first) return "";
  const { name, key, status, note, passed, total, blockedBy } = first;
  const sign = STATUS_SIGNS[status];
  if (status === "blocked") {
    const names = entries.map((entry) => escape(entry.name)).join(", ");
    return `${sign} ${names}: ${escape(note)}${blockedBy ? ` Cause: ${code(blockedBy)}.` : ""}`;
  }
  const tally = `Fails ${total - passed} of ${plural(total, "scenario")}; cause: ${code(name)}.`;
  return `${sign} **${escape(name)}**${key ? ` (${escape(key)})` : ""}: ${escape(note).replace(/ {2,}/g, (blanks) => "&nbsp;".repeat(blanks.length))}${note.endsWith(".") ? "" : "."} ${tally}`;
}
