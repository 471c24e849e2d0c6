/**
 * Text as the terminal sends it: each character of the string is one byte. The meta variables and the C locale need
 * bytes, and a string keeps slicing and searching cheap.
 */
export type Bytes = string;

/** One byte of input. */
export type Key = string;

export const ESC = "\x1b";
export const DEL = "\x7f";

/** The bits of a key that Control leaves. */
export const CONTROL_BITS = 0x1f;
const META_BIT = 0x80;

const BEYOND_ASCII = /[^\0-\x7f]/;
/** How many arguments a call can safely take. */
const CODES_PER_CALL = 8192;
const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function encode(text: string): Bytes {
  return BEYOND_ASCII.test(text) ? fromCodes(encoder.encode(text)) : text;
}

export function decode(bytes: Bytes): string {
  return BEYOND_ASCII.test(bytes) ? decoder.decode(toCodes(bytes)) : bytes;
}

export function fromCodes(codes: Uint8Array): Bytes {
  let bytes = "";
  for (let start = 0; start < codes.length; start += CODES_PER_CALL) {
    bytes += Reflect.apply(String.fromCharCode, undefined, codes.subarray(start, start + CODES_PER_CALL)) as Bytes;
  }
  return bytes;
}

export function toCodes(bytes: Bytes): Uint8Array {
  const codes = new Uint8Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) codes[index] = bytes.charCodeAt(index);
  return codes;
}

export function control(key: Key): Key {
  return key === "?" ? DEL : String.fromCharCode(key.charCodeAt(0) & CONTROL_BITS);
}

export function isControl(key: Key): boolean {
  return key < " " || key === DEL;
}

export function isMeta(key: Key): boolean {
  return key >= "\x80";
}

export function withMeta(key: Key): Key {
  return String.fromCharCode(key.charCodeAt(0) | META_BIT);
}

export function withoutMeta(key: Key): Key {
  return String.fromCharCode(key.charCodeAt(0) & ~META_BIT);
}

export function isBlank(key: Key | undefined): boolean {
  return key === " " || key === "\t";
}

export function isDigit(key: Key | undefined): boolean {
  return key !== undefined && key >= "0" && key <= "9";
}

export function isCapital(key: Key): boolean {
  return key >= "A" && key <= "Z";
}

/** A control character as it is shown, such as `^A`. One bit tells it from that letter. */
export function caretNotation(key: Key): Bytes {
  return `^${String.fromCharCode(key.charCodeAt(0) ^ 0x40)}`;
}

export function octal(key: Key): Bytes {
  return `\\${key.charCodeAt(0).toString(8).padStart(3, "0")}`;
}

/** Lower case for ASCII letters only, which leaves the bytes of other characters whole. */
export function foldAscii(bytes: Bytes): Bytes {
  return bytes.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function compareBytes(a: Bytes, b: Bytes): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Every byte from this one up. */
export function keysFrom(first: Key): Key[] {
  const keys: Key[] = [];
  for (let code = first.charCodeAt(0); code <= 0xff; code++) keys.push(String.fromCharCode(code));
  return keys;
}
