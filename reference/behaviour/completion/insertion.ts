import type { Editor } from "../../editor/editor";
import type { Matches } from "../../parts/completion/state";
import { expandTilde } from "../../parts/system/tilde";
import type { Bytes } from "../../text/bytes";

/** Puts a match in place of the text from the word's start to point. */
export function insertMatch({ line, settings }: Editor, { start }: Matches, match: Bytes): void {
  let kept = 0;
  while (settings.flag("skip-completed-text") && kept < match.length && line.text[start + kept] === match[kept]) kept++;
  const end = Math.max(line.point, start + kept);
  if (kept > 0 && kept === match.length && end === start + kept) line.point = end;
  else line.replace(start, end, match);
}

/** Adds what follows a whole match: a slash after a directory, or at the end of the line a space or the closing quote. */
export function insertEnding({ line, settings, system, application }: Editor, matches: Matches, match: Bytes): void {
  const path = expandTilde(match, system);
  if (!matches.areFiles || system.inspect(path, true)?.kind !== "directory") {
    const suffix = application.suffixFor?.(match) ?? " ";
    // Any other suffix means that the word goes on, so its quote stays open.
    if (line.atEnd && suffix !== "") line.insert(suffix === " " ? (matches.quote ?? suffix) : suffix);
    return;
  }
  const isLink = system.inspect(path, false)?.kind === "link";
  const waits = isLink && !settings.flag("mark-symlinked-directories") && matches.word !== match;
  const hasSlash = line.text[line.atEnd ? line.point - 1 : line.point] === "/";
  if (settings.flag("mark-directories") && !waits && !hasSlash) line.insert("/");
}
