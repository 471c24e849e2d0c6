import { eastAsianWidth } from "get-east-asian-width";
import { decode, type Bytes, type Key } from "./bytes";
import type { Encoding } from "./encoding";

// Built on first use: compiling Unicode classes would slow every start.
let zeroWidth: RegExp | undefined;
let alphanumeric: RegExp | undefined;
let cased: RegExp | undefined;

/** The languages in which the capital of i has a dot, and the small letter of I has none. */
const TURKIC = ["az", "crh", "ku", "tr"];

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
  readonly isUtf8: boolean;
  private readonly isTurkic: boolean;

  constructor(
    private readonly encoding: Encoding,
    language = "",
  ) {
    this.isUtf8 = encoding.isUtf8;
    this.isTurkic = TURKIC.includes(language);
  }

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
    // Marks that start the line have nothing before them, and go with the character after them.
    if (position === 0) position = this.afterMarks(text, position);
    return this.afterMarks(text, position + this.at(text, position).length);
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
    zeroWidth ??= new RegExp("^(?![\\xad\\u0600-\\u0605])[\\p{Mn}\\p{Me}\\p{Cf}\\u1160-\\u11ff\\ud7b0-\\ud7fb]", "u");
    return zeroWidth.test(decoded) ? 0 : eastAsianWidth(decoded.codePointAt(0) ?? 0);
  }

  /** Whether the character at `index` is a letter or a digit. */
  isAlphanumeric(text: Bytes, index: number): boolean {
    const character = this.at(text, index);
    if (character < "\x80") return /[A-Za-z0-9]/.test(character);
    return (alphanumeric ??= new RegExp("[\\p{Alphabetic}\\p{Nd}]", "u")).test(this.encoding.decode(character));
  }

  /** Whether it is a small letter or a capital, even one with no counterpart. */
  hasCase(character: Bytes): boolean {
    if (character < "\x80") return /[A-Za-z]/.test(character);
    return (cased ??= new RegExp("\\p{Cased}", "u")).test(this.encoding.decode(character));
  }

  readonly upper = (character: Bytes): Bytes =>
    this.convert(character, (letter) => (this.isTurkic && letter === "i" ? "İ" : capitalOf(letter)));

  readonly lower = (character: Bytes): Bytes =>
    this.convert(character, (letter) => (this.isTurkic && letter === "I" ? "ı" : smallLetterOf(letter)));

  /** A character only ever becomes one other, and one that the encoding has: "ß" has no capital. */
  private convert(character: Bytes, change: (letter: string) => string): Bytes {
    const letter = character < "\x80" ? character : this.encoding.decode(character);
    const changed = change(letter);
    if (changed === letter || [...changed].length > 1) return character;
    return changed < "\x80" ? changed : (this.encoding.encode(changed) ?? character);
  }

  private afterMarks(text: Bytes, index: number): number {
    let position = index;
    while (position < text.length && this.isMark(text, position)) position += this.at(text, position).length;
    return position;
  }

  private isMark(text: Bytes, index: number): boolean {
    return text.charCodeAt(index) >= 0xcc && this.width(this.at(text, index)) === 0;
  }
}

/** Where JavaScript gives two capitals, as for "ᾳ", there may be one with the same accents. */
function capitalOf(letter: string): string {
  const capital = letter.toUpperCase();
  if (capital.length === letter.length) return capital;
  const [base = "", ...accents] = letter.normalize("NFD");
  return (base.toUpperCase() + accents.join("")).normalize("NFC");
}

/** JavaScript keeps the dot of "İ" as a mark of its own. */
function smallLetterOf(letter: string): string {
  return letter === "İ" ? "i" : letter.toLowerCase();
}
