import type { Editor } from "../editor";
import type { Bytes } from "../text/bytes";
import type { Matches } from "./matches";
import { expandTilde } from "./tilde";

/** Puts a match in place of the text from the word's start to point. */
export function insertMatch({ line, settings }: Editor, { start }: Matches, match: Bytes): void {
  let end = line.point;
  if (settings.flag("skip-completed-text")) {
    let agreed = 0;
    while (agreed < match.length && line.text[start + agreed] === match[agreed]) agreed++;
    end = Math.max(end, start + agreed);
  }
  line.group(() => {
    if (start < end) line.delete(start, end);
    line.insert(match);
  });
}

/** Adds what follows a whole match: a slash after a directory, or at the end of the line a space or the closing quote. */
export function insertEnding({ line, settings, system }: Editor, matches: Matches, match: Bytes): void {
  const path = expandTilde(match, system);
  if (!matches.areFiles || system.inspect(path, true)?.kind !== "directory") {
    if (line.atEnd) line.insert(matches.quote ?? " ");
    return;
  }
  const isLink = system.inspect(path, false)?.kind === "link";
  const waits = isLink && !settings.flag("mark-symlinked-directories") && matches.word !== match;
  const hasSlash = line.text[line.atEnd ? line.point - 1 : line.point] === "/";
  if (settings.flag("mark-directories") && !waits && !hasSlash) line.insert("/");
}
