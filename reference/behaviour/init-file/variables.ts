import type { Editor } from "../../editor/editor";
import { isFlag, isNumber, isText, readValue, type VariableName } from "../../settings/variables";
import { foldAscii, type Bytes } from "../../text/bytes";
import { spellMacro, type MetaReading } from "../../text/escapes";

/** The variable that this edition knows by a name, in any case. */
export function variableNamed({ edition }: Editor, written: Bytes): VariableName | undefined {
  const name = foldAscii(written);
  return (isFlag(name) || isNumber(name) || isText(name)) && edition.hasVariable(name) ? name : undefined;
}

/** How the init file's meta keys are to be read, as the variables stand. */
export function metaReading({ settings, edition }: Editor): MetaReading {
  if (!settings.flag("convert-meta") && !settings.flag("force-meta-prefix")) return "none";
  return edition.follows("only meta prefixes convert") ? "prefixed" : "all";
}

/** Sets a variable from the text of its value, and makes it take effect. Says whether it could take the value. */
export function assign(editor: Editor, name: VariableName, text: Bytes): boolean {
  const { settings, keymaps } = editor;
  const value = readValue(name, text, metaReading(editor));
  if (value === undefined || (name === "keymap" && !keymaps.named(text))) return false;
  settings.set(name, value);
  if (name === "keymap") editor.keymaps.select(keymaps.named(text) ?? editor.keymap);
  if (name === "editing-mode") editor.resetKeymap();
  if (name === "blink-matching-paren") keymaps.bindClosingBrackets(value === true);
  if (name === "history-size") editor.history.limitTo(settings.number(name));
  return true;
}

/** A variable's value as dump-variables prints it; nothing for those that it leaves out. */
export function show(editor: Editor, name: VariableName): Bytes | undefined {
  const { settings, keymaps, keymap, capabilities } = editor;
  const isFaithful = editor.edition.follows("faithful dumps");
  if (name === "keymap") return keymaps.nameOf(keymap);
  if (name === "history-size") return String(Math.max(isFaithful ? -1 : 0, settings.number(name)));
  if (name === "active-region-start-color" || name === "active-region-end-color") {
    const standout = name === "active-region-start-color" ? capabilities.standoutOn : capabilities.standoutOff;
    const colour = settings.text(name) ?? standout;
    return isFaithful && colour !== undefined ? spellMacro(colour, true) : undefined;
  }
  const value = settings.get(name);
  if (value === undefined) return undefined;
  if (typeof value === "boolean") return value ? "on" : "off";
  return name === "isearch-terminators" ? spellMacro(String(value), isFaithful) : String(value);
}
