import { didYouMean } from "../spelling";
import { FUNCTION_KEY_NAMES, sentByFunctionKey, type Modifiers } from "./function-keys";

/** One key press: its name in the manual's notation, and what a terminal sends for it. */
export interface Key {
  name: string;
  bytes: Buffer;
}

export const DEFAULT_TERM = "xterm";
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

const KEY_NAMES = [...Object.keys(CHARACTERS), ...FUNCTION_KEY_NAMES];

/** Reads key names that spaces separate, such as `C-x C-u`. */
export function parseKeys(notation: string, parse: (name: string) => Key = parseKey): Key[] {
  const names = notation.split(" ").filter(Boolean);
  if (names.length === 0) throw new Error("no key is named; the space bar is SPC");
  return names.map((name) => parse(name));
}

export function parseKey(name: string, term?: string): Key {
  const sent = sentBy(name, term);
  if (sent === undefined) throw new Error(`there is no key "${name}"${hintFor(name)}`);
  return { name, bytes: Buffer.from(sent) };
}

/** What the named key sends on the terminal that `term` names, or nothing if there is no such key. */
export function sentBy(name: string, term = DEFAULT_TERM): string | undefined {
  const [prefix, base] = splitModifiers(name);
  const modifiers = { shift: prefix.includes("S"), meta: prefix.includes("M"), control: prefix.includes("C") };
  return sentByFunctionKey(base, modifiers, term) ?? sentByCharacter(base, modifiers);
}

export function characterNamed(name: string): string | undefined {
  if (Object.hasOwn(CHARACTERS, name)) return CHARACTERS[name];
  // Gherkin cannot end a string with one backslash, so two stand for it.
  if (name === "\\\\") return "\\";
  return [...name].length === 1 ? name : undefined;
}

function sentByCharacter(name: string, { shift, meta, control }: Modifiers): string | undefined {
  let sent = characterNamed(name);
  if (sent !== undefined && shift) sent = withShift(sent);
  if (sent !== undefined && control) sent = withControl(sent);
  return sent === undefined ? undefined : (meta ? "\x1b" : "") + sent;
}

export function splitModifiers(name: string): [string, string] {
  const modifiers = /^(?:[CMS]-(?=.))*/su.exec(name)?.[0] ?? "";
  return [modifiers, name.slice(modifiers.length)];
}

function withShift(character: string): string | undefined {
  if (character === "\t") return sentBy("BackTab");
  return /^[a-z]$/i.test(character) ? character.toUpperCase() : undefined;
}

function withControl(character: string): string | undefined {
  if (character === "?") return "\x7f";
  if (character === "\x7f") return "\b";
  if (character === "/") return "\x1f";
  return /^[ @-_a-z]$/.test(character) ? String.fromCharCode(character.charCodeAt(0) & 0x1f) : undefined;
}

function hintFor(name: string): string {
  const respelled = name
    .replace(/^\^(?=.)|\b(?:ctrl|control|c)[-+]/gi, "C-")
    .replace(/\b(?:alt|meta|m)[-+]/gi, "M-")
    .replace(/\b(?:shift|s)[-+]/gi, "S-");
  if (sentBy(respelled) !== undefined) return `; did you mean "${respelled}"?`;
  const [modifiers, base] = splitModifiers(respelled);
  if (characterNamed(base) !== undefined) return ": a terminal cannot send it as bytes of its own";
  const candidates = KEY_NAMES.map((known) => modifiers + known).filter((known) => sentBy(known) !== undefined);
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

export function isLoneEscape(bytes: Buffer): boolean {
  return bytes.length === 1 && bytes[0] === 0x1b;
}

export function isEscapeSequence(bytes: Buffer): boolean {
  return bytes.length > 1 && bytes[0] === 0x1b;
}
