import type { Editor } from "../editor";
import { show } from "../settings/access";
import { VARIABLE_NAMES } from "../settings/variables";
import { ESC, type Bytes } from "../text/bytes";
import { spellKeys, spellMacro } from "./escapes";

/** Gives the rows of a dump: as an init file's lines, or as sentences. */
export type Dump = (editor: Editor, asInitFile: boolean) => Bytes[];

const KEYS_IN_A_SENTENCE = 5;

/** GNU Readline marks a sequence that also starts longer ones with a NUL. */
const PREFIX_MARK = "\\000";

interface Sequence {
  keys: Bytes;
  isPrefix: boolean;
}

function spell({ keys, isPrefix }: Sequence): Bytes {
  return spellKeys(keys) + (isPrefix ? PREFIX_MARK : "");
}

/** With convert-meta, an ESC that starts longer sequences is the meta prefix. */
function spellAsMeta({ keys, isPrefix }: Sequence): Bytes {
  const spelt = [...keys].map((key, at) =>
    key === ESC && (isPrefix || at < keys.length - 1) ? "\\M-" : spellKeys(key),
  );
  return spelt.join("") + (isPrefix ? PREFIX_MARK : "");
}

export const dumpFunctions: Dump = ({ commands, keymap, settings }, asInitFile) => {
  const spellBinding = settings.flag("convert-meta") ? spellAsMeta : spell;
  const entries = [...keymap.entries()];
  const rows = commands.names().flatMap((name) => {
    const command = commands.find(name);
    const sequences = entries.filter(({ action }) => action === command).map((entry) => `"${spellBinding(entry)}"`);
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

export const dumpMacros: Dump = ({ keymap }, asInitFile) =>
  [...keymap.entries()].flatMap((entry) => {
    if (typeof entry.action === "string") return [];
    const text = spellMacro(entry.action.macro);
    return asInitFile ? `"${spell(entry)}": "${text}"` : `${spell(entry)} outputs ${text}`;
  });
