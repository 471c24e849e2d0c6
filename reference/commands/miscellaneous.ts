import { expandTilde } from "../completion/tilde";
import type { Editor } from "../editor";
import { dumpFunctions, dumpMacros, dumpVariables, type Dump } from "../init-file/dumps";
import { readInitFile } from "../init-file/reader";
import { findCharacter, isBlankIn, skipBackward, skipForward } from "../line/motions";
import { Abort, type Task } from "../task";
import type { Bytes } from "../text/bytes";
import { startInsertion } from "../vi/modes";
import type { Call, Command, Commands } from "./command";
import { acceptLine } from "./history";

export function undo(editor: Editor, { count }: Call): void {
  for (let left = count; left > 0; left--) if (!editor.history.undo()) return editor.ring();
}

/** Moves to an occurrence of a character. If there are too few it rings, and stays at the last. */
export function searchCharacter(editor: Editor, character: Bytes, count: number, stopsShort = false): boolean {
  const { line } = editor;
  const direction = Math.sign(count);
  for (let left = Math.abs(count), from = line.point; left > 0; left--) {
    const found = findCharacter(line, character, direction, from);
    if (found === undefined) return (editor.ring(), false);
    from = found;
    line.point = stopsShort ? line.step(-direction, found) : found;
  }
  return true;
}

function* characterSearch(editor: Editor, count: number): Task {
  searchCharacter(editor, yield* editor.operand(), count);
}

export function tildeExpand({ line, system }: Editor): void {
  const { text, point } = line;
  const isInWord = (position: number): boolean => !isBlankIn(line)(position);
  // A tilde just before the cursor counts even inside a word.
  const start = text[point - 1] === "~" ? point - 1 : skipBackward(line, point, isInWord);
  const end = skipForward(line, start, isInWord);
  if (text[start] === "~") line.replace(start, end, expandTilde(line.between(start, end), system));
}

export function insertComment(editor: Editor, { isExplicit }: Call): void {
  const { line } = editor;
  const comment = editor.settings.text("comment-begin") ?? "";
  line.point = 0;
  if (isExplicit && line.text.startsWith(comment)) line.delete(0, comment.length);
  else line.insert(comment);
  acceptLine(editor);
}

const printing =
  (dump: Dump): Command =>
  (editor, { isExplicit }) =>
    editor.display.printBelow(dump(editor, isExplicit));

function abort(): never {
  throw new Abort();
}

export const miscellaneous = {
  abort,
  "re-read-init-file"(editor) {
    const warnings = readInitFile(editor);
    if (warnings.length > 0) editor.display.printBelow(warnings.map((warning) => `readline: ${warning}`));
  },
  // Key dispatch looks up the other case itself, so these run only where there is none.
  "do-lowercase-version": abort,
  "do-uppercase-version": abort,
  undo,
  "revert-line"(editor) {
    const { line } = editor;
    if (!line.undoList) return editor.ring();
    if (!line.revert(() => editor.history.undo())) editor.ring();
    if (editor.isVi) line.point = line.mark = 0;
  },
  "tilde-expand": tildeExpand,
  "set-mark"({ line }, { count, isExplicit }) {
    const position = isExplicit ? count : line.point;
    if (position >= 0 && position <= line.end) line.mark = position;
  },
  "exchange-point-and-mark"({ line, region }) {
    [line.point, line.mark] = [line.mark, line.point];
    region.activate();
  },
  "character-search": (editor, { count }) => characterSearch(editor, count),
  "character-search-backward": (editor, { count }) => characterSearch(editor, -count),
  *"skip-csi-sequence"({ input }) {
    while (/[ -?]/.test(yield* input.key()));
  },
  "insert-comment": insertComment,
  "dump-functions": printing(dumpFunctions),
  "dump-variables": printing(dumpVariables),
  "dump-macros": printing(dumpMacros),
  "emacs-editing-mode"(editor) {
    editor.settings.set("editing-mode", "emacs");
    editor.isOverwriting = false;
    editor.resetKeymap();
  },
  "vi-editing-mode"(editor, { key }) {
    editor.settings.set("editing-mode", "vi");
    editor.isOverwriting = false;
    startInsertion(editor, key);
  },
  // Linux has no way to ask the terminal driver for a status line.
  "tty-status": (editor) => editor.ring(),
} satisfies Commands;
