import type { Editor } from "../editor";
import { readArgument } from "../input/argument";
import type { Task } from "../task";
import type { Key } from "../text/bytes";
import type { Commands } from "./command";
import { insertRepeated } from "./inserting";

/** Reads the argument, and leaves it for the command that the next key starts. */
export function* startArgument(editor: Editor, first?: Key): Task {
  const next = yield* readArgument(editor, first);
  if (next === undefined) return;
  editor.input.unread(next);
  editor.argument.isPending = true;
}

export const numericArguments = {
  "digit-argument": (editor, { key, count, isExplicit }) =>
    key === "-" && isExplicit ? insertRepeated(editor.line, key, count) : startArgument(editor, key),
  "universal-argument"(editor) {
    editor.argument.size *= 4;
    editor.argument.isUniversal = true;
    return startArgument(editor);
  },
} satisfies Commands;
