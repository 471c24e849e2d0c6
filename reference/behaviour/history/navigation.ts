import type { Editor } from "../../editor/editor";
import type { Entry } from "../../parts/history/history";
import { caseFold, type Fold } from "../../parts/history/matching";

/** Moves to a later entry, or with a negative count an earlier one. It stops at either end, and rings if already there. */
export function moveInHistory(editor: Editor, count: number): void {
  const { history, line } = editor;
  if (count === 0 || (count < 0 && history.isUnused)) return;
  history.keepEdits();
  if (history.keptPoint === undefined) history.keepPoint();
  if (count < 0 && history.position === 0) {
    // With no unfinished line to keep, GNU Readline throws the undo list away.
    if (!history.unfinished) line.forgetChanges();
    return editor.ring();
  }
  if (count < 0) history.setAside();
  history.moveTo(history.position + count);
  if (history.current) fetch(editor, history.current);
  else if (!history.bringBack()) editor.ring();
}

function fetch(editor: Editor, entry: Entry): void {
  const { history, line, settings } = editor;
  history.show(entry);
  if (settings.flag("history-preserve-point")) line.point = Math.min(history.keptPoint ?? line.end, line.end);
  if (editor.isVi && editor.keymap !== editor.keymaps.viInsert) line.point = 0;
  line.mark = line.atEnd && !editor.isVi ? 0 : line.end;
}

export function goToOldest(editor: Editor): void {
  moveInHistory(editor, -1 - editor.history.position);
}

export function goToNewest(editor: Editor): void {
  const { history } = editor;
  history.keepEdits();
  history.moveTo(history.entries.length);
  if (!history.bringBack()) editor.ring();
}

/** Goes back to the entry with a number, or with a negative one that far back. Says whether it could. */
export function goBackToNumber(editor: Editor, number: number): boolean {
  const distance = number < 0 ? -number : editor.history.number - number;
  if (distance <= 0 || distance >= editor.history.number) return false;
  moveInHistory(editor, -distance);
  return true;
}

/** How searches compare text; nothing if they take it as it is. */
export function searchFold({ settings, charset }: Editor): Fold | undefined {
  return settings.flag("search-ignore-case") ? caseFold(charset) : undefined;
}
