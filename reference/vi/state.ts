import type { Bytes, Key } from "../text/bytes";

/** The keys of command mode whose commands a full stop repeats. */
const CHANGES = "_*\\AaIiCcDdPpYyRrSsXx~";

/** What vi mode remembers. */
export class ViState {
  /** The last change: its key and count, the motion of its operator, the character of its `r` and what was typed. */
  change = { key: "i", count: 1 };
  motion: Key = "";
  replacement: Bytes = "";
  insertion: Bytes = "";
  isRepeating = false;
  /** The last `f`, `F`, `t` or `T`. */
  search: { key: Key; character: Bytes } | undefined;
  readonly marks = new Map<Key, number>();
  /** The key that started the latest insertion. */
  insertionKey: Key = "i";
  /** How many characters have been typed over. */
  overstruck = 0;
  hasLeftInsertMode = false;

  startLine(): void {
    this.marks.clear();
    if (!CHANGES.includes(this.change.key)) this.change = { key: "i", count: 1 };
    this.insertionKey = "i";
    this.overstruck = 0;
    this.hasLeftInsertMode = false;
  }

  noteCommand(keys: Bytes, count: number): void {
    if (keys.length === 1 && CHANGES.includes(keys)) this.change = { key: keys, count };
  }
}
