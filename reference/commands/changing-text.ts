import { spelling } from "../display/layout";
import type { Editor } from "../editor";
import { INSERT_AND_BLINK } from "../input/keymaps";
import type { Line } from "../line/line";
import { wordBoundary } from "../line/motions";
import type { Bytes } from "../text/bytes";
import type { Call, Commands } from "./command";
import { insertAndBlink, insertPaste, insertRepeated, quotedInsert, selfInsert } from "./inserting";
import { moveByCharacters } from "./moving";

/** With an argument the characters are killed. */
export function deleteForward(editor: Editor, call: Call): void {
  const { line } = editor;
  if (call.count < 0) return deleteBackward(editor, { ...call, count: -call.count }, false);
  if (line.atEnd) return editor.ring();
  if (call.count > 1 || call.isExplicit) killCharacters(editor, call.count);
  else line.delete(line.point, line.step(1));
}

function deleteBackward(editor: Editor, call: Call, leavesBlanks = editor.isOverwriting): void {
  const { line } = editor;
  if (call.count < 0) return deleteForward(editor, { ...call, count: -call.count });
  if (line.point === 0) return editor.ring();
  if (leavesBlanks) return blankOut(editor, call);
  if (call.count > 1 || call.isExplicit) killCharacters(editor, -call.count);
  else line.delete(line.step(-1), line.point);
}

export function killCharacters(editor: Editor, count: number): void {
  const start = editor.line.point;
  moveByCharacters(editor, count);
  editor.kill(start, editor.line.point);
}

/** While overwriting, a rubout leaves blanks, except at the end of the line. */
function blankOut(editor: Editor, { count, isExplicit }: Call): void {
  const { line, settings } = editor;
  const [start, end] = [line.step(-count), line.point];
  const widthOf = (character: Bytes): number => spelling(character, start, settings.flag("output-meta"))?.length ?? 1;
  const width = line.charset.split(line.between(start, end)).reduce((sum, character) => sum + widthOf(character), 0);
  if (line.step(1 - count) === 0 && count > 0) editor.ring();
  line.group(() => {
    if (count > 1 || isExplicit) editor.kill(end, start);
    else line.delete(start, end);
    if (!line.atEnd) line.insert(" ".repeat(width));
    line.point = start;
  });
}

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
    editor.isOverwriting = isExplicit ? count > 0 : !editor.isOverwriting;
  },
} satisfies Commands;
