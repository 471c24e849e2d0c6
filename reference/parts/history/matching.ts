import type { Bytes } from "../../text/bytes";
import type { Charset } from "../../text/charset";

/** Gives where a line matches, or -1. */
export type Matcher = (text: Bytes) => number;

export interface Match {
  position: number;
  text: Bytes;
  offset: number;
}

/** Gives text as a search compares it, with every byte at the offset that it had. */
export type Fold = (text: Bytes) => Bytes;

/** Leaves out the few letters whose two cases differ in length. */
export function caseFold(charset: Charset): Fold {
  const lower = (character: Bytes): Bytes => {
    const small = charset.lower(character);
    return small.length === character.length ? small : character;
  };
  return (text) => text.replace(/[A-Z\x80-\xff]+/g, (run) => charset.split(run).map(lower).join(""));
}

/** Looks for plain text: its last occurrence when going back, its first when going forward. A leading `^` anchors it. */
export function textMatcher(string: Bytes, direction: number, fold?: Fold): Matcher {
  if (fold) {
    const matches = textMatcher(fold(string), direction);
    return (text) => matches(fold(text));
  }
  if (string.startsWith("^")) return (text) => (string.length > 1 && text.startsWith(string.slice(1)) ? 0 : -1);
  return (text) => (direction < 0 ? text.lastIndexOf(string) : text.indexOf(string));
}

/** Looks for a shell pattern. The stretches between stars are found in turn, so no pattern takes long. */
export function patternMatcher(pattern: Bytes): Matcher {
  const isAnchored = pattern.startsWith("^");
  const tokens = pattern.slice(isAnchored ? 1 : 0).match(/\\[^]|\[[!^]?\]?[^\]]*\]|[^]/g) ?? [];
  const sources = tokens.map(tokenSource).join("").split("*");
  const stretches = sources.map((source, index) => compile(source, index === 0 && isAnchored ? "y" : "g"));
  return (text) => {
    let position = 0;
    for (const stretch of stretches) {
      stretch.lastIndex = position;
      if (!stretch.test(text)) return -1;
      position = stretch.lastIndex;
    }
    return 0;
  };
}

const literal = (text: Bytes): string =>
  text.replace(/[^-]/gs, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`);

function tokenSource(token: Bytes): string {
  if (token === "*") return token;
  if (token === "?") return "[^](?:[\\x80-\\xbf]{0,3})";
  if (token.length < 3) return literal(token.slice(-1));
  const isNegated = /^\[[!^]./s.test(token.slice(0, -1));
  return `[${isNegated ? "^" : ""}${literal(token.slice(isNegated ? 2 : 1, -1))}]`;
}

function compile(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, flags);
  } catch {
    // A range that runs backward matches nothing.
    return /(?!)/g;
  }
}

/** The nearest entry beyond `from` that matches. */
export function findEntry(
  entries: readonly { text: Bytes }[],
  from: number,
  direction: number,
  matches: Matcher,
): Match | undefined {
  if (from + direction > entries.length) return undefined;
  const first = direction < 0 ? Math.min(from + direction, entries.length - 1) : from + direction;
  for (let position = first, entry; (entry = entries[position]); position += direction) {
    const offset = matches(entry.text);
    if (offset >= 0) return { position, text: entry.text, offset };
  }
  return undefined;
}
