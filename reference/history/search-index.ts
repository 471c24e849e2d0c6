import type { Bytes } from "../text/bytes";

const BLOCK = 256;

/** The entries' texts joined in blocks, so that a search passes over a whole block with one native scan. */
export class SearchIndex {
  private readonly blocks: Bytes[] = [];
  /** How many entries have been dropped from the start of the history. */
  private dropped = 0;

  constructor(private readonly entries: readonly { text: Bytes }[]) {}

  /** To be called when the entry at a position has been added or changed. */
  update(position: number): void {
    const block = this.blockOf(position);
    const end = (block + 1) * BLOCK - this.dropped;
    if (end > this.entries.length) return;
    const texts = this.entries.slice(Math.max(0, end - BLOCK), end).map(({ text }) => text);
    this.blocks[block] = texts.join("\0");
  }

  drop(count: number): void {
    const first = this.blockOf(0);
    this.dropped += count;
    this.blocks.fill("", first, this.blockOf(0));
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
    return Math.floor((position + this.dropped) / BLOCK);
  }
}
