import type { Call, Editor } from "../../editor/editor";
import type { Task } from "../../text/task";
import { askForString } from "../edits/asking";
import { listMatches } from "./listing";
import { matchesAmong } from "./matches";

/** Reads a command's name, which TAB and SPC complete, and runs it as if the same keys had been bound to it. */
export function* executeNamedCommand(editor: Editor, call: Call): Task {
  const complete = (): Task => completeName(editor);
  const asking = askForString(editor, "!", { "\t": complete, " ": complete });
  const written = yield* editor.progress.awaiting("name", asking);
  if (!written) return;
  const name = editor.commands.find(written);
  if (name === undefined) return editor.ring();
  yield* editor.commands.get(name)(editor, call) ?? [];
}

/** Adds what the matching names have in common, or lists them if that is nothing. */
function* completeName(editor: Editor): Task {
  const { line, commands } = editor;
  const names = commands.names().filter((name) => name.startsWith(line.text));
  const matches = matchesAmong(editor, names, line.text);
  // A list goes below the name, even if that was typed ahead and has not been drawn.
  editor.display.refresh();
  if (names.length === 0) editor.ring();
  else if (matches.prefix !== line.text) line.replace(0, line.end, matches.prefix);
  else if (names.length > 1) yield* listMatches(editor, matches);
}
