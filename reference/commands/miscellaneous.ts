import { insertComment } from "../behaviour/accepting";
import { executeNamedCommand } from "../behaviour/completion/named-command";
import { tildeExpand } from "../behaviour/completion/tilde";
import { readOperand } from "../behaviour/edits/arguments";
import { searchCharacter } from "../behaviour/edits/moving";
import { undo } from "../behaviour/edits/undoing";
import { dumpFunctions, dumpMacros, dumpVariables, type Dump } from "../behaviour/init-file/dumps";
import { readInitFile } from "../behaviour/init-file/reader";
import { startInsertion } from "../behaviour/vi/modes";
import type { Command, Commands, Editor } from "../editor/editor";
import { Abort, type Task } from "../text/task";

function* characterSearch(editor: Editor, count: number): Task {
  searchCharacter(editor, yield* readOperand(editor), count);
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
    if (editor.isVi) {
      line.point = 0;
      line.mark = 0;
    }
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
  "execute-named-command": executeNamedCommand,
  "emacs-editing-mode"(editor) {
    editor.settings.set("editing-mode", "emacs");
    editor.setOverwriting(false);
    editor.resetKeymap();
  },
  "vi-editing-mode"(editor, { key }) {
    editor.settings.set("editing-mode", "vi");
    editor.setOverwriting(false);
    startInsertion(editor, key);
  },
  // Linux has no way to ask the terminal driver for a status line.
  "tty-status": (editor) => editor.ring(),
} satisfies Commands;
