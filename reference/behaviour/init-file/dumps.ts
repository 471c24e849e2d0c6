import type { Editor } from "../../editor/editor";
import { VARIABLE_NAMES } from "../../settings/variables";
import { ESC, type Bytes } from "../../text/bytes";
import { spellKeys, spellMacro } from "../../text/escapes";
import { show } from "./variables";

/** Gives the rows of a dump: as an init file's lines, or as sentences. */
export type Dump = (editor: Editor, asInitFile: boolean) => Bytes[];

const KEYS_IN_A_SENTENCE = 5;

/** With `asMeta`, an ESC that starts longer sequences is written as the meta prefix. */
function spell({ edition }: Editor, { keys, isPrefix }: { keys: Bytes; isPrefix: boolean }, asMeta = false): Bytes {
  if (edition.follows("faithful dumps")) return spellKeys(keys);
  const spelt = [...keys].map((key, at) =>
    asMeta && key === ESC && (isPrefix || at < keys.length - 1) ? "\\M-" : spellKeys(key),
  );
  // GNU Readline marks a sequence that also starts longer ones with a NUL.
  return spelt.join("") + (isPrefix ? "\\000" : "");
}

export const dumpFunctions: Dump = (editor, asInitFile) => {
  const { commands, keymap, settings } = editor;
  const asMeta = settings.flag("convert-meta");
  const entries = [...keymap.entries()];
  const rows = commands.names().flatMap((name) => {
    const command = commands.find(name);
    const sequences = entries
      .filter(({ action }) => action === command)
      .map((entry) => `"${spell(editor, entry, asMeta)}"`);
    if (sequences.length === 0) return asInitFile ? `# ${name} (not bound)` : `${name} is not bound to any keys`;
    if (asInitFile) return sequences.map((sequence) => `${sequence}: ${name}`);
    const first = sequences.slice(0, KEYS_IN_A_SENTENCE).join(", ");
    return `${name} can be found on ${first}${sequences.length > KEYS_IN_A_SENTENCE ? ", ..." : "."}`;
  });
  return ["", ...rows];
};

export const dumpVariables: Dump = (editor, asInitFile) =>
  VARIABLE_NAMES.flatMap((name) => {
    const value = editor.edition.hasVariable(name) ? show(editor, name) : undefined;
    if (value === undefined) return [];
    return asInitFile ? `set ${name} ${value}` : `${name} is set to \`${value}'`;
  });

export const dumpMacros: Dump = (editor, asInitFile) =>
  [...editor.keymap.entries()].flatMap((entry) => {
    if (typeof entry.action === "string") return [];
    const text = spellMacro(entry.action.macro, editor.edition.follows("faithful dumps"));
    return asInitFile ? `"${spell(editor, entry)}": "${text}"` : `${spell(editor, entry)} outputs ${text}`;
  });
