import type { Bytes } from "../text/bytes";

/** The part of the prompt that shares a row with the line. */
export class Prompt {
  lastRow: Bytes = "";
  /** Shown in its place while an argument or a search string is read. */
  message: Bytes | undefined;
}
