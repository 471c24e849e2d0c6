import { readOperand } from "../behaviour/edits/arguments";
import { runCommand } from "../behaviour/edits/dispatch";
import { kill, killCharacters, rubOut, unyank, yank } from "../behaviour/edits/killing";
import { moveByCharacters } from "../behaviour/edits/moving";
import { operate } from "../behaviour/vi/operators";
import type { Call, Commands, Editor } from "../editor/editor";
import type { Line } from "../parts/line/line";
import { repeated } from "../parts/line/motions";
import { rubOutStart } from "../parts/vi/words";
import { ESC, isCapital, type Bytes, type Key } from "../text/bytes";
import type { Task } from "../text/task";

/** Where each insertion command puts point. */
const INSERTION_POINTS: Readonly<Record<Key, (line: Line) => number>> = {
  i: (line) => line.point,
  a: (line) => line.step(1),
  I: () => 0,
  A: (line) => line.end,
};

function deleteCharacters(editor: Editor, count: number): void {
  const { line } = editor;
  if (count < 0 ? line.point === 0 : line.end === 0) editor.ring();
  else if (count < 0) killCharacters(editor, count);
  else kill(editor, line.point, line.step(count));
}

/** In GNU Readline a character that is replaced goes to the kill ring. */
function killAndInsert(editor: Editor, character: Bytes): void {
  kill(editor, editor.line.point, editor.line.step(1));
  editor.line.insert(character);
}

function* replaceCharacters(editor: Editor, count: number): Task {
  const { line, vi } = editor;
  if (!vi.isRepeating) vi.noteChange({ replacement: yield* readOperand(editor) });
  const { replacement } = vi.lastChange;
  if (replacement === ESC || replacement === "") return;
  line.group(() => {
    for (let left = count; left > 0 && !line.atEnd; left--) killAndInsert(editor, replacement);
    moveByCharacters(editor, -1);
  });
}

function switchCase(editor: Editor, count: number): void {
  const { line, charset } = editor;
  for (let left = count; left > 0 && !line.atEnd; left--) {
    const character = charset.at(line.text, line.point);
    const other = [charset.upper(character), charset.lower(character)].find((changed) => changed !== character);
    if (charset.hasCase(character)) line.group(() => killAndInsert(editor, other ?? character));
    else moveByCharacters(editor, 1);
    // What is left of the count goes on switching the last character.
    if (line.atEnd) line.point = line.step(-1);
  }
}

function put(editor: Editor, count: number, key: Key): void {
  const { line } = editor;
  if (!isCapital(key)) line.point = line.step(1);
  if (count > 0) yank(editor, count);
  moveByCharacters(editor, -1);
}

function putEarlierKill(editor: Editor): void {
  const { line } = editor;
  const isUnderCursor = editor.edition.follows("vi-yank-pop follows a put");
  unyank(editor, ["vi-put", "vi-yank-pop"], isUnderCursor ? line.step(1) : line.point);
  if (isUnderCursor) line.point = line.step(-1);
  put(editor, 1, "p");
}

function* repeatChange(editor: Editor, { count: given, isExplicit }: Call): Task {
  const { line, vi, argument } = editor;
  const { key, insertion } = vi.lastChange;
  const count = isExplicit ? given : vi.lastChange.count;
  const place = INSERTION_POINTS[key];
  if ((place || key === "R") && insertion !== "") {
    line.requireRoom(insertion.length * count);
    line.point = place?.(line) ?? line.point;
    const replaced = place ? 0 : line.charset.split(insertion).length * count;
    line.replace(line.point, line.step(replaced), insertion.repeat(Math.max(0, count)));
    line.point = line.step(-1);
    return;
  }
  const command = editor.keymap.get(key);
  argument.setCount(count);
  if (typeof command === "string" && command !== "vi-redo") yield* vi.repeat(runCommand(editor, command, key));
}

/** A capital works on the rest of the line. */
const motionFor = (key: Key): Key | undefined => (isCapital(key) ? "$" : undefined);

export const viChanges = {
  "vi-delete": (editor, { count }) => deleteCharacters(editor, count),
  "vi-rubout": (editor, { count }) => deleteCharacters(editor, -count),
  "vi-delete-to": (editor, { key }) => operate(editor, "d", key, motionFor(key)),
  "vi-change-to": (editor, { key }) => operate(editor, "c", key, motionFor(key)),
  "vi-yank-to": (editor, { key }) => operate(editor, "y", key, motionFor(key)),
  "vi-subst": (editor, { key }) => operate(editor, "c", "c", key === "S" ? "c" : " "),
  "vi-change-char": (editor, { count }) => replaceCharacters(editor, count),
  "vi-change-case": (editor, { count }) => switchCase(editor, count),
  "vi-put": (editor, { count, key }) => put(editor, count, key),
  "vi-yank-pop": putEarlierKill,
  "vi-redo": repeatChange,
  "vi-unix-word-rubout"(editor, { count }) {
    const { line } = editor;
    const start = repeated(Math.max(1, count), line.point, (from) => rubOutStart(line, from));
    rubOut(editor, start);
  },
} satisfies Commands;
