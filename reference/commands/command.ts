import type { Editor } from "../editor";
import type { Task } from "../task";
import type { Key } from "../text/bytes";

/** How a command was called. */
export interface Call {
  /** The numeric argument, with its sign; 1 when there is none. */
  count: number;
  isExplicit: boolean;
  /** The last key of the sequence. */
  key: Key;
}

/** A command that reads more keys, or waits, is a generator. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
export type Command = (editor: Editor, call: Call) => Task | void;
export type Commands = Readonly<Record<string, Command>>;
