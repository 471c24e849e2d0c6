import type { Edition } from "../editions";
import type { Command, CommandRegistry, Commands } from "../editor/editor";
import { compareBytes, foldAscii } from "../text/bytes";
import { numericArguments } from "./arguments";
import { changingText } from "./changing-text";
import { completion } from "./completion";
import { history } from "./history";
import { killing } from "./killing";
import { keyboardMacros } from "./macros";
import { miscellaneous } from "./miscellaneous";
import { moving } from "./moving";
import { viCommands } from "./vi";
import { viChanges } from "./vi-changes";
import { viMotions } from "./vi-motions";

const BUILT_IN: Commands = {
  ...moving,
  ...history,
  ...changingText,
  ...killing,
  ...numericArguments,
  ...completion,
  ...keyboardMacros,
  ...miscellaneous,
  ...viMotions,
  ...viChanges,
  ...viCommands,
};

const byEdition = new WeakMap<Edition, ReadonlyMap<string, Command>>();

/** The commands of one editor, by name. */
export class CommandTable implements CommandRegistry {
  /** Editors of one edition share it, until one defines a command. */
  private commands: ReadonlyMap<string, Command>;

  constructor(edition: Edition) {
    this.commands =
      byEdition.get(edition) ?? new Map(Object.entries(BUILT_IN).filter(([name]) => edition.hasCommand(name)));
    byEdition.set(edition, this.commands);
  }

  /** An edition may use a command that it has no name for, as 2.0 does in vi's replace mode. */
  get(name: string): Command {
    return this.commands.get(name) ?? BUILT_IN[name] ?? ((editor) => editor.ring());
  }

  /** The command that a name stands for in any case. Of two that differ only in case, the first hides the other. */
  find(written: string): string | undefined {
    const wanted = foldAscii(written);
    for (const name of this.commands.keys()) if (name.toLowerCase() === wanted) return name;
    return undefined;
  }

  names(): string[] {
    return [...this.commands.keys()].filter((name) => !name.includes(" ")).sort(compareBytes);
  }

  define(name: string, command: Command): void {
    this.commands = new Map(this.commands).set(name, command);
  }
}
