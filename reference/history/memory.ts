import type { Bytes } from "../text/bytes";

/** What the commands that look through the history remember from one call to the next. */
export class SearchMemory {
  /** The string of the last incremental search. */
  incremental: Bytes | undefined;
  /** The string of the last non-incremental search, and the entry that it got to. */
  nonIncremental: { string?: Bytes; position: number } = { position: 0 };
  /** A run of prefix or substring searches. */
  run: { string: Bytes; position: number; lastFound?: Bytes } = { string: "", position: 0 };
  /** A run of yank-last-arg. */
  lastArgument: { word: number | "last"; skip: number; direction: number; didInsert: boolean } | undefined;
}
