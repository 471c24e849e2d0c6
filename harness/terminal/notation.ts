import { controlName, sentBy } from "./keys";

/**
 * Turns the brace notation of scenario text into bytes: `{TAB}` and `{C-a}` are keys, `{xE9}` is one byte.
 * Any other braces are plain text.
 */
export function toBytes(text: string): Buffer {
  const parts = text.split(/(\{[^{}\s]{2,}\})/).map((part, index) => {
    if (index % 2 === 0) return Buffer.from(part);
    const name = part.slice(1, -1);
    return /^x[0-9a-f]{2}$/i.test(name) ? Buffer.from(name.slice(1), "hex") : Buffer.from(sentBy(name) ?? part);
  });
  return Buffer.concat(parts);
}

// Each well-formed UTF-8 sequence of two bytes or more, or else one byte.
const CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[^]/g;

/** The inverse of `toBytes`: printable text, whatever the bytes. */
export function toNotation(bytes: Buffer): string {
  return bytes.toString("latin1").replace(CHARACTER, (sequence) => {
    if (sequence < " " || sequence === "\x7f") return `{${controlName(sequence)}}`;
    const raw = Buffer.from(sequence, "latin1");
    const text = raw.toString();
    if (Buffer.from(text).equals(raw) && !/\p{Cc}/u.test(text)) return text;
    return raw.toString("hex").toUpperCase().replace(/../g, "{x$&}");
  });
}
