import { startArgument } from "../commands/arguments";
import type { Call, Commands } from "../commands/command";
import { acceptLine } from "../commands/history";
import { readPaste } from "../commands/inserting";
import { insertComment, tildeExpand, undo } from "../commands/miscellaneous";
import type { Editor } from "../editor";
import { goBackToNumber, goToOldest } from "../history/navigation";
import { searchAgain, searchForString } from "../history/non-incremental";
import { yankWord } from "../history/yank-argument";
import { DO_NOTHING, OVERSTRIKE_PASTE } from "../input/keymaps";
import { isBlankIn, skipForward } from "../line/motions";
import type { Task } from "../task";
import { viChanges } from "./changes";
import { append, enterCommandMode, enterReplaceMode, overstrike, startInsertion, takeBackOverstrike } from "./modes";
import { viMotions } from "./motions";

/** Completes the whole bigword under the cursor. The key says how. */
function* completeBigword(editor: Editor, { key }: Call): Task {
  const { line, completer } = editor;
  line.point = skipForward(line, line.point, (position) => !isBlankIn(line)(position));
  if (key === "=") return yield* completer.list();
  if (key === "*") yield* completer.insertAll();
  else yield* completer.complete(key === "\\");
  if (key === "*" || key === "\\") startInsertion(editor, key);
}

export const viCommands = {
  ...viMotions,
  ...viChanges,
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
    editor.history.unfinished = undefined;
    yield* searchForString(editor, key === "/" ? -1 : 1, key);
  },
  "vi-search-again"(editor, { key }) {
    if (key === "n" || key === "N") searchAgain(editor, key === "n" ? -1 : 1, true);
  },
} satisfies Commands;
