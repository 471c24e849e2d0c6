import { unfinishedCharacter } from "../../parts/input/assembler";
import { PASTE_START } from "../../parts/input/input";
import { encode, ESC, fromCodes, type Bytes, type Key } from "../../text/bytes";

const HIGH_SURROGATE = /[\ud800-\udbff]$/;

/**
 * What has been fed, and not yet taken by the editor. A terminal sends a key in one piece, and some commands count on
 * that. So an end that may be the first part of a key is held back until more comes, or until it is released.
 */
export class FedKeys {
  private ready: Bytes = "";
  private held: Bytes = "";
  /** The first half of a character that takes two places in a string. */
  private half = "";

  get isHolding(): boolean {
    return this.held !== "" || this.half !== "";
  }

  /** The first byte that is held back, or "". */
  get firstHeld(): Key {
    return this.held.charAt(0);
  }

  add(keys: string | Uint8Array): void {
    const bytes = this.held + (typeof keys === "string" ? this.encodeWhole(keys) : fromCodes(keys));
    let end = bytes.length - (unfinishedEscape(bytes) || unfinishedCharacter(bytes)).length;
    // An ESC before that must not seem to be the last byte.
    while (bytes[end - 1] === ESC) end--;
    this.ready += bytes.slice(0, end);
    this.held = bytes.slice(end);
  }

  releaseFirst(): void {
    this.ready += this.firstHeld;
    this.held = this.held.slice(1);
  }

  release(): void {
    this.ready += this.held + encode(this.half);
    this.held = "";
    this.half = "";
  }

  take(): Bytes {
    const { ready } = this;
    this.ready = "";
    return ready;
  }

  clear(): void {
    this.release();
    this.take();
  }

  private encodeWhole(keys: string): Bytes {
    const text = this.half + keys;
    this.half = HIGH_SURROGATE.exec(text.slice(-1))?.[0] ?? "";
    return encode(text.slice(0, text.length - this.half.length));
  }
}

/** Commands look ahead no further than for the start of a paste, and every other escape sequence begins as that does. */
function unfinishedEscape(bytes: Bytes): Bytes {
  const end = bytes.slice(1 - PASTE_START.length);
  const sequence = end.slice(Math.max(0, end.lastIndexOf(ESC)));
  return PASTE_START.startsWith(sequence) ? sequence : "";
}
