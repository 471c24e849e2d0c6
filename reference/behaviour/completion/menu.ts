import type { Editor } from "../../editor/editor";
import type { Matches } from "../../parts/completion/state";
import type { Task } from "../../text/task";
import { insertEnding, insertMatch } from "./insertion";
import { isLongList, listMatches } from "./listing";
import { findMatches } from "./matches";

/** menu-complete. A single match ends the menu, and the ring has the common prefix in it. */
export function* stepMenu(editor: Editor, count: number): Task {
  const { settings, completion } = editor;
  if (!editor.lastCommand?.startsWith("menu-complete") || !completion.menuMatches) {
    const matches = yield* startMenu(editor);
    const { all, prefix } = matches;
    if (all.length === 0) return;
    const lists = all.length > 1 && settings.flag("show-all-if-ambiguous");
    if (prefix !== "") insertMatch(editor, matches, prefix);
    if (lists) yield* listMatches(editor, matches);
    if (all.length === 1) insertEnding(editor, matches, prefix);
    // Here GNU Readline counts the common prefix as a match.
    if (all.length === 1 || (lists && isLongList(editor, all.length + 1))) completion.closeMenu();
    if (all.length === 1) return;
    if (!completion.menuMatches || settings.flag("menu-complete-display-prefix")) return editor.ring();
  }
  step(editor, count, completion.menuMatches?.prefix);
}

/** old-menu-complete. The ring has the word as it was typed. */
export function* stepOldMenu(editor: Editor, count: number): Task {
  const { completion } = editor;
  if (editor.lastCommand !== "old-menu-complete" || !completion.menuMatches) {
    const matches = yield* startMenu(editor);
    if (matches.all.length === 0) return;
    if (matches.all.length > 1 && editor.settings.flag("show-all-if-ambiguous")) yield* listMatches(editor, matches);
  }
  step(editor, count, completion.menuMatches?.word);
}

function* startMenu(editor: Editor): Task<Matches> {
  const matches = yield* findMatches(editor);
  if (matches.all.length === 0) editor.ring();
  editor.completion.openMenu(matches);
  editor.display.refresh();
  return matches;
}

function step(editor: Editor, count: number, home = ""): void {
  const { completion } = editor;
  const matches = completion.menuMatches;
  if (!matches || matches.all.length === 0) return editor.ring();
  const match = completion.stepMenu(count);
  insertMatch(editor, matches, match ?? home);
  if (match === undefined) editor.ring();
  else insertEnding(editor, matches, match);
}
