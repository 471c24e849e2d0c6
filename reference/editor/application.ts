import type { Bytes } from "../text/bytes";

/** The word that is to be completed. Positions count bytes. */
export interface CompletionRequest {
  word: Bytes;
  line: Bytes;
  start: number;
  end: number;
}

/** What the program that embeds the editor brings to it. */
export interface Application {
  /** The name that `$if` tests. */
  name: Bytes;
  /** Read in place of the usual init file; false for none. */
  initFile?: Bytes | false;
  /** Gives the word's completions. Without it, or when it gives nothing, file names are completed. */
  complete?(request: CompletionRequest): Bytes[] | undefined | Promise<Bytes[] | undefined>;
  /** The characters that end the word to be completed, in place of the usual ones. */
  wordBreaks?: readonly Bytes[];
  /** What follows a whole match at the end of the line, in place of a space. */
  suffixFor?(match: Bytes): Bytes;
  /** Makes each character of typeahead a command of its own, as if it had been typed slowly. */
  typesSingly?: boolean;
}
