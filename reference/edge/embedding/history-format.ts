// GNU Readline's history file. If its first line is a timestamp, an entry is all the lines under one. If not, an
// entry is a line.
import type { Bytes } from "../../text/bytes";

const TIMESTAMP = /^#\d+[ \t]*$/;

export interface SavedEntry {
  text: Bytes;
  /** The line before it, with `#` and the time. */
  timestamp?: Bytes;
}

export function startsWithTimestamp(text: Bytes): boolean {
  return TIMESTAMP.test(text.split("\n", 1)[0] ?? "");
}

export function timestampNow(): Bytes {
  return `#${Math.floor(Date.now() / 1000)}`;
}

/** Empty lines are passed over, as in GNU Readline. */
export function parseHistory(text: Bytes, hasTimestamps: boolean): SavedEntry[] {
  const lines = text.split("\n");
  if (!hasTimestamps) return lines.filter((line) => line !== "").map((line) => ({ text: line }));
  const entries: SavedEntry[] = [];
  let followsTimestamp = false;
  for (const line of lines) {
    // What follows a timestamp is an entry, even if it looks like another.
    followsTimestamp = !followsTimestamp && TIMESTAMP.test(line);
    const last = entries.at(-1);
    if (followsTimestamp) entries.push({ text: "", timestamp: line });
    else if (last && line !== "") last.text += last.text === "" ? line : `\n${line}`;
  }
  return entries.filter((entry) => entry.text !== "");
}

export function formatEntry({ text, timestamp }: SavedEntry): Bytes {
  return timestamp === undefined ? `${text}\n` : `${timestamp}\n${text}\n`;
}

export function formatHistory(entries: readonly SavedEntry[]): Bytes {
  // A first entry that looks like a timestamp would be taken for one, unless every entry has one.
  const timestamp = startsWithTimestamp(entries[0]?.text ?? "") ? timestampNow() : undefined;
  return entries.map((entry) => formatEntry({ timestamp, ...entry })).join("");
}
