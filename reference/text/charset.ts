import { eastAsianWidth } from "get-east-asian-width";
import { decode, encode, type Bytes, type Key } from "./bytes";

// Built on first use: compiling Unicode classes would slow every start.
let zeroWidth: RegExp | undefined;
let alphanumeric: RegExp | undefined;

/** How many bytes a UTF-8 sequence that starts with this one has. */
export function sequenceLength(lead: Key): number {
  if (lead < "\xc2" || lead > "\xf4") return 1;
  return lead < "\xe0" ? 2 : lead < "\xf0" ? 3 : 4;
}

export function isContinuation(key: Key | undefined): boolean {
  return key !== undefined && key >= "\x80" && key < "\xc0";
}

/** How bytes make characters: as UTF-8, or one each. A byte that is not part of a character counts as one. */
export class Charset {
  constructor(readonly isUtf8: boolean) {}

  /** The bytes of the character that starts at `index`; empty at the end. */
  at(text: Bytes, index: number): Bytes {
    const lead = text.charAt(index);
    if (lead < "\x80" || !this.isUtf8) return lead;
    const length = sequenceLength(lead);
    for (let offset = 1; offset < length; offset++) if (!isContinuation(text[index + offset])) return lead;
    return text.slice(index, index + length);
  }

  split(text: Bytes): Bytes[] {
    const characters: Bytes[] = [];
    for (let index = 0; index < text.length;) {
      const character = this.at(text, index);
      characters.push(character);
      index += character.length;
    }
    return characters;
  }

  /** The start of the character that the byte at `index` belongs to. */
  startOf(text: Bytes, index: number): number {
    let start = index;
    while (this.isUtf8 && start > 0 && index - start < 3 && isContinuation(text[start])) start--;
    return start + this.at(text, start).length > index ? start : index;
  }

  /** The position after the character at `index`. Marks that take no room go with the character before them. */
  next(text: Bytes, index: number): number {
    let position = this.startOf(text, index);
    if (position < text.length) position += this.at(text, position).length;
    while (position < text.length && this.isMark(text, position)) position += this.at(text, position).length;
    return position;
  }

  previous(text: Bytes, index: number): number {
    let position = index;
    do position = position > 0 ? this.startOf(text, position - 1) : 0;
    while (position > 0 && this.isMark(text, position));
    return position;
  }

  /** The columns that a printable character takes. */
  width(character: Bytes): number {
    if (character.length === 1) return 1;
    const decoded = decode(character);
    zeroWidth ??= new RegExp("^(?![\\xad\\u0600-\\u0605])[\\p{Mn}\\p{Me}\\p{Cf}\\u1160-\\u11ff]", "u");
    return zeroWidth.test(decoded) ? 0 : eastAsianWidth(decoded.codePointAt(0) ?? 0);
  }

  /** Whether the character at `index` is a letter or a digit. */
  isAlphanumeric(text: Bytes, index: number): boolean {
    const character = this.at(text, index);
    if (character.length <= 1) return /[A-Za-z0-9]/.test(character);
    return (alphanumeric ??= new RegExp("[\\p{Alphabetic}\\p{Nd}]", "u")).test(decode(character));
  }

  upper(character: Bytes): Bytes {
    return convert(character, (text) => text.toUpperCase());
  }

  lower(character: Bytes): Bytes {
    return convert(character, (text) => text.toLowerCase());
  }

  private isMark(text: Bytes, index: number): boolean {
    return text.charCodeAt(index) >= 0xcc && this.width(this.at(text, index)) === 0;
  }
}

/** A character only ever becomes one other: "ß" has no capital. */
function convert(character: Bytes, change: (text: string) => string): Bytes {
  if (character.length === 1) return character < "\x80" ? change(character) : character;
  const changed = change(decode(character));
  return [...changed].length === 1 ? encode(changed) : character;
}

export const UTF8 = new Charset(true);
export const SINGLE_BYTE = new Charset(false);
