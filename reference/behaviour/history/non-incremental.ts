import type { Editor } from "../../editor/editor";
import { findEntry, patternMatcher, textMatcher } from "../../parts/history/matching";
import { PASTE_START } from "../../parts/input/input";
import { control, DEL, ESC, type Bytes, type Key } from "../../text/bytes";
import { Abort, type Task } from "../../text/task";
import { insertRepeated, readPaste } from "../edits/inserting";
import { adopt } from "./prefix-search";

const EDITING_KEYS: Readonly<Record<Key, string>> = {
  [control("w")]: "unix-word-rubout",
  [control("u")]: "unix-line-discard",
  [control("h")]: "backward-delete-char",
  [DEL]: "backward-delete-char",
};

/** Reads a string in place of the line, after `sign`, and searches for it. An empty one repeats the last search. */
export function* searchForString(editor: Editor, direction: number, sign: Bytes): Task {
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
  if (!isComplete) return;
  if (line.end > 0) history.searches.startNonIncremental(line.text, history.position);
  searchAgain(editor, direction, sign !== ":");
}

/** Says whether the string was ended, rather than given up. */
function* readString(editor: Editor): Task<boolean> {
  const { input, line } = editor;
  for (;;) {
    const character = yield* input.character(editor.charset);
    const command = EDITING_KEYS[character];
    if (character === "\r" || character === "\n") return true;
    if (character === control("g")) throw new Abort();
    if (command === "backward-delete-char" && line.end === 0) return false;
    if (command) yield* editor.commands.get(command)(editor, { count: 1, isExplicit: false, key: character }) ?? [];
    else if (character === ESC && input.skip(PASTE_START.slice(1))) line.insert(yield* readPaste(editor));
    else insertRepeated(line, character, 1);
  }
}

/** Goes on from the last match. In vi mode the match becomes the place in the history. */
export function searchAgain(editor: Editor, direction: number, isPattern = false): void {
  const { history, line, settings } = editor;
  const search = history.searches.nonIncremental;
  if (!search) return editor.ring();
  const { string } = search;
  const matches = isPattern ? patternMatcher(string) : textMatcher(string, direction);
  const found = findEntry(history.entries, search.position, direction, matches);
  if (!found) {
    history.bringBack();
    line.point = 0;
    return editor.ring();
  }
  search.advanceTo(found);
  if (editor.isVi) history.moveTo(found.position);
  line.forgetChanges();
  adopt(editor, found.text);
  // In vi mode the entry is fetched, not edited, so there is nothing to undo.
  if (editor.isVi) line.forgetChanges();
  const highlights = settings.flag("enable-active-region") && !isPattern && found.offset > 0;
  line.point = highlights ? found.offset : 0;
  line.mark = highlights ? found.offset + string.length : line.end;
  if (highlights) editor.region.activate();
}
