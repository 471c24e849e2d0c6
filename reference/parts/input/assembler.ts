import { isMeta, type Bytes } from "../../text/bytes";
import type { Charset } from "../../text/charset";

const UNFINISHED = /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;

/** The first bytes of a UTF-8 character, if the text ends before that does. */
export function unfinishedCharacter(text: Bytes): Bytes {
  return UNFINISHED.exec(text.slice(-3))?.[0] ?? "";
}

/** Holds the first bytes of a typed character until the others come. */
export class CharacterAssembler {
  private held: Bytes = "";

  constructor(private readonly keepsUnfinished = false) {}

  /** Gives the characters that these keys complete. An ASCII key does away with an unfinished one, unless those are kept. */
  take(keys: Bytes, { isUtf8 }: Charset): Bytes {
    const text = this.keepsUnfinished || isMeta(keys.charAt(0)) ? this.held + keys : keys;
    this.held = isUtf8 ? unfinishedCharacter(text) : "";
    return text.slice(0, text.length - this.held.length);
  }
}
