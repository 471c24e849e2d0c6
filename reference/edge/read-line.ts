import { dispatch } from "../behaviour/edits/dispatch";
import { moveInHistory } from "../behaviour/history/navigation";
import type { Editor } from "../editor/editor";
import type { SpecialKeys } from "../parts/terminal/stty";
import type { Bytes, Key } from "../text/bytes";
import { Abort, EndOfInput, type Task } from "../text/task";

/** Starts a line, and draws it. Of a concealed line only the prompt is ever drawn. */
export function startLine(editor: Editor, prompt: Bytes, { text = "", isConcealed = false } = {}): void {
  const { history, display } = editor;
  editor.startLine(prompt);
  display.setConcealed(isConcealed);
  const offered = history.takeOffer();
  if (text !== "") editor.line.insert(text);
  else if (offered !== undefined) moveInHistory(editor, offered - history.number);
  display.refresh();
}

/** Gives the terminal's special characters their meanings. */
export function useSpecialKeys(editor: Editor, keys: SpecialKeys, isFirstLine: boolean): void {
  const { keymaps } = editor;
  editor.input.useSpecialKeys(keys);
  if (isFirstLine) keymaps.bindSpecialKeysAsDefaults(keys);
  if (editor.settings.flag("bind-tty-special-chars")) keymaps.bindSpecialKeys(editor.keymap, keys);
}

/** Runs commands until the line is accepted. Gives nothing at the end of input. */
export function* editLine(editor: Editor): Task<Bytes | undefined> {
  try {
    while (!editor.isAccepted) if (!(yield* runNextCommand(editor))) return undefined;
  } catch (error) {
    if (!(error instanceof EndOfInput)) throw error;
    if (editor.line.end === 0) return undefined;
  }
  return yield* endLine(editor);
}

/** Reads a key sequence, and does what it is bound to. Says whether the input goes on. */
export function* runNextCommand(editor: Editor): Task<boolean> {
  const { line, input, argument, progress } = editor;
  input.startCommand();
  progress.reset();
  const key = yield* input.key();
  if (key === input.specialKeys.eof && line.end === 0 && !argument.isPending) return false;
  const count = argument.isExplicit || argument.isUniversal ? argument.count : undefined;
  progress.start({ keymap: editor.keymap, argument: count, isFromMacro: input.macroDepth > 0 });
  yield* perform(editor, key);
  return true;
}

/** Leaves a line that has been accepted, and gives its text. */
export function* endLine(editor: Editor): Task<Bytes> {
  editor.region.deactivate();
  editor.display.refresh();
  const keepsRow = editor.display.isEmpty && !editor.edition.follows("empty lines take a row");
  if (!editor.display.isConcealed && !keepsRow) editor.display.leave(true);
  const { text } = editor.line;
  if (!editor.history.endLine(editor.settings.flag("revert-all-at-newline"))) editor.ring();
  yield* editor.display.flash();
  return text;
}

function* perform(editor: Editor, key: Key): Task {
  const { line, recorder } = editor;
  if (!editor.argument.isPending) recorder.startCommand();
  editor.argument.take();
  try {
    yield* dispatch(editor, key);
    if (editor.argument.isPending) return;
    editor.killRing.endCommand();
    if (editor.isViCommand && line.atEnd) line.point = line.step(-1);
  } catch (error) {
    if (!(error instanceof Abort)) throw error;
    if (error.message) editor.display.printBelow([`readline: ${error.message}`]);
    editor.ring();
    editor.input.stopMacros();
    recorder.forget();
    editor.noteCommand(undefined);
    editor.region.deactivate();
  }
  editor.region.endCommand();
  editor.argument.reset();
  if (editor.display.scrolls) editor.drawInPassing();
}
