import type { Bytes } from "../../text/bytes";

const BLOCK = 256;

/** The entries' texts joined in blocks, so that a search passes over a whole block with one native scan. */
export class SearchIndex {
  private readonly blocks: Bytes[] = [];

  /** Blocks go by the entries' numbers, which stay the same when older entries are dropped. */
  constructor(
    private readonly entries: readonly { text: Bytes }[],
    private readonly firstNumber: () => number,
  ) {}

  /** To be called when the entry at a position has been added or changed. */
  update(position: number): void {
    const block = this.blockOf(position);
    const end = (block + 1) * BLOCK - this.firstNumber();
    if (end > this.entries.length) return;
    const texts = this.entries.slice(Math.max(0, end - BLOCK), end).map(({ text }) => text);
    this.blocks[block] = texts.join("\0");
  }

  /** Frees the blocks of the oldest entries, which have just been dropped. */
  release(count: number): void {
    if (count > 0) this.blocks.fill("", this.blockOf(-count), this.blockOf(0));
  }

  /** To be called when the entries have been given other numbers. */
  rebuild(): void {
    this.blocks.length = 0;
    for (let position = 0; position < this.entries.length; position += BLOCK) this.update(position);
  }

  /** How far a search can go from a position without passing the string. It stops a block short of either end. */
  skip(string: Bytes, from: number, direction: number): number {
    let position = from;
    while (this.blockOf(position) !== this.blockOf(position + direction)) {
      const next = position + direction * BLOCK;
      if (next < BLOCK || next >= this.entries.length - BLOCK) break;
      if (this.blocks[this.blockOf(next)]?.includes(string) !== false) break;
      position = next;
    }
    return position;
  }

  private blockOf(position: number): number {
    return Math.floor((position + this.firstNumber()) / BLOCK);
  }
}
