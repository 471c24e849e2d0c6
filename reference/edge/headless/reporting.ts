import type { Editor } from "../../editor/editor";
import type { Keymap } from "../../parts/input/keymap";
import { DO_NOTHING, INSERT_AND_BLINK, OVERSTRIKE_PASTE } from "../../parts/input/keymaps";
import { decode, type Bytes } from "../../text/bytes";
import type { KeymapName } from "../embedding/api";
import type { CommandEvent } from "./api";

const ARGUMENT_COMMANDS: unknown[] = ["digit-argument", "universal-argument", "vi-arg-digit"];

/** What the manual calls the commands that have no name of their own. */
const PUBLIC_NAMES = new Map([
  [INSERT_AND_BLINK, "self-insert"],
  [OVERSTRIKE_PASTE, "bracketed-paste-begin"],
  [DO_NOTHING, undefined],
]);

/** Replace mode has a keymap of its own, and counts as insert mode. */
export function modeOf({ keymaps }: Editor, keymap: Keymap): KeymapName {
  if (keymap === keymaps.viCommand) return "vi-command";
  return keymaps.nameOf(keymap).startsWith("emacs") ? "emacs" : "vi-insert";
}

/** Says what each key sequence did. An argument is told with the command that it is for. */
export class Reporter {
  private argumentKeys: Bytes = "";

  constructor(private readonly editor: Editor) {}

  /** For the command that has just ended; nothing if that only gave an argument. */
  describe(): CommandEvent | undefined {
    const { editor, argumentKeys } = this;
    const { beginning, action, motion } = editor.progress;
    const keys = editor.input.keysOfCommand;
    const isArgument = editor.argument.isPending && ARGUMENT_COMMANDS.includes(action);
    this.argumentKeys = isArgument ? argumentKeys + keys : "";
    if (isArgument) return undefined;
    // The end-of-file character is not looked up.
    const name = !beginning ? "end-of-file" : typeof action === "string" ? action : undefined;
    return {
      command: name !== undefined && PUBLIC_NAMES.has(name) ? PUBLIC_NAMES.get(name) : name,
      macro: typeof action === "object" ? decode(action.macro) : undefined,
      keys: decode(keys),
      argument: beginning?.argument,
      argumentKeys: decode(argumentKeys),
      keymap: modeOf(editor, beginning?.keymap ?? editor.keymap),
      motion: motion && { command: motion.command, keys: decode(keys.slice(motion.keysBefore)) },
      isFromMacro: beginning?.isFromMacro ?? false,
    };
  }

  forgetArgument(): void {
    this.argumentKeys = "";
  }
}
