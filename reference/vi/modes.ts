import { overwrite } from "../commands/inserting";
import type { Editor } from "../editor";
import { PASTE_START } from "../input/input";
import { OVERSTRIKE_PASTE } from "../input/keymaps";
import { control, DEL, ESC, type Bytes, type Key } from "../text/bytes";

/** The keys whose insertions are kept for the full stop, besides `c`. `s` and `S` count as that; `C` is forgotten. */
const KEPT_INSERTIONS = "iIaA";

/** Enters insert mode for a change that is undone in one step and that a full stop repeats. */
export function startInsertion(editor: Editor, key: Key, count = 1): void {
  editor.vi.change = { key, count };
  editor.line.startGroup();
  editor.keymap = editor.keymaps.viInsert;
  editor.vi.insertionKey = key;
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
export function finishInsertion({ line, vi }: Editor): void {
  const latest = line.undoList?.change;
  if (vi.insertionKey === "R" && vi.overstruck > 0) vi.insertion = line.between(line.step(-vi.overstruck), line.point);
  else if (vi.insertionKey === "c" ? line.openGroups > 0 : latest && KEPT_INSERTIONS.includes(vi.insertionKey)) {
    vi.insertion = latest?.kind === "insert" ? line.between(latest.start, latest.end) : "";
  }
  vi.overstruck = 0;
  while (line.openGroups > 0) line.endGroup();
}

export function enterCommandMode(editor: Editor): void {
  const { line, vi } = editor;
  finishInsertion(editor);
  line.point = line.step(-1);
  editor.keymap = editor.keymaps.viCommand;
  // What was typed before the first ESC is where undoing stops.
  if (!vi.hasLeftInsertMode) line.undoList = undefined;
  vi.hasLeftInsertMode = true;
}

/** Replace mode is insert mode with a keymap of its own. */
export function enterReplaceMode(editor: Editor, key: Key): void {
  const { viInsert } = editor.keymaps;
  const keymap = viInsert.copy();
  for (let code = 0x20; code < 0x100; code++) keymap.set(String.fromCharCode(code), "vi-overstrike");
  keymap.set(DEL, "vi-overstrike-delete");
  if (viInsert.get(control("h")) === "backward-delete-char") keymap.set(control("h"), "vi-overstrike-delete");
  keymap.set(ESC, "vi-movement-mode");
  if (editor.settings.flag("enable-bracketed-paste")) keymap.bind(PASTE_START, OVERSTRIKE_PASTE);
  startInsertion(editor, key);
  editor.vi.insertionKey = "R";
  editor.vi.overstruck = 0;
  editor.keymap = keymap;
}

export function overstrike(editor: Editor, text: Bytes): void {
  const { line, vi } = editor;
  for (const character of line.charset.split(text)) {
    overwrite(editor, character);
    vi.overstruck++;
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
    vi.overstruck--;
  }
}
