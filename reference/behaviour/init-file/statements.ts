import type { Editor } from "../../editor/editor";
import { Keymap, type Action } from "../../parts/input/keymap";
import { DO_NOTHING } from "../../parts/input/keymaps";
import { isFlag } from "../../settings/variables";
import { CONTROL_BITS, DEL, ESC, foldAscii, withMeta, type Bytes, type Key } from "../../text/bytes";
import { parseEscapes, type MetaReading } from "../../text/escapes";
import { assign, metaReading, variableNamed } from "./variables";

const KEY_NAMES = new Map<string, Key>(
  Object.entries({
    ...{ del: DEL, rubout: DEL, esc: ESC, escape: ESC, tab: "\t" },
    ...{ lfd: "\n", newline: "\n", ret: "\r", return: "\r", spc: " ", space: " " },
  }),
);

/** The length of the quoted string that starts the text, with its quotes; nothing if it never closes. */
function quotedLength(text: Bytes): number | undefined {
  for (let index = 1; index < text.length; index += text[index] === "\\" ? 2 : 1) {
    if (text[index] === text[0]) return index + 1;
  }
  return undefined;
}

function indexOf(text: Bytes, pattern: RegExp, from: number): number {
  const found = text.slice(from).search(pattern);
  return found < 0 ? text.length : from + found;
}

const skipBlanks = (text: Bytes): Bytes => text.slice(indexOf(text, /[^ \t]/, 0));

/** Carries out a `set` line or a key binding. Gives a complaint if it cannot. */
export function applyStatement(editor: Editor, line: Bytes): Bytes | undefined {
  const quoted = line.startsWith('"') ? quotedLength(line) : 0;
  if (quoted === undefined) return `${line}: no closing \`"' in key binding`;
  const end = indexOf(line, /[: \t]/, quoted);
  if (end === 0) return `\`${line}': invalid key binding: missing key sequence`;
  const left = line.slice(0, end);
  const right = skipBlanks(line.slice(end + 1));
  // GNU Readline reserves this form, and does nothing with it.
  if (line.startsWith(":=", end)) return undefined;
  if (foldAscii(left) === "set") return setVariable(editor, right);

  const macroLength = /^["']/.test(right) ? quotedLength(right) : 0;
  if (macroLength === undefined) return `\`${right}': missing closing quote for macro`;
  if (end === line.length) return `${line}: no key sequence terminator`;
  const word = right.slice(0, indexOf(right, /[ \t]/, macroLength));
  const meta = metaReading(editor);
  const action = macroLength > 0 ? macroOf(word, meta) : editor.commands.find(word);
  const keys = quoted > 0 ? parseEscapes(line.slice(1, quoted - 1), meta) : namedKey(left, meta);
  if (keys === undefined) return `${left}: unknown key modifier`;

  const isPrefixMeta = quoted === 0 && foldAscii(word) === "prefix-meta";
  // GNU Readline cannot give a macro to a NUL that is written as a key name.
  const isLost = keys === "" || (quoted === 0 && keys === "\0" && macroLength > 0);
  if (isPrefixMeta) editor.keymap.set(keys, editor.keymaps.named("emacs-meta"));
  else if (!isLost) editor.keymap.bind(keys, action ?? unbound(editor.keymap, keys));
  return undefined;
}

/** A prefix that is given an unknown command stays one. A key that does not continue it then acts alone, with no bell. */
function unbound(keymap: Keymap, keys: Bytes): Action | undefined {
  return keymap.lookUp(keys) instanceof Keymap ? DO_NOTHING : undefined;
}

function macroOf(word: Bytes, meta: MetaReading): Action {
  const text = parseEscapes(word.slice(1, word.at(-1) === word[0] ? -1 : undefined), meta);
  return { macro: text.slice(0, indexOf(text, /\0/, 0)) };
}

/** Reads a name such as `Meta-Control-h`. Modifiers are found anywhere, and an unknown name is its first character. */
function namedKey(name: Bytes, meta: MetaReading): Bytes | undefined {
  const base = name.slice(name.lastIndexOf("-") + 1);
  const plain = KEY_NAMES.get(foldAscii(base)) ?? (base.charAt(0) || "\0");
  const [hasControl, hasMeta] = [/control-|ctrl-|c-/i.test(name), /meta|m-/i.test(name)];
  if (base !== name && !hasControl && !hasMeta) return undefined;
  const key = hasControl ? String.fromCharCode(plain.charCodeAt(0) & CONTROL_BITS) : plain;
  if (!hasMeta) return key;
  return meta === "none" ? withMeta(key) : ESC + key;
}

function setVariable(editor: Editor, text: Bytes): Bytes | undefined {
  const written = text.slice(0, indexOf(text, /[ \t]/, 0));
  const name = variableNamed(editor, written);
  if (!name) return `${written}: unknown variable name`;
  const rest = skipBlanks(text.slice(written.length));
  const quoted = rest.startsWith('"') && !isFlag(name) ? (quotedLength(rest) ?? rest.length + 1) : 0;
  let value = quoted ? rest.slice(1, quoted - 1) : rest;
  if (isFlag(name)) value = value.slice(0, indexOf(value, /[ \t]/, 0));
  while (!quoted && /[ \t]/.test(value.slice(-1))) value = value.slice(0, -1);
  return assign(editor, name, value) ? undefined : `${written}: could not set value to \`${value}'`;
}
