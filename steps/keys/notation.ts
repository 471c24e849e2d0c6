import { controlName, sentBy } from "./keys";

/**
 * Turns the brace notation of scenario text into bytes: `{TAB}` and `{C-a}` are keys, `{xE9}` is one byte.
 * Any other braces are plain text.
 */
export function toBytes(text: string): Buffer {
  if (!text.includes("{")) return Buffer.from(text);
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

/** Bytes in the brace notation, spelt so that any step's string can hold them and reads them back unchanged. */
export function spell(bytes: Buffer): string {
  const parts = bytes.toString("latin1").split(/\{(?=[^{}\s]{2,}\})(?!(?:home|work|inputrc)\})/);
  return parts
    .map((part) => toNotation(Buffer.from(part, "latin1")))
    .join("{x7B}")
    .replace(/\\(?=["']|$)/g, "{Backslash}");
}

/** Whether a step's string can hold this text as it stands. A backslash would escape a quote that follows it. */
export function isQuotable(text: string): boolean {
  return !/\\(["']|$)|[\p{Cc}\u2028\u2029]/u.test(text);
}
