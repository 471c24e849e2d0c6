import type { Call } from "../commands/command";
import type { Editor } from "../editor";
import { append } from "../vi/modes";
import { historyWords } from "./words";

/** GNU Readline takes the code of "$" for the last word. */
const DOLLAR = 36;

/** Inserts a word of the entry that is `skip` before the previous one. Says whether there was one. */
export function yankWord(editor: Editor, number: number | "last", skip: number, key: string): boolean {
  const { history, line } = editor;
  const words = historyWords(history.entries[history.position - 1 - skip]?.text ?? "");
  const word = number === "last" || number === DOLLAR ? words.at(-1) : words.at(number < 0 ? number - 1 : number);
  if (word === undefined) return (editor.ring(), false);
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
  let run = editor.lastCommand === "yank-last-arg" ? searches.lastArgument : undefined;
  if (run) {
    if (run.didInsert) editor.history.undo();
    if (count < 0) run.direction = -run.direction;
    run.skip = Math.max(0, run.skip + run.direction);
  }
  searches.lastArgument = run ??= { word: isExplicit ? count : "last", skip: 0, direction: 1, didInsert: false };
  run.didInsert = yankWord(editor, run.word, run.skip, key);
}
