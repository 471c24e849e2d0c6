import { isMeta, type Bytes } from "../../text/bytes";
import type { Charset } from "../../text/charset";

const UNFINISHED = /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;

/** Holds the first bytes of a typed character until the others come. */
export class CharacterAssembler {
  private held: Bytes = "";

  constructor(private readonly keepsUnfinished = false) {}

  /** Gives the characters that these keys complete. An ASCII key does away with an unfinished one, unless those are kept. */
  take(keys: Bytes, { isUtf8 }: Charset): Bytes {
    const text = this.keepsUnfinished || isMeta(keys.charAt(0)) ? this.held + keys : keys;
    this.held = (isUtf8 && UNFINISHED.exec(text.slice(-3))?.[0]) || "";
    return text.slice(0, text.length - this.held.length);
  }
}
