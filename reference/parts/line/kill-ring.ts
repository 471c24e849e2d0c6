import type { Bytes } from "../../text/bytes";

const CAPACITY = 10;

export class KillRing {
  private readonly entries: Bytes[] = [];
  private index = 0;
  private previousCommandKilled = false;
  private thisCommandKilled = false;

  get top(): Bytes | undefined {
    return this.entries[this.index];
  }

  /** Saves killed text: before, after or instead of the previous command's kill, or else as a new entry. */
  save(text: Bytes, side: "before" | "after" | "instead"): void {
    const previous = this.previousCommandKilled || this.thisCommandKilled ? (this.entries.pop() ?? "") : "";
    const latest = side === "instead" ? "" : previous;
    this.entries.push(side === "before" ? text + latest : latest + text);
    if (this.entries.length > CAPACITY) this.entries.shift();
    this.index = this.entries.length - 1;
    this.thisCommandKilled = true;
  }

  /** Makes the next kill join the latest entry, even if this command has saved nothing. */
  countAsKill(): void {
    this.thisCommandKilled = true;
  }

  rotate(): void {
    this.index = (this.index || this.entries.length) - 1;
  }

  endCommand(): void {
    this.previousCommandKilled = this.thisCommandKilled;
    this.thisCommandKilled = false;
  }
}
