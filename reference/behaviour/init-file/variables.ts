import type { Editor } from "../../editor/editor";
import { isFlag, isNumber, isText, readValue, type VariableName } from "../../settings/variables";
import { foldAscii, type Bytes } from "../../text/bytes";
import { spellMacro } from "../../text/escapes";

/** The variable that this edition knows by a name, in any case. */
export function variableNamed({ edition }: Editor, written: Bytes): VariableName | undefined {
  const name = foldAscii(written);
  return (isFlag(name) || isNumber(name) || isText(name)) && edition.hasVariable(name) ? name : undefined;
}

/** Sets a variable from the text of its value, and makes it take effect. Says whether it could take the value. */
export function assign(editor: Editor, name: VariableName, text: Bytes): boolean {
  const { settings, keymaps } = editor;
  const value = readValue(name, text, settings.flag("convert-meta"));
  if (value === undefined || (name === "keymap" && !keymaps.named(text))) return false;
  settings.set(name, value);
  if (name === "keymap") editor.keymaps.select(keymaps.named(text) ?? editor.keymap);
  if (name === "editing-mode") editor.resetKeymap();
  if (name === "blink-matching-paren") keymaps.bindClosingBrackets(value === true);
  if (name === "history-size") editor.history.limitTo(settings.number(name));
  return true;
}

/** A variable's value as dump-variables prints it; nothing for those that it leaves out. */
export function show({ settings, keymaps, keymap }: Editor, name: VariableName): Bytes | undefined {
  if (name === "keymap") return keymaps.nameOf(keymap);
  if (name === "history-size") return String(Math.max(0, settings.number(name)));
  const value = settings.get(name);
  if (value === undefined || name.startsWith("active-region-")) return undefined;
  if (typeof value === "boolean") return value ? "on" : "off";
  return name === "isearch-terminators" ? spellMacro(String(value)) : String(value);
}
