import type { Bytes } from "../../text/bytes";

export type FileKind = "file" | "directory" | "link" | "pipe" | "socket" | "block" | "character";

export interface FileInfo {
  kind: FileKind;
  mode: number;
  links: number;
}

/** All that the editor asks of the machine. A question that cannot be answered gives nothing. */
export interface System {
  variable(name: string): Bytes | undefined;
  /** Gives at most `limit` bytes, and only of a plain file: a pipe or a terminal would be waited on for ever. */
  readFile(path: Bytes, limit: number): Bytes | undefined;
  /** The compiled descriptions of a terminal, in the order in which they are to be tried. */
  terminfoEntries(name: Bytes): Iterable<Bytes>;
  realPath(path: Bytes): Bytes | undefined;
  listDirectory(path: Bytes): Bytes[] | undefined;
  inspect(path: Bytes, followLinks: boolean): FileInfo | undefined;
  /** Home directories by user name. */
  users(): Map<Bytes, Bytes>;
}
