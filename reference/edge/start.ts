import { readInitFile } from "../behaviour/init-file/reader";
import { assign } from "../behaviour/init-file/variables";
import { CommandTable } from "../commands/table";
import type { Edition } from "../editions";
import type { Application } from "../editor/application";
import { Editor } from "../editor/editor";
import type { Display, DisplayParts } from "../parts/display/display";
import type { System } from "../parts/system/system";
import type { VariableName } from "../settings/variables";
import type { Bytes } from "../text/bytes";

/** An editor with its edition's commands. */
export class StandardEditor extends Editor {
  constructor(
    application: Application,
    system: System,
    edition: Edition,
    createDisplay?: (...parts: DisplayParts) => Display,
  ) {
    super(application, system, edition, new CommandTable(edition), createDisplay);
  }
}

/** Gives a new editor the defaults of its locale, terminal and edition. */
export function applyDefaults(editor: Editor): void {
  const { settings } = editor;
  const { isEightBit } = editor.locale;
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
  const { settings, completion } = editor;
  const warnings = readInitFile(editor);
  editor.keymaps.bindCommonKeys();
  if (settings.flag("colored-stats") || settings.flag("colored-completion-prefix")) {
    completion.useColours(editor.system.variable("LS_COLORS") ?? "");
  }
  return [...warnings, ...completion.colours.warnings];
}
