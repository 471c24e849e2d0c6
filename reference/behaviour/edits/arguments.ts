import type { Editor } from "../../editor/editor";
import { isDigit, withoutMeta, type Bytes, type Key } from "../../text/bytes";
import type { Task } from "../../text/task";

/**
 * Reads the rest of an argument while showing it. Gives the key that follows, or nothing if the argument grew too large.
 * After digits, universal-argument ends the argument, but it multiplies the count of a vi motion.
 */
export function* readArgument(editor: Editor, first?: Key, isForMotion = false): Task<Key | undefined> {
  const { argument, input } = editor;
  let hasDigits = false;
  let hasMinus = false;
  try {
    for (let key = first; ; key = undefined) {
      if (argument.isTooLarge) {
        editor.ring();
        return undefined;
      }
      editor.prompt.showMessage(`(arg: ${argument.count}) `);
      editor.drawInPassing();
      key ??= yield* input.key();
      const plain = withoutMeta(key);
      if (editor.keymap.get(key) === "universal-argument") {
        if (hasDigits && !isForMotion) {
          editor.prompt.clearMessage();
          return yield* input.key();
        }
        argument.multiply();
      } else if (isDigit(plain)) {
        argument.addDigit(plain);
        hasDigits = true;
      } else if (plain === "-" && !hasDigits) {
        argument.setCount(-1);
        hasMinus = true;
      } else {
        if (hasMinus) argument.makeExplicit();
        return key;
      }
    }
  } finally {
    editor.prompt.clearMessage();
    editor.drawInPassing();
  }
}

/** Reads the argument, and leaves it for the command that the next key starts. */
export function* startArgument(editor: Editor, first?: Key): Task {
  const next = yield* editor.progress.awaiting("argument", readArgument(editor, first));
  if (next === undefined) return;
  editor.input.unread(next);
  editor.argument.hold();
}

/** The character that a command works on. GNU Readline looks beyond an ESC only when that could start a paste. */
export function readOperand({ input, charset, settings }: Editor): Task<Bytes> {
  return settings.flag("enable-bracketed-paste") ? input.operand(charset) : input.character(charset);
}
