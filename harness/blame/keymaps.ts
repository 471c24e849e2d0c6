import type { Setup } from "../../steps/data/setup";
import type { Edition } from "../features/editions";
import { defaultKeymap, type KeymapName } from "./default-keys";
import type { Binding, Customization } from "./init-file";

/** The sequence at the start of some input, and what it is bound to, if anything. */
export interface Match extends Binding {
  sequence: string;
  /** The scenario's set-up bound it. */
  isRebound?: boolean;
}

const LONGEST_SEQUENCE = 12;

/** The command of each of the terminal's editing characters, by its stty name. */
const SPECIAL_COMMANDS: Record<string, string> = {
  erase: "backward-delete-char",
  kill: "unix-line-discard",
  werase: "unix-word-rubout",
  lnext: "quoted-insert",
};

/** The default keys, with what a scenario's set-up makes of them. */
export class Keymaps {
  private readonly special = new Map<string, string>();

  constructor(
    private readonly edition: Edition,
    private readonly customization: Customization,
    specialKeys: Setup["specialKeys"],
  ) {
    for (const [name, code] of Object.entries(specialKeys)) {
      const command = SPECIAL_COMMANDS[name];
      if (command && code !== null) this.special.set(String.fromCharCode(code), command);
    }
  }

  /** The longest bound sequence; or else as much as an editor reads before it knows that there is none. */
  match(keymap: KeymapName, input: string): Match {
    const mayGoOn = input < " " || this.customization.bindings[keymap].size > 0;
    const defaults = defaultKeymap(keymap, this.edition);
    for (let length = mayGoOn ? Math.min(input.length, LONGEST_SEQUENCE) : 1; length > 0; length--) {
      const match = this.lookUp(keymap, defaults, input.slice(0, length));
      if (match) return match;
    }
    const [sequence = ""] = (keymap === "emacs" ? /^(\x1b\[[\d;]*[@-~]|[\x1b\x18]?.)/s : /^./s).exec(input) ?? [];
    return { sequence };
  }

  private lookUp(keymap: KeymapName, defaults: ReadonlyMap<string, string>, sequence: string): Match | undefined {
    const { customization } = this;
    const binding = customization.bindings[keymap].get(sequence);
    if (binding) return { ...binding, sequence, isRebound: true };
    const isTyping = keymap !== "vi-command";
    const special = this.special.get(sequence);
    const heedsTerminal = special && isTyping && customization.flag("bind-tty-special-chars") !== false;
    const command = heedsTerminal ? special : defaults.get(sequence);
    if (command) return { sequence, command };
    const isText = sequence.length === 1 && isTyping && (sequence >= " " || keymap === "vi-insert");
    return isText ? { sequence, command: "self-insert" } : undefined;
  }
}
