import { isUtf8 } from "node:buffer";

// An asciicast holds text, and players refuse lone surrogates. So a byte that is not UTF-8 is stored as the private-use
// character U+10FF00 plus the byte, and a real character of that range is stored byte by byte.
const BYTE_BASE = 0x10ff00;
const STORED_BYTE = /([\u{10ff80}-\u{10ffff}])/u;
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const UNFINISHED = /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;

/** Well-formed text from which `textToBytes` gets exactly these bytes back. */
export function bytesToText(bytes: Buffer): string {
  if (isUtf8(bytes) && !STORED_BYTE.test(bytes.toString())) return bytes.toString();
  return bytes.toString("latin1").replace(HIGH_BYTES, (sequence) => {
    const raw = Buffer.from(sequence, "latin1");
    if (isUtf8(raw) && !STORED_BYTE.test(raw.toString())) return raw.toString();
    return String.fromCodePoint(...[...raw].map((byte) => BYTE_BASE + byte));
  });
}

export function textToBytes(text: string): Buffer {
  const parts = text.split(STORED_BYTE);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of((part.codePointAt(0) ?? 0) - BYTE_BASE) : Buffer.from(part))),
  );
}

/** How many bytes at the end are the start of a character whose rest is still to come. */
export function unfinishedLength(bytes: Buffer): number {
  return UNFINISHED.exec(bytes.subarray(-3).toString("latin1"))?.[0].length ?? 0;
}
