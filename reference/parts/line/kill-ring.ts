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

  /** Saves killed text: on the given side of the previous command's kill, or else as a new entry. */
  save(text: Bytes, side: "before" | "after" | "alone"): void {
    const joins = side !== "alone" && (this.previousCommandKilled || this.thisCommandKilled);
    const latest = joins ? (this.entries.pop() ?? "") : "";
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
