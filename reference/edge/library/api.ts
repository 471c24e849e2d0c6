import type { Readable, Writable } from "node:stream";

export interface EditorOptions {
  /** The default is `process.stdin`. */
  input?: Readable;
  /** The default is `process.stdout`. Its `columns`, `rows` and "resize" events are used if it has them. */
  output?: Writable;
  /** Whether the streams lead to a terminal. If not, lines are read as they come, with no prompt or editing. The default is whether both are TTYs. */
  terminal?: boolean;
  /** The name that `$if` tests in an init file. The default is "other". */
  name?: string;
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
  /** Whether an accepted line goes into the history. By default all but blank lines do. */
  keepInHistory?: (line: string) => boolean;
  /** Gives what the word could be replaced with. Without this function, or when it gives nothing, file names are completed. */
  complete?: (request: CompletionRequest) => readonly string[] | undefined | PromiseLike<readonly string[] | undefined>;
  /** The characters that end the word to be completed. The default is blanks and ``"\'`@$><=;|&{(``. */
  wordBreaks?: string;
  /** What follows a completion at the end of the line, or a function that is given the completion. The default is a space. */
  completionSuffix?: string | ((completion: string) => string);
  /** With this, C-c gives up the line and sends no signal. It is called, and then the read goes on with an empty line. */
  onInterrupt?: () => void;
  /** Called for C-c, C-z and C-\. By default the signal is sent, as the terminal would send it, if the terminal is this process's own. */
  onSignal?: (signal: NodeJS.Signals) => void;
  /** Called for a bad line in the init file, and for trouble with the history file. By default the message is printed. */
  onWarning?: (message: string) => void;
}

/** `word` is `line.slice(start, end)`, and the cursor is at `end`. */
export interface CompletionRequest {
  word: string;
  line: string;
  start: number;
  end: number;
}

export interface ReadOptions {
  /** Gives the line up, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** What the line starts with. The cursor is at its end. */
  text?: string;
  /** Shows nothing of the line, and keeps it from the history, the kill ring, completion and the application's commands. */
  secret?: boolean;
}

export interface History {
  /** The entries, oldest first. */
  entries(): string[];
  /** Adds an entry, to the history file too. */
  add(line: string): void;
  /** Removes the entry at an index of `entries()`, from the history file too. A negative index counts from the end. */
  remove(index: number): void;
  /** Removes every entry, and empties the history file. */
  clear(): void;
}

export type KeymapName = "emacs" | "vi-insert" | "vi-command";

/** The line, as a command sees it. Positions are indexes into `text`. All that one command changes is one step of undo. */
export interface CommandContext {
  readonly text: string;
  /** The cursor's position. */
  point: number;
  /** The numeric argument; 1 if there is none. */
  readonly count: number;
  /** Inserts at the cursor, and moves past the new text. */
  insert(text: string): void;
  /** Replaces a range, and moves past the new text. */
  replace(start: number, end: number, text: string): void;
  /** Accepts the line once the command ends. */
  accept(): void;
  ring(): void;
  /** Restores the terminal while the action runs, as for a child process, and then draws the line again. */
  withTerminal<Result>(action: () => Result | PromiseLike<Result>): Promise<Result>;
}

/** Keys that are typed while a promise is pending wait for it. */
export type Command = (context: CommandContext) => unknown;

export interface LineEditor {
  readonly history: History;
  /** Gives the accepted line, or undefined at the end of input. In the prompt, bytes 1 and 2 bracket invisible text; colour sequences need none. */
  readLine(prompt?: string, options?: ReadOptions): Promise<string | undefined>;
  /** Reads lines until the input ends. A function is asked for each prompt. */
  lines(prompt?: string | (() => string), options?: ReadOptions): AsyncGenerator<string, void>;
  /** Binds a key sequence, spelt as between an init file's quotes. Without a keymap it is bound in emacs mode and vi's insert mode. */
  bind(keys: string, action: string | { macro: string }, keymap?: KeymapName): void;
  /** Sets a variable, as an init file's `set` does. */
  set(variable: string, value: string | number | boolean): void;
  /** Adds a command, which `bind` and the init file can then name. */
  defineCommand(name: string, command: Command): void;
  /** Writes the text and a newline, above the prompt if a line is being read. */
  print(text: string): void;
  /** Changes the prompt of the read in hand. Between reads it does nothing. */
  setPrompt(prompt: string): void;
  /** Makes the read in hand, and every later one, give undefined. The streams stay open. */
  close(): void;
}
