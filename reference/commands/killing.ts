import type { Editor } from "../editor";
import type { Line } from "../line/line";
import { isBlankIn, repeated, skipBackward, skipForward, wordBoundary, type Test } from "../line/motions";
import { Abort } from "../task";
import type { Commands } from "./command";

/** Kills from point to a position. In emacs mode the mark is left where the text was. */
export function killTo(editor: Editor, position: number): void {
  const { line } = editor;
  editor.kill(line.point, position);
  if (!editor.isVi) line.mark = line.point;
}

/** A backward kill, which rings at the start of the line. */
function rubOut(editor: Editor, position: number): void {
  if (editor.line.point === 0) editor.ring();
  else killTo(editor, position);
}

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
  editor.saveKill(line.between(edge, wordBoundary(line, -count, edge)), count < 0 ? "before" : "after");
}

export function yank({ line, killRing: { top } }: Editor, times = 1): void {
  if (top === undefined) throw new Abort();
  line.requireRoom(top.length * times);
  line.insertEach(Array<string>(top === "" ? 0 : times).fill(top));
  line.mark = line.point - top.length;
}

/** Takes back the text that was just yanked and turns the ring, if the last command was one of these. */
export function unyank({ line, killRing, lastCommand }: Editor, yankers: string[]): void {
  const { top } = killRing;
  if (top === undefined || !yankers.includes(lastCommand ?? "") || !line.text.endsWith(top, line.point)) {
    throw new Abort();
  }
  line.delete(line.point - top.length, line.point);
  killRing.rotate();
}

export const killing = {
  "kill-line": (editor, { count }) => killLine(editor, count < 0 ? -1 : 1),
  "backward-kill-line": (editor, { count }) => killLine(editor, count < 0 ? 1 : -1),
  "unix-line-discard": (editor) => killLine(editor, -1),
  "kill-whole-line"(editor) {
    editor.line.group(() => editor.kill(0, editor.line.end));
  },
  "kill-word": (editor, { count }) => killTo(editor, wordBoundary(editor.line, count)),
  "backward-kill-word": (editor, { count }) => killTo(editor, wordBoundary(editor.line, -count)),
  "backward-delete-word": (editor, { count }) => killTo(editor, wordBoundary(editor.line, -count)),
  "unix-word-rubout"(editor, { count }) {
    const { line } = editor;
    rubOut(
      editor,
      repeated(Math.max(1, count), line.point, (from) => separatedWordStart(from, isBlankIn(line))),
    );
  },
  "unix-filename-rubout"(editor, { count }) {
    const { line } = editor;
    rubOut(
      editor,
      repeated(Math.max(1, count), line.point, (from) => fileNameStart(line, from)),
    );
  },
  "delete-horizontal-space"({ line }) {
    const [start, end] = [
      skipBackward(line, line.point, isBlankIn(line)),
      skipForward(line, line.point, isBlankIn(line)),
    ];
    if (start < end) line.delete(start, end);
  },
  "kill-region"(editor) {
    editor.kill(editor.line.point, editor.line.mark);
    editor.killRing.countAsKill();
  },
  "copy-region-as-kill"(editor) {
    const { point, mark } = editor.line;
    editor.saveKill(editor.line.between(point, mark), point < mark ? "after" : "before");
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
