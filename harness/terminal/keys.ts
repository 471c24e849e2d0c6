import { didYouMean } from "../support/words";

/** One key press: its name in the manual's notation, and what a terminal sends for it. */
export interface Key {
  name: string;
  bytes: Buffer;
}

export const PASTE_START = "\x1b[200~";
export const PASTE_END = "\x1b[201~";

const CHARACTERS: Record<string, string> = {
  DEL: "\x7f",
  Rubout: "\x7f",
  Backspace: "\x7f",
  ESC: "\x1b",
  Escape: "\x1b",
  LFD: "\n",
  Newline: "\n",
  RET: "\r",
  Return: "\r",
  Enter: "\r",
  SPC: " ",
  Space: " ",
  TAB: "\t",
  Tab: "\t",
  NUL: "\0",
  Backslash: "\\",
  Quote: '"',
};

/** xterm's sequences, as the number and the final character that a modifier goes between. */
const FUNCTION_KEYS: Record<string, readonly [number, string]> = {
  Up: [1, "A"],
  Down: [1, "B"],
  Right: [1, "C"],
  Left: [1, "D"],
  Home: [1, "H"],
  End: [1, "F"],
  Insert: [2, "~"],
  Delete: [3, "~"],
  PageUp: [5, "~"],
  PageDown: [6, "~"],
  F5: [15, "~"],
  F6: [17, "~"],
  F7: [18, "~"],
  F8: [19, "~"],
  BackTab: [1, "Z"],
};

const KEY_NAMES = [...Object.keys(CHARACTERS), ...Object.keys(FUNCTION_KEYS)];

/** Reads key names that spaces separate, such as `C-x C-u`. */
export function parseKeys(notation: string): Key[] {
  const names = notation.split(" ").filter(Boolean);
  if (names.length === 0) throw new Error("no key is named; the space bar is SPC");
  return names.map(parseKey);
}

export function parseKey(name: string): Key {
  const sent = sentBy(name);
  if (sent === undefined) throw new Error(`there is no key "${name}"${hintFor(name)}`);
  return { name, bytes: Buffer.from(sent) };
}

/** What the named key sends, or nothing if there is no such key. */
export function sentBy(name: string): string | undefined {
  const [modifiers, base] = splitModifiers(name);
  const control = modifiers.includes("C");
  const meta = modifiers.includes("M");
  const functionKey = Object.hasOwn(FUNCTION_KEYS, base) ? FUNCTION_KEYS[base] : undefined;
  if (functionKey) {
    const [number, final] = functionKey;
    if (control || meta) return `\x1b[${number};${1 + (meta ? 2 : 0) + (control ? 4 : 0)}${final}`;
    return `\x1b[${final === "~" ? number : ""}${final}`;
  }
  // Gherkin cannot end a string with one backslash, so two stand for it.
  const single = base === "\\\\" ? "\\" : [...base].length === 1 ? base : undefined;
  const plain = Object.hasOwn(CHARACTERS, base) ? CHARACTERS[base] : single;
  const character = control && plain !== undefined ? withControl(plain) : plain;
  return character === undefined ? undefined : (meta ? "\x1b" : "") + character;
}

function splitModifiers(name: string): [string, string] {
  const modifiers = /^(?:[CM]-(?=.))*/su.exec(name)?.[0] ?? "";
  return [modifiers, name.slice(modifiers.length)];
}

function withControl(character: string): string | undefined {
  if (character === "?") return "\x7f";
  if (character === "/") return "\x1f";
  return /^[ @-_a-z]$/.test(character) ? String.fromCharCode(character.charCodeAt(0) & 0x1f) : undefined;
}

function hintFor(name: string): string {
  const respelled = name.replace(/^\^(?=.)|\b(?:ctrl|control|c)[-+]/gi, "C-").replace(/\b(?:alt|meta|m)[-+]/gi, "M-");
  if (sentBy(respelled) !== undefined) return `; did you mean "${respelled}"?`;
  const [modifiers, base] = splitModifiers(respelled);
  if ([...base].length === 1) return ": a terminal cannot send it";
  const candidates = KEY_NAMES.map((known) => modifiers + known);
  return didYouMean(respelled, candidates) || '; put a space between keys, or use "I type" for text';
}

const CONTROL_NAMES: Record<string, string> = { "\x7f": "DEL", "\x1b": "ESC", "\n": "LFD", "\r": "RET", "\t": "TAB" };

/** The manual's name for a control character. */
export function controlName(character: string): string {
  return CONTROL_NAMES[character] ?? `C-${letterOf(character)}`;
}

function letterOf(control: string): string {
  return String.fromCharCode(control.charCodeAt(0) + "@".charCodeAt(0)).toLowerCase();
}

/** An application that turns on the keypad mode gets the other form of the cursor keys. */
export function inApplicationMode(bytes: Buffer): Buffer {
  const isCursorKey = bytes.length === 3 && bytes[0] === 0x1b && /^\[[A-DHF]$/.test(bytes.toString("latin1", 1));
  return isCursorKey ? Buffer.from(`\x1bO${bytes.toString("latin1", 2)}`) : bytes;
}

/** Keys as an init file writes them between quotes. */
export function keySequence(names: readonly string[]): string {
  const text = Buffer.concat(names.map((name) => parseKey(name).bytes)).toString();
  return text.replace(/[\p{Cc}"\\]/gu, (character) => {
    if (character === "\x1b") return "\\e";
    if (character === '"' || character === "\\") return `\\${character}`;
    const code = character.charCodeAt(0);
    const isControlLetter = /[\x01-\x1a]/.test(character);
    return isControlLetter ? `\\C-${letterOf(character)}` : `\\${code.toString(8).padStart(3, "0")}`;
  });
}
