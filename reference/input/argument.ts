import type { Editor } from "../editor";
import type { Task } from "../task";
import { isDigit, withoutMeta, type Key } from "../text/bytes";

/** An argument that grows past this is dropped, with a bell. */
export const MAX_ARGUMENT = 1_000_000;

/** The numeric argument of the next command. */
export class Argument {
  size = 1;
  sign = 1;
  /** The user gave it, as opposed to it being the default of 1. */
  isExplicit = false;
  /** It has been typed, and waits for the command that it is for. */
  isPending = false;
  isUniversal = false;

  get count(): number {
    return this.size * this.sign || 0;
  }

  addDigit(digit: Key): void {
    this.size = (this.isExplicit ? this.size * 10 : 0) + Number(digit);
    this.isExplicit = true;
  }
}

/** Reads the rest of an argument while showing it. Gives the key that follows, or nothing if the argument grew too large. */
export function* readArgument(editor: Editor, first?: Key): Task<Key | undefined> {
  const { argument, input } = editor;
  let hasDigits = false;
  let hasMinus = false;
  try {
    for (let key = first; ; key = undefined) {
      if (argument.size > MAX_ARGUMENT) return (editor.ring(), undefined);
      editor.prompt.message = `(arg: ${argument.count}) `;
      editor.drawInPassing();
      key ??= yield* input.key();
      const plain = withoutMeta(key);
      if (editor.keymap.get(key) === "universal-argument") {
        if (hasDigits) {
          editor.prompt.message = undefined;
          return yield* input.key();
        }
        argument.size *= 4;
      } else if (isDigit(plain)) {
        argument.addDigit(plain);
        hasDigits = true;
      } else if (plain === "-" && !hasDigits) {
        argument.size = 1;
        argument.sign = -1;
        hasMinus = true;
      } else {
        argument.isExplicit ||= hasMinus;
        return key;
      }
    }
  } finally {
    editor.prompt.message = undefined;
    editor.drawInPassing();
  }
}
