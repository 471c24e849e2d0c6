// The reference's host, less the one command or variable that KNOCK_OUT names as "command:NAME" or "variable:NAME".
import type { Editor } from "../../reference/editor/editor";
import { createHostEditor, serve } from "../../targets/reference/host";

const DEAD = "knocked out";

/** Its keys and its name stay known, so that a scenario has to miss what it does. */
function disableCommand({ commands, keymaps }: Editor, name: string): void {
  const find = commands.find.bind(commands);
  for (const each of [name, DEAD]) commands.define(each, () => undefined);
  commands.find = (written) => (find(written) === name ? DEAD : find(written));
  for (const keymap of [keymaps.emacs, keymaps.viInsert, keymaps.viCommand]) {
    for (const { keys, action } of [...keymap.entries()]) if (action === name) keymap.bind(keys, DEAD);
  }
}

/** Its lines become blank, so that no warning gives the loss away. */
function ignoreVariable({ system }: Editor, name: string): void {
  const readFile = system.readFile.bind(system);
  const setting = new RegExp(`^[ \\t]*set[ \\t]+${name}(?![\\w-]).*`, "gim");
  system.readFile = (path, limit) => readFile(path, limit)?.replace(setting, "");
}

const [kind, name = ""] = (process.env.KNOCK_OUT ?? "").split(":");
const editor = createHostEditor(process.env);
if (kind === "command") disableCommand(editor, name);
if (kind === "variable") ignoreVariable(editor, name);
void serve(editor, process.env);
