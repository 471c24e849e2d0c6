import type { Editor } from "../../editor/editor";
import { findEntry, textMatcher, type Match } from "../../parts/history/matching";
import { moveInHistory, searchFold } from "./navigation";

/** Goes to the entry that was found. Before 8.3 its text is an edit of the line, and the line put aside is given up. */
export function showMatch(editor: Editor, { position, text }: Match): void {
  const { line, history } = editor;
  if (editor.edition.follows("searches move")) return moveInHistory(editor, position - history.position);
  line.replace(0, line.end, text);
  history.giveUpUnfinished();
}

/** Looks for the text before point, at the start of entries or anywhere in them. A repeat keeps the string. */
export function searchBeforePoint(editor: Editor, count: number, kind: "history" | "history-substring"): void {
  const { history, line } = editor;
  if (count === 0) return;
  if (!editor.lastCommand?.startsWith(`${kind}-search-`)) {
    history.searches.startPrefix(line.between(0, line.point), history.position);
    // GNU Readline gives up the unfinished line, whether or not there is a match.
    if (!editor.edition.follows("searches move")) history.giveUpUnfinished();
  }
  const search = history.searches.prefix;
  if (search.string === "") return moveInHistory(editor, count);

  const direction = Math.sign(count);
  const matches = textMatcher(kind === "history" ? `^${search.string}` : search.string, direction, searchFold(editor));
  let found: Match | undefined;
  let left = Math.abs(count);
  while (left > 0) {
    const next = findEntry(history.entries, search.position, direction, matches);
    if (!next) break;
    found = next;
    const isNew = search.advanceTo(next);
    if (isNew) left--;
  }
  if (found) showMatch(editor, found);
  else editor.ring();
  // A substring search that looked for a further match in vain leaves point at the end of the last.
  const lookedInVain = left > 0 && (direction > 0 || search.position > 0);
  if (!found || kind === "history") line.point = Math.min(search.string.length, line.end);
  else line.point = lookedInVain ? line.end : found.offset;
  line.mark = line.end;
}
