import type { Call, Editor } from "../../editor/editor";
import { historyWords } from "../../parts/history/words";
import { append } from "../vi/modes";

/** GNU Readline takes the code of "$" for the last word. */
const DOLLAR = "$".charCodeAt(0);

/** Inserts a word of the entry that is `skip` before the previous one. Says whether there was one. */
export function yankWord(editor: Editor, number: number | "last", skip: number, key: string): boolean {
  const { history, line } = editor;
  const words = historyWords(history.entries[history.position - 1 - skip]?.text ?? "");
  const word = number === "last" || number === DOLLAR ? words.at(-1) : words.at(number < 0 ? number - 1 : number);
  if (word === undefined) {
    editor.ring();
    return false;
  }
  line.group(() => {
    line.mark = line.point;
    if (editor.isViCommand) {
      append(editor, key);
      line.insert(" ");
    }
    line.insert(word);
  });
  return true;
}

export function yankLastArgument(editor: Editor, { count, isExplicit, key }: Call): void {
  const { searches } = editor.history;
  const previous = editor.lastCommand === "yank-last-arg" ? searches.lastArgument : undefined;
  if (previous?.didInsert) editor.history.undo();
  const word = previous?.word ?? (isExplicit ? count : "last");
  const direction = previous ? previous.direction * (count < 0 ? -1 : 1) : 1;
  const skip = previous ? Math.max(0, previous.skip + direction) : 0;
  const didInsert = yankWord(editor, word, skip, key);
  searches.noteLastArgument({ word, skip, direction, didInsert });
}
