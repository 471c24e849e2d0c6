import type { Editor } from "../../editor/editor";
import { PASTE_START } from "../../parts/input/input";
import { OVERSTRIKE_PASTE } from "../../parts/input/keymaps";
import { control, DEL, ESC, keysFrom, type Bytes, type Key } from "../../text/bytes";
import { overwrite } from "../edits/inserting";

/** The keys whose insertions are kept for the full stop, besides `c`. `s` and `S` count as that; `C` is forgotten. */
const KEPT_INSERTIONS = "iIaA";

/** Enters insert mode for a change that is undone in one step and that a full stop repeats. */
export function startInsertion(editor: Editor, key: Key, count = 1): void {
  editor.vi.startInsertion(key, count);
  editor.line.startGroup();
  editor.keymaps.select(editor.keymaps.viInsert);
}

export function append(editor: Editor, key: Key): void {
  editor.line.point = editor.line.step(1);
  startInsertion(editor, key);
}

/**
 * Keeps what was typed, and closes its step of undo. GNU Readline keeps only the latest run of typing. Except after
 * a `c`, it does this on accepting a line in command mode too, where the latest change is seldom typing, so the
 * insertion is lost.
 */
export function finishInsertion(editor: Editor): void {
  const { line, vi } = editor;
  vi.finishInsertion(typedText(editor));
  while (line.openGroups > 0) line.endGroup();
}

/** What the insertion has put into the line; nothing if it is not one that is kept. */
function typedText({ line, vi }: Editor): Bytes | undefined {
  if (vi.insertionKey === "R" && vi.overstruck > 0) return line.between(line.step(-vi.overstruck), line.point);
  const latest = line.undoList?.change;
  const isKept = vi.insertionKey === "c" ? line.openGroups > 0 : latest && KEPT_INSERTIONS.includes(vi.insertionKey);
  if (!isKept) return undefined;
  return latest?.kind === "insert" ? line.between(latest.start, latest.end) : "";
}

export function enterCommandMode(editor: Editor): void {
  const { line, vi } = editor;
  finishInsertion(editor);
  line.point = line.step(-1);
  editor.keymaps.select(editor.keymaps.viCommand);
  // What was typed before the first ESC is where undoing stops.
  if (!vi.hasLeftInsertMode) line.forgetChanges();
  vi.leaveInsertMode();
}

/** Replace mode is insert mode with a keymap of its own. */
export function enterReplaceMode(editor: Editor, key: Key): void {
  const { viInsert } = editor.keymaps;
  const keymap = viInsert.copy();
  for (const typed of keysFrom(" ")) keymap.set(typed, "vi-overstrike");
  keymap.set(DEL, "vi-overstrike-delete");
  if (viInsert.get(control("h")) === "backward-delete-char") keymap.set(control("h"), "vi-overstrike-delete");
  keymap.set(ESC, "vi-movement-mode");
  if (editor.settings.flag("enable-bracketed-paste")) keymap.bind(PASTE_START, OVERSTRIKE_PASTE);
  startInsertion(editor, key);
  editor.vi.startReplacing();
  editor.keymaps.select(keymap);
}

export function overstrike(editor: Editor, text: Bytes): void {
  const { line, vi } = editor;
  for (const character of line.charset.split(text)) {
    overwrite(editor, character);
    vi.noteOverstrike();
  }
}

/** Brings back the characters that were typed over. */
export function takeBackOverstrike(editor: Editor, count: number): void {
  const { line, vi } = editor;
  for (let left = count; left > 0; left--) {
    if (vi.overstruck === 0) return editor.ring();
    const position = line.step(-1);
    editor.history.undo();
    line.point = Math.min(position, line.end);
    vi.takeBackOverstrike();
  }
}
