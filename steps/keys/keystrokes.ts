// Keys as they lie on a US keyboard. An extended protocol tells apart many that otherwise send the same bytes.
import { FUNCTION_KEY_NAMES, type Modifiers } from "./function-keys";
import { characterNamed, parseKey, sentBy, splitModifiers, type Key } from "./keys";

export interface Keystroke extends Modifiers {
  /** The character on the key with Shift applied, or the name of a function key. */
  key: string;
}

const UNSHIFTED = "`1234567890-=[]\\;',./";
const SHIFTED = '~!@#$%^&*()_+{}|:"<>?';
/** The characters that are not printed and have a key of their own: RET, TAB, ESC and DEL. */
export const SPECIAL_CHARACTERS = ["\r", "\t", "\x1b", "\x7f"];
/** What xterm sends for Control and a character that has no control code of its own. Any other is sent unchanged. */
const BORROWED_CODES: Record<string, string> = {
  ...{ 2: "\0", 3: "\x1b", 4: "\x1c", 5: "\x1d", 6: "\x1e", 7: "\x1f", 8: "\x7f" },
  ...{ "`": "\0", "{": "\x1b", "|": "\x1c", "}": "\x1d", "~": "\x1e" },
};

export const isFunctionKey = ({ key }: Keystroke): boolean => FUNCTION_KEY_NAMES.includes(key);

/** What the same key types without Shift. */
export function unshifted(character: string): string {
  return UNSHIFTED[SHIFTED.indexOf(character)] ?? (/^[A-Z]$/.test(character) ? character.toLowerCase() : character);
}

/** The keys that are held for a name; nothing if it names none. */
export function keystrokeOf(name: string): Keystroke | undefined {
  const [prefix, base] = splitModifiers(name);
  const held = { shift: prefix.includes("S"), meta: prefix.includes("M"), control: prefix.includes("C") };
  if (base === "BackTab") return { ...held, key: "\t", shift: true };
  if (FUNCTION_KEY_NAMES.includes(base)) return { ...held, key: base };
  const character = characterNamed(base);
  return character === undefined ? undefined : keystrokeFor(character, held);
}

function keystrokeFor(character: string, held: Modifiers): Keystroke | undefined {
  if (character === " " || SPECIAL_CHARACTERS.includes(character)) return { ...held, key: character };
  if (character < " ") {
    const letter = character === "\0" ? " " : String.fromCharCode(character.charCodeAt(0) | 0x40);
    return keystrokeFor(letter, { ...held, control: true });
  }
  if (/^[a-z]$/i.test(character)) {
    // In the manual's notation C-A is C-a.
    const shift = held.shift || (!held.control && character !== unshifted(character));
    return { ...held, shift, key: shift ? character.toUpperCase() : character.toLowerCase() };
  }
  // What Shift makes of any other key depends on the keyboard, so a step names the character itself.
  if (held.shift || (held.control && character > "~")) return undefined;
  return { ...held, key: character, shift: SHIFTED.includes(character) };
}

/** The character that is sent with no extended protocol, Meta aside. */
export function plainlySentBy({ key, shift, control }: Keystroke): string {
  if (key === "\t" && shift) return parseKey("BackTab").bytes.toString();
  return control ? (sentBy(`C-${key}`) ?? BORROWED_CODES[key] ?? key) : key;
}

/** A key that can be pressed. One such as S-RET has, for its bytes, those that it shares with another. */
export function parsePress(name: string, term?: string): Key {
  const keystroke = sentBy(name, term) === undefined ? keystrokeOf(name) : undefined;
  if (!keystroke) return parseKey(name, term);
  return { name, bytes: Buffer.from((keystroke.meta ? "\x1b" : "") + plainlySentBy(keystroke)) };
}
