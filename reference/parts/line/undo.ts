import type { Bytes } from "../../text/bytes";

export type Change =
  | { kind: "insert"; start: number; end: number }
  | { kind: "delete"; start: number; text: Bytes }
  | { kind: "group-start" | "group-end" };

/** The changes made to one line, newest first. Each history entry keeps a list of its own. */
export type UndoList = { change: Change; earlier: UndoList } | undefined;
