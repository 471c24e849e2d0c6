// The reference's host, less the one command or variable that KNOCK_OUT names as "command:NAME" or "variable:NAME".
// With COMMAND_LOG it is whole, and writes to that file the name of each command that it comes across.
import { appendFileSync } from "node:fs";
import type { Editor } from "../../reference/editor/editor";
import { Keymap, type Binding } from "../../reference/parts/input/keymap";
import { createHostEditor, serve } from "../../targets/reference/host";
import { host } from "../../targets/warm";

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

let notice: ((binding: Binding | undefined) => void) | undefined;

/**
 * `disableCommand` changes three things: what keymaps hold, what a name finds, and what it runs. An editor that reads
 * none of them for a command does the same without it. Reads made only to put in the default keys are left out, since
 * all that they can change is another binding of that command or a sequence that starts with its key.
 */
function logCommands({ commands, keymaps }: Editor, log: string): void {
  const seen = new Set<string>();
  notice = (binding) => {
    const action = binding instanceof Keymap ? binding.fallback : binding;
    if (typeof action !== "string" || seen.has(action)) return;
    seen.add(action);
    appendFileSync(log, `${action}\n`);
  };
  const [get, find] = [commands.get.bind(commands), commands.find.bind(commands)];
  commands.get = (name) => get(noticed(name));
  commands.find = (written) => noticed(find(written));
  for (const method of ["bindCommonKeys", "bindSpecialKeys", "bindSpecialKeysAsDefaults"] as const) {
    const bind = keymaps[method].bind(keymaps) as (...args: unknown[]) => void;
    keymaps[method] = (...args: unknown[]) => unnoticed(() => bind(...args));
  }
}

function noticed<Read extends Binding | undefined>(binding: Read): Read {
  notice?.(binding);
  return binding;
}

function unnoticed(action: () => void): void {
  const usual = notice;
  notice = undefined;
  action();
  notice = usual;
}

const { get } = Keymap.prototype;
Keymap.prototype.get = function (key) {
  return noticed(get.call(this, key));
};

void host((env, streams) => {
  notice = undefined;
  const [kind, name = ""] = (env.KNOCK_OUT ?? "").split(":");
  const editor = createHostEditor(env);
  if (kind === "command") disableCommand(editor, name);
  if (kind === "variable") ignoreVariable(editor, name);
  if (env.COMMAND_LOG) logCommands(editor, env.COMMAND_LOG);
  return serve(editor, env, streams);
});
