import { kill, killTo, rubOut, saveKill, unyank, yank } from "../behaviour/edits/killing";
import type { Commands, Editor } from "../editor/editor";
import type { Line } from "../parts/line/line";
import { isBlankIn, repeated, skipBackward, skipForward, wordBoundary, type Test } from "../parts/line/motions";

function killLine(editor: Editor, direction: number): void {
  if (direction < 0) rubOut(editor, 0);
  else killTo(editor, editor.line.end);
}

/** The start of the word before `from`. Words are whatever bytes lie between separators, even a combining mark. */
function separatedWordStart(from: number, isSeparator: Test): number {
  let position = from;
  while (position > 0 && isSeparator(position - 1)) position--;
  while (position > 0 && !isSeparator(position - 1)) position--;
  return position;
}

/** Slashes with nothing but a blank before them are a name of their own. */
function fileNameStart(line: Line, from: number): number {
  const isBlank = isBlankIn(line);
  const isSlash: Test = (position) => line.text[position] === "/";
  const end = skipBackward(line, from, isBlank);
  const slashes = skipBackward(line, end, isSlash);
  if (slashes < end && (slashes === 0 || isBlank(slashes - 1))) return slashes;
  return separatedWordStart(from, (position) => isBlank(position) || isSlash(position));
}

/** Copies whole words: out to the far edge, then back over as many. */
function copyWords(editor: Editor, count: number): void {
  const { line } = editor;
  const edge = wordBoundary(line, count);
  saveKill(editor, line.between(edge, wordBoundary(line, -count, edge)), count < 0 ? "before" : "after");
}

export const killing = {
  "kill-line": (editor, { count }) => killLine(editor, count < 0 ? -1 : 1),
  "backward-kill-line": (editor, { count }) => killLine(editor, count < 0 ? 1 : -1),
  "unix-line-discard": (editor) => killLine(editor, -1),
  "kill-whole-line"(editor) {
    editor.line.group(() => kill(editor, 0, editor.line.end));
  },
  "kill-word": (editor, { count }) => killTo(editor, wordBoundary(editor.line, count)),
  "backward-kill-word": (editor, { count }) => killTo(editor, wordBoundary(editor.line, -count)),
  "backward-delete-word": (editor, { count }) => killTo(editor, wordBoundary(editor.line, -count)),
  "unix-word-rubout"(editor, { count }) {
    const { line } = editor;
    const start = repeated(Math.max(1, count), line.point, (from) => separatedWordStart(from, isBlankIn(line)));
    rubOut(editor, start);
  },
  "unix-filename-rubout"(editor, { count }) {
    const { line } = editor;
    const start = repeated(Math.max(1, count), line.point, (from) => fileNameStart(line, from));
    rubOut(editor, start);
  },
  "delete-horizontal-space"({ line }) {
    const [start, end] = [
      skipBackward(line, line.point, isBlankIn(line)),
      skipForward(line, line.point, isBlankIn(line)),
    ];
    if (start < end) line.delete(start, end);
  },
  "kill-region"(editor) {
    kill(editor, editor.line.point, editor.line.mark);
    editor.killRing.countAsKill();
  },
  "copy-region-as-kill"(editor) {
    const { point, mark } = editor.line;
    saveKill(editor, editor.line.between(point, mark), point < mark ? "after" : "before");
    editor.killRing.countAsKill();
  },
  "copy-backward-word": (editor, { count }) => copyWords(editor, -count),
  "copy-forward-word": (editor, { count }) => copyWords(editor, count),
  yank: (editor) => yank(editor),
  "yank-pop"(editor) {
    unyank(editor, ["yank", "yank-pop"]);
    yank(editor);
  },
} satisfies Commands;
