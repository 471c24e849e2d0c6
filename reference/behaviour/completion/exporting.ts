import type { Editor } from "../../editor/editor";
import type { Task } from "../../text/task";
import { markOf, printable } from "./labels";
import { findMatches } from "./matches";

/** Prints, for a program to read, how many rows of matches follow, the word, its place, and then those rows. */
export function* exportCompletions(editor: Editor): Task {
  const { all, word, start, prefix, areFiles } = yield* findMatches(editor);
  const matches = all.length > 1 ? [prefix, ...all] : all;
  const rows = matches.map((match) => printable(match) + (areFiles ? markOf(editor, match) : ""));
  editor.display.printBelow([String(rows.length), printable(word), `${start}:${start + word.length}`, ...rows]);
}
