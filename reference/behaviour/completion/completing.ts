import type { Editor } from "../../editor/editor";
import type { Matches } from "../../parts/completion/state";
import type { Task } from "../../text/task";
import { insertEnding, insertMatch } from "./insertion";
import { listMatches } from "./listing";
import { findMatches } from "./matches";

/** What TAB does. `isPlain` sets the variables that list at once aside. */
export function* complete(editor: Editor, isPlain = false): Task {
  const { line, settings, completion } = editor;
  if (!isPlain && editor.lastCommand === "complete" && completion.wasStuck) return yield* listCompletions(editor);
  const { text } = line;
  const matches = yield* findOrRing(editor);
  const { all, word, prefix } = matches;
  if (all.length === 0) return;
  const listsAlways = !isPlain && settings.flag("show-all-if-ambiguous");
  const listsIfStuck = !isPlain && settings.flag("show-all-if-unmodified");
  const keepsWord = all.length > 1 && (listsAlways || listsIfStuck) && prefix.length < word.length;
  // The list goes below the line as it was typed.
  editor.display.refresh();
  if (prefix !== "" && !keepsWord) insertMatch(editor, matches, prefix);
  if (all.length === 1) insertEnding(editor, matches, prefix);
  else if (listsAlways || (listsIfStuck && prefix === word)) yield* listMatches(editor, matches);
  else if (!listsIfStuck && !editor.isVi) editor.ring();
  completion.noteOutcome({ isStuck: line.text === text });
}

/** After a failure, GNU Readline may insert a single match instead of listing it. */
export function* listCompletions(editor: Editor, mayInsert = !editor.edition.follows("lists never insert")): Task {
  const { hadFailed } = editor.completion;
  const matches = yield* findOrRing(editor);
  editor.display.refresh();
  if (hadFailed && matches.all.length === 1 && mayInsert) {
    insertMatch(editor, matches, matches.prefix);
    insertEnding(editor, matches, matches.prefix);
    editor.completion.noteOutcome({ isStuck: false });
  } else if (matches.all.length > 0) yield* listMatches(editor, matches);
}

export function* insertCompletions(editor: Editor): Task {
  const { line } = editor;
  const { all, start } = yield* findOrRing(editor);
  if (all.length > 0) line.replace(start, line.point, all.map((match) => `${match} `).join(""));
}

function* findOrRing(editor: Editor): Task<Matches> {
  const matches = yield* findMatches(editor);
  editor.completion.noteMatches(matches);
  if (matches.all.length === 0) editor.ring();
  return matches;
}
