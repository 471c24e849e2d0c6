import type { Bytes } from "../../text/bytes";
import type { Match } from "./matching";

/** A search that goes on from one call to the next: what it looks for, and the entry that it got to. */
export class Search {
  private lastFound: Bytes | undefined;

  constructor(
    readonly string: Bytes,
    private place: number,
  ) {}

  get position(): number {
    return this.place;
  }

  /** Moves to a match. Says whether its text differs from that of the match before. */
  advanceTo({ position, text }: Match): boolean {
    const isNew = text !== this.lastFound;
    this.place = position;
    this.lastFound = text;
    return isNew;
  }
}

/** Where a run of yank-last-arg has got to. */
export interface ArgumentYank {
  readonly word: number | "last";
  /** How many entries before the previous one it is at. */
  readonly skip: number;
  readonly direction: number;
  readonly didInsert: boolean;
}

/** What the commands that look through the history remember from one call to the next. */
export class SearchMemory {
  private incrementalString: Bytes | undefined;
  private nonIncrementalSearch: Search | undefined;
  private prefixSearch = new Search("", 0);
  private argumentYank: ArgumentYank | undefined;

  /** The string of the last incremental search. */
  get incremental(): Bytes | undefined {
    return this.incrementalString;
  }

  get nonIncremental(): Search | undefined {
    return this.nonIncrementalSearch;
  }

  /** The last search for the text before point. */
  get prefix(): Search {
    return this.prefixSearch;
  }

  get lastArgument(): ArgumentYank | undefined {
    return this.argumentYank;
  }

  noteIncremental(string: Bytes): void {
    this.incrementalString = string;
  }

  startNonIncremental(string: Bytes, position: number): void {
    this.nonIncrementalSearch = new Search(string, position);
  }

  startPrefix(string: Bytes, position: number): void {
    this.prefixSearch = new Search(string, position);
  }

  noteLastArgument(yank: ArgumentYank): void {
    this.argumentYank = yank;
  }
}
