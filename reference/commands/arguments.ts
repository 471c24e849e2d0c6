import { startArgument } from "../behaviour/edits/arguments";
import { insertRepeated } from "../behaviour/edits/inserting";
import type { Commands } from "../editor/editor";

export const numericArguments = {
  "digit-argument": (editor, { key, count, isExplicit }) =>
    key === "-" && isExplicit ? insertRepeated(editor.line, key, count) : startArgument(editor, key),
  "universal-argument"(editor) {
    editor.argument.startUniversal();
    return startArgument(editor);
  },
} satisfies Commands;
