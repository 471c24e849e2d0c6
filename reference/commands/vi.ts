import { acceptLine, insertComment } from "../behaviour/accepting";
import { complete, insertCompletions, listCompletions } from "../behaviour/completion/completing";
import { tildeExpand } from "../behaviour/completion/tilde";
import { startArgument } from "../behaviour/edits/arguments";
import { readPaste } from "../behaviour/edits/inserting";
import { undo } from "../behaviour/edits/undoing";
import { goBackToNumber, goToOldest } from "../behaviour/history/navigation";
import { searchAgain, searchForString } from "../behaviour/history/non-incremental";
import { yankWord } from "../behaviour/history/yank-argument";
import {
  append,
  enterCommandMode,
  enterReplaceMode,
  overstrike,
  startInsertion,
  takeBackOverstrike,
} from "../behaviour/vi/modes";
import type { Call, Commands, Editor } from "../editor/editor";
import { DO_NOTHING, OVERSTRIKE_PASTE } from "../parts/input/keymaps";
import { isBlankIn, skipForward } from "../parts/line/motions";
import type { Task } from "../text/task";

/** Completes the whole bigword under the cursor. The key says how. */
function* completeBigword(editor: Editor, { key }: Call): Task {
  const { line } = editor;
  line.point = skipForward(line, line.point, (position) => !isBlankIn(line)(position));
  if (key === "=") return yield* listCompletions(editor, true);
  if (key === "*") yield* insertCompletions(editor);
  else yield* complete(editor, key === "\\");
  if (key === "*" || key === "\\") startInsertion(editor, key);
}

export const viCommands = {
  [DO_NOTHING]: () => undefined,
  "vi-movement-mode": enterCommandMode,
  "vi-insertion-mode": (editor, { key }) => startInsertion(editor, key),
  "vi-append-mode": (editor, { key }) => append(editor, key),
  "vi-insert-beg"(editor, { key }) {
    editor.line.point = 0;
    startInsertion(editor, key);
  },
  "vi-append-eol"(editor, { key }) {
    editor.line.point = editor.line.end;
    startInsertion(editor, key);
  },
  "vi-replace": (editor, { key }) => enterReplaceMode(editor, key),
  *"vi-overstrike"(editor, { count, key }) {
    overstrike(editor, (yield* editor.input.rest(key, editor.charset)).repeat(Math.max(0, count)));
  },
  *[OVERSTRIKE_PASTE](editor) {
    overstrike(editor, yield* readPaste(editor));
  },
  "vi-overstrike-delete": (editor, { count }) => takeBackOverstrike(editor, count),
  "vi-arg-digit": (editor, { key }) => startArgument(editor, key),
  "vi-eof-maybe": acceptLine,
  "vi-undo": undo,
  "vi-comment": insertComment,
  "vi-complete": completeBigword,
  "vi-tilde-expand"(editor, { key }) {
    tildeExpand(editor);
    startInsertion(editor, key);
  },
  "vi-yank-arg": (editor, { count, isExplicit, key }) => void yankWord(editor, isExplicit ? count - 1 : "last", 0, key),
  "vi-fetch-history"(editor, { count, isExplicit }) {
    if (!isExplicit) goToOldest(editor);
    else if (!goBackToNumber(editor, count)) editor.ring();
  },
  *"vi-search"(editor, { key }) {
    if (key !== "/" && key !== "?") return editor.ring();
    if (!editor.edition.follows("searches move")) editor.history.giveUpUnfinished();
    yield* searchForString(editor, key === "/" ? -1 : 1, key);
  },
  "vi-search-again"(editor, { key }) {
    if (key === "n" || key === "N") searchAgain(editor, key === "n" ? -1 : 1, true);
  },
} satisfies Commands;
