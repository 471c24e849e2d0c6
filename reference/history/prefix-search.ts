import type { Editor } from "../editor";
import type { Bytes } from "../text/bytes";
import { findEntry, textMatcher, type Match } from "./matching";
import { moveInHistory } from "./navigation";

/** Makes found text the line, as an edit of it. The line that was put aside is given up. */
export function adopt({ line, history }: Editor, text: Bytes): void {
  line.replace(0, line.end, text);
  history.unfinished = undefined;
}

/** Looks for the text before point, at the start of entries or anywhere in them. A repeat keeps the string. */
export function searchBeforePoint(editor: Editor, count: number, kind: "history" | "history-substring"): void {
  const { history, line } = editor;
  if (count === 0) return;
  if (!editor.lastCommand?.startsWith(`${kind}-search-`)) {
    history.searches.run = { string: line.between(0, line.point), position: history.position };
    // GNU Readline gives up the unfinished line, whether or not there is a match.
    history.unfinished = undefined;
  }
  const { run } = history.searches;
  if (run.string === "") return moveInHistory(editor, count);

  const direction = Math.sign(count);
  const matches = textMatcher(kind === "history" ? `^${run.string}` : run.string, direction);
  let found: Match | undefined;
  let left = Math.abs(count);
  while (left > 0) {
    const next = findEntry(history.entries, run.position, direction, matches);
    if (!next) break;
    found = next;
    run.position = next.position;
    if (next.text !== run.lastFound) left--;
    run.lastFound = next.text;
  }
  if (found) adopt(editor, found.text);
  else editor.ring();
  // A substring search that looked for a further match in vain leaves point at the end of the last.
  const lookedInVain = left > 0 && (direction > 0 || run.position > 0);
  if (!found || kind === "history") line.point = Math.min(run.string.length, line.end);
  else line.point = lookedInVain ? line.end : found.offset;
  line.mark = line.end;
}
