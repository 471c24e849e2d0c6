import { deleteBackward, deleteForward } from "../behaviour/edits/deleting";
import { insertAndBlink, insertPaste, insertRepeated, quotedInsert, selfInsert } from "../behaviour/edits/inserting";
import type { Commands, Editor } from "../editor/editor";
import { INSERT_AND_BLINK } from "../parts/input/keymaps";
import type { Line } from "../parts/line/line";
import { wordBoundary } from "../parts/line/motions";
import type { Bytes } from "../text/bytes";

function transposeCharacters(editor: Editor, count: number): void {
  const { line } = editor;
  if (count === 0) return;
  if (line.point === 0 || line.end < 2) return editor.ring();
  const distance = line.atEnd ? 1 : count;
  const end = line.atEnd ? line.step(-1) : line.point;
  line.group(() => {
    const dragged = line.delete(line.step(-1, end), end);
    line.point = line.step(Math.max(0, distance));
    line.insert(dragged);
  });
}

function transposeWords(editor: Editor, count: number): void {
  const { line } = editor;
  const boundary = (words: number, from: number): number => wordBoundary(line, words, from);
  if (count === 0) return;
  const secondEnd = boundary(count, line.point);
  const secondStart = boundary(-1, secondEnd);
  const firstStart = boundary(-count, secondStart);
  const firstEnd = boundary(1, firstStart);
  if (firstStart === secondStart || secondStart < firstEnd) return editor.ring();
  const [first, second] = [line.between(firstStart, firstEnd), line.between(secondStart, secondEnd)];
  line.group(() => {
    line.replace(secondStart, secondEnd, first);
    line.replace(firstStart, firstEnd, second);
  });
  line.point = secondEnd;
}

function changeCase(line: Line, count: number, change: (character: Bytes, startsWord: boolean) => Bytes): void {
  const { point, mark, charset } = line;
  const [start, end] = [point, wordBoundary(line, count)].sort((a, b) => a - b) as [number, number];
  if (start === end) return;
  let wasInWord = false;
  const changed = charset.split(line.between(start, end)).map((character) => {
    const startsWord = !wasInWord;
    if (charset.width(character) > 0) wasInWord = charset.isAlphanumeric(character, 0);
    return change(character, startsWord);
  });
  line.replace(start, end, changed.join(""));
  line.mark = Math.min(mark, line.end);
}

export const changingText = {
  "self-insert": selfInsert,
  [INSERT_AND_BLINK]: insertAndBlink,
  "quoted-insert": quotedInsert,
  "tab-insert": ({ line }, { count }) => insertRepeated(line, "\t", count),
  "bracketed-paste-begin": insertPaste,
  "delete-char": deleteForward,
  "backward-delete-char": deleteBackward,
  "forward-backward-delete-char": (editor, call) => (editor.line.atEnd ? deleteBackward : deleteForward)(editor, call),
  "transpose-chars": (editor, { count }) => transposeCharacters(editor, count),
  "transpose-words": (editor, { count }) => transposeWords(editor, count),
  "upcase-word": ({ line }, { count }) => changeCase(line, count, line.charset.upper),
  "downcase-word": ({ line }, { count }) => changeCase(line, count, line.charset.lower),
  "capitalize-word": ({ line, charset }, { count }) =>
    changeCase(line, count, (character, startsWord) => (startsWord ? charset.upper : charset.lower)(character)),
  "overwrite-mode"(editor, { count, isExplicit }) {
    editor.setOverwriting(isExplicit ? count > 0 : !editor.isOverwriting);
  },
} satisfies Commands;
