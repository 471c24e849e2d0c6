import type { Editor } from "../../editor/editor";
import { findEntry, patternMatcher, textMatcher, type Match } from "../../parts/history/matching";
import type { Bytes } from "../../text/bytes";
import type { Task } from "../../text/task";
import { askForString, readString } from "../edits/asking";
import { searchFold } from "./navigation";
import { showMatch } from "./prefix-search";

/** Reads a string in place of the line, after `sign`, and searches for it. An empty one repeats the last search. */
export function* searchForString(editor: Editor, direction: number, sign: Bytes): Task {
  const { history, line } = editor;
  const moves = editor.edition.follows("searches move");
  const asking = moves ? askForString(editor, sign) : typeOverLine(editor, sign);
  const string = yield* editor.progress.awaiting("search", asking);
  if (string === undefined) return;
  if (string !== "") history.searches.startNonIncremental(string, history.position);
  const { point } = line;
  const isFound = searchAgain(editor, direction, sign !== ":");
  if (moves && !isFound) line.point = history.searches.nonIncremental ? point : line.end;
}

/** Leaves the string in the line. What comes back if the user gives up is the new line, whichever was on show. */
function* typeOverLine(editor: Editor, sign: Bytes): Task<Bytes | undefined> {
  const { history, line, prompt } = editor;
  const { point, mark } = line;
  history.setAside();
  line.reset();
  editor.region.deactivate();
  prompt.showMessage(prompt.lastRow + sign);
  let isComplete = false;
  try {
    isComplete = yield* readString(editor);
  } finally {
    prompt.clearMessage();
    if (!isComplete) {
      history.bringBack();
      line.point = Math.min(point, line.end);
      line.mark = Math.min(mark, line.end);
    }
  }
  return isComplete ? line.text : undefined;
}

/** Goes on from the last match, and says whether there was another. */
export function searchAgain(editor: Editor, direction: number, isPattern = false): boolean {
  const { history, line, settings, edition } = editor;
  const search = history.searches.nonIncremental;
  if (!search) {
    editor.ring();
    return false;
  }
  const { string } = search;
  const matches = isPattern ? patternMatcher(string) : textMatcher(string, direction, searchFold(editor));
  const found = findEntry(history.entries, search.position, direction, matches);
  if (!found) {
    if (!edition.follows("searches move")) history.bringBack();
    line.point = 0;
    editor.ring();
    return false;
  }
  search.advanceTo(found);
  takeMatch(editor, found);
  const isLit = found.offset > 0 || edition.follows("matches at the start are lit");
  const highlights = settings.flag("enable-active-region") && !isPattern && isLit;
  line.point = highlights ? found.offset : 0;
  line.mark = highlights ? Math.min(found.offset + string.length, line.end) : line.end;
  if (highlights) editor.region.activate();
  return true;
}

/** In vi mode the match is fetched, not edited: it becomes the place in the history, and has nothing to undo. */
function takeMatch(editor: Editor, found: Match): void {
  const { history, line, isVi } = editor;
  if (!editor.edition.follows("searches move")) {
    if (isVi) history.moveTo(found.position);
    line.forgetChanges();
  }
  showMatch(editor, found);
  if (isVi) line.forgetChanges();
}
