import type { Editor } from "./editor";
import { moveInHistory } from "./history/navigation";
import { Argument } from "./input/argument";
import { dispatch } from "./input/dispatch";
import { Abort, EndOfInput, type Task } from "./task";
import type { SpecialKeys } from "./terminal/special-keys";
import type { Bytes, Key } from "./text/bytes";

/** Starts an empty line, and draws it. */
export function startLine(editor: Editor, prompt: Bytes): void {
  const { line, history, display } = editor;
  const lastRowStart = prompt.lastIndexOf("\n") + 1;
  display.heading = prompt.slice(0, lastRowStart);
  editor.prompt.lastRow = prompt.slice(lastRowStart);
  line.reset();
  history.rewind();
  editor.vi.startLine();
  editor.region.deactivate();
  editor.resetKeymap();
  editor.argument = new Argument();
  editor.lastCommand = undefined;
  editor.isOverwriting = editor.isAccepted = false;
  if (history.offer !== undefined) moveInHistory(editor, history.offer - history.number);
  history.offer = undefined;
  display.refresh();
}

/** Gives the terminal's special characters their meanings. */
export function useSpecialKeys(editor: Editor, keys: SpecialKeys, isFirstLine: boolean): void {
  const { keymaps } = editor;
  const signals = [
    [keys.intr, "SIGINT"],
    [keys.quit, "SIGQUIT"],
    [keys.susp, "SIGTSTP"],
  ] as const;
  editor.specialKeys = keys;
  editor.input.signalKeys = new Map(signals.flatMap(([key, signal]) => (key === undefined ? [] : [[key, signal]])));
  if (isFirstLine) keymaps.bindSpecialKeysAsDefaults(keys);
  if (editor.settings.flag("bind-tty-special-chars")) keymaps.bindSpecialKeys(editor.keymap, keys);
}

/** Runs commands until the line is accepted. Gives nothing at the end of input. */
export function* editLine(editor: Editor): Task<Bytes | undefined> {
  const { line, input } = editor;
  try {
    while (!editor.isAccepted) {
      const key = yield* input.key();
      if (key === editor.specialKeys.eof && line.end === 0 && !editor.argument.isPending) return undefined;
      yield* perform(editor, key);
    }
  } catch (error) {
    if (!(error instanceof EndOfInput)) throw error;
    if (line.end === 0) return undefined;
  }
  editor.region.deactivate();
  editor.display.refresh();
  editor.display.leave(true);
  const { text } = line;
  if (!editor.history.endLine(editor.settings.flag("revert-all-at-newline"))) editor.ring();
  yield* editor.display.flash();
  return text;
}

function* perform(editor: Editor, key: Key): Task {
  const { line, recorder } = editor;
  if (!editor.argument.isPending) recorder.startCommand();
  editor.argument.isPending = false;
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
    editor.lastCommand = undefined;
    editor.region.deactivate();
  }
  editor.region.endCommand();
  editor.argument = new Argument();
  if (editor.display.scrolls) editor.drawInPassing();
}
