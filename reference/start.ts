import { FileColours } from "./completion/colours";
import type { Editor } from "./editor";
import { readInitFile } from "./init-file/reader";
import { assign } from "./settings/access";
import type { VariableName } from "./settings/variables";
import { localeOf } from "./terminal/locale";
import type { Bytes } from "./text/bytes";

/** Gives a new editor the defaults of its locale, terminal and edition. */
export function applyDefaults(editor: Editor): void {
  const { settings } = editor;
  const { isEightBit } = localeOf(editor.system);
  settings.set("convert-meta", !isEightBit);
  settings.set("input-meta", isEightBit);
  settings.set("output-meta", isEightBit);
  if (editor.terminalName === "dumb") settings.set("enable-bracketed-paste", false);
  for (const [name, text] of Object.entries(editor.edition.defaults)) assign(editor, name as VariableName, text);
  for (const name of editor.edition.nominallyOn) settings.set(name, true);
  editor.keymaps.bindTerminalKeys(editor.capabilities);
}

/** Reads what the user has set, which comes after what the application has. Gives the warnings. */
export function applyUserSettings(editor: Editor): Bytes[] {
  const { settings, completer } = editor;
  const warnings = readInitFile(editor);
  editor.keymaps.bindCommonKeys();
  if (settings.flag("colored-stats") || settings.flag("colored-completion-prefix")) {
    completer.colours = new FileColours(editor.system.variable("LS_COLORS") ?? "");
  }
  return [...warnings, ...completer.colours.warnings];
}
