// What the library and the headless editor both offer.

export interface CommonOptions {
  /** The name that `$if` tests in an init file. The default is "other". */
  name?: string;
  /** Whether an accepted line goes into the history. By default all but blank lines do. */
  keepInHistory?: (line: string) => boolean;
  /** Gives what the word could be replaced with. Without this function, or when it gives nothing, file names are completed. */
  complete?: (request: CompletionRequest) => readonly string[] | undefined | PromiseLike<readonly string[] | undefined>;
  /** The characters that end the word to be completed. The default is blanks and ``"\'`@$><=;|&{(``. */
  wordBreaks?: string;
  /** What follows a completion at the end of the line, or a function that is given the completion. The default is a space. */
  completionSuffix?: string | ((completion: string) => string);
}

/** `word` is `line.slice(start, end)`, and the cursor is at `end`. */
export interface CompletionRequest {
  word: string;
  line: string;
  start: number;
  end: number;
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

export interface Customisable {
  /** Binds a key sequence, spelt as between an init file's quotes. Without a keymap it is bound in emacs mode and vi's insert mode. */
  bind(keys: string, action: string | { macro: string }, keymap?: KeymapName): void;
  /** Sets a variable, as an init file's `set` does. */
  set(variable: string, value: string | number | boolean): void;
  /** Adds a command, which `bind` and the init file can then name. */
  defineCommand(name: string, command: Command): void;
}
