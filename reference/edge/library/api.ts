import type { Readable, Writable } from "node:stream";
import type { CommonOptions, Customisable, History } from "../embedding/api";

export interface EditorOptions extends CommonOptions {
  /** The default is `process.stdin`. */
  input?: Readable;
  /** The default is `process.stdout`. Its `columns`, `rows` and "resize" events are used if it has them. */
  output?: Writable;
  /** Whether the streams lead to a terminal. If not, lines are read as they come, with no prompt or editing. The default is whether both are TTYs. */
  terminal?: boolean;
  /** The release of Readline to behave as. The default is "8.2". */
  edition?: "8.2" | "8.3";
  /** The init file, or false for none. The default is `INPUTRC`, then `~/.inputrc`, then `/etc/inputrc`. */
  initFile?: string | false;
  /** Where `TERM`, `HOME`, `INPUTRC`, `LS_COLORS` and the locale come from. The default is `process.env`. */
  env?: Record<string, string | undefined>;
  /** The history is read from this file, and each new entry is appended to it. A leading `~` is the home. */
  historyFile?: string;
  /** When the file has a tenth more entries than this, it is cut down to the newest. By default it is never cut. */
  historyFileLimit?: number;
  /** With this, C-c gives up the line and sends no signal. It is called, and then the read goes on with an empty line. */
  onInterrupt?: () => void;
  /** Called for C-c, C-z and C-\. By default the signal is sent, as the terminal would send it, if the terminal is this process's own. */
  onSignal?: (signal: NodeJS.Signals) => void;
  /** Called for a bad line in the init file, and for trouble with the history file. By default the message is printed. */
  onWarning?: (message: string) => void;
}

export interface ReadOptions {
  /** Gives the line up, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** What the line starts with. The cursor is at its end. */
  text?: string;
  /** Shows nothing of the line, and keeps it from the history, the kill ring, completion and the application's commands. */
  secret?: boolean;
}

export interface LineEditor extends Customisable {
  readonly history: History;
  /** Gives the accepted line, or undefined at the end of input. In the prompt, bytes 1 and 2 bracket invisible text; colour sequences need none. */
  readLine(prompt?: string, options?: ReadOptions): Promise<string | undefined>;
  /** Reads lines until the input ends. A function is asked for each prompt. */
  lines(prompt?: string | (() => string), options?: ReadOptions): AsyncGenerator<string, void>;
  /** Writes the text and a newline, above the prompt if a line is being read. */
  print(text: string): void;
  /** Changes the prompt of the read in hand. Between reads it does nothing. */
  setPrompt(prompt: string): void;
  /** Makes the read in hand, and every later one, give undefined. The streams stay open. */
  close(): void;
}
