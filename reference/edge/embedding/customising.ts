import { assign, variableNamed } from "../../behaviour/init-file/variables";
import type { Editor } from "../../editor/editor";
import { encode } from "../../text/bytes";
import { parseEscapes } from "../../text/escapes";
import type { Command, CommandContext, KeymapName } from "./api";
import { commandInBytes } from "./callbacks";

export function bind(editor: Editor, keys: string, action: string | { macro: string }, keymap?: KeymapName): void {
  const { commands, keymaps } = editor;
  // ESC and the key is what terminals send for a meta key, so \M- means that here in any locale.
  const sequence = parseEscapes(encode(keys.replace(/(?<=^|[^\\](?:\\\\)*)((?:\\C-)?)\\M-/g, "\\e$1")), "none");
  if (sequence === "") throw new Error("cannot bind an empty key sequence");
  const binding = typeof action === "string" ? commands.find(action) : { macro: encode(action.macro) };
  if (binding === undefined) throw new Error(`there is no command named "${action as string}"`);
  for (const name of keymap ? [keymap] : ["emacs", "vi-insert"]) {
    const map = keymaps.named(name);
    if (!map) throw new Error(`there is no keymap named "${name}"`);
    map.bind(sequence, binding);
  }
}

export function set(editor: Editor, variable: string, value: string | number | boolean): void {
  const name = variableNamed(editor, variable);
  if (!name) throw new Error(`there is no variable named "${variable}"`);
  const text = typeof value === "boolean" ? (value ? "on" : "off") : String(value);
  if (!assign(editor, name, encode(text))) throw new Error(`${name} cannot be set to "${text}"`);
}

export function defineCommand(
  editor: Editor,
  name: string,
  command: Command,
  lendTerminal: CommandContext["withTerminal"],
): void {
  if (!/^[\w-]+$/.test(name)) throw new Error(`a command's name has letters, digits and dashes only, not "${name}"`);
  editor.commands.define(name, commandInBytes(command, lendTerminal));
}
