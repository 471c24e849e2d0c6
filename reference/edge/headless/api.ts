import type { CommonOptions, Customisable, History, KeymapName } from "../embedding/api";

export interface HeadlessOptions extends CommonOptions {
  /** The release of Readline to behave as. The default is "8.2". */
  edition?: "2.0" | "6.1" | "7.0" | "8.2" | "8.3";
  /** The history to start with, oldest first. */
  history?: readonly string[];
  /** The text of an init file. It is read when the editor is first fed, or its mode is read or its text set. */
  initText?: string;
  /** Gives the text of the file that an `$include` names, or nothing. Without this function no file is included. */
  readInclude?: (path: string) => string | undefined;
  /** Gives the names in a folder, with a slash after each folder's, for when `complete` gives nothing. */
  listFolder?: (path: string) => readonly string[] | undefined;
  /** `TERM` (by default "xterm"), the locale (by default UTF-8) and `HOME`. The process's environment is not used. */
  env?: Record<string, string | undefined>;
  /** Called with each accepted line, when the next has begun. If it gives a promise, later keys wait for that. */
  onAccept?: (line: string) => unknown;
  /** Called for C-d on an empty line. The editor can go on. */
  onEnd?: () => void;
  /** With this, C-c gives up the line. It is called when the next has begun. */
  onInterrupt?: () => void;
  /** Called for C-z and C-\, and for C-c if there is no `onInterrupt`. No signal is sent. */
  onSignal?: (signal: "SIGINT" | "SIGQUIT" | "SIGTSTP") => void;
  /** Called for the bell, unless `bell-style` is none. */
  onBell?: () => void;
  /** Called when a command, such as C-l's, asks for the screen to be cleared. */
  onClearScreen?: () => void;
  /** Called with rows that Readline would print below the line: a dump, or why a command failed. */
  onPrint?: (rows: string[]) => void;
  /** Called for each bad line of the init text. */
  onWarning?: (message: string) => void;
  /** Called when a key sequence has done its work, with the editor as that has left it. */
  onCommand?: (event: CommandEvent) => void;
  /** Called when it is time to draw: after a call that edits, and after a timer or a promise has let the editor go on. */
  onChange?: () => void;
}

/** What one key sequence did. */
export interface CommandEvent {
  /** The command's name in the manual. There is none for a macro, or for keys that are not bound. */
  command: string | undefined;
  /** What the keys type, if they are bound to a macro. The commands which that runs are reported next. */
  macro: string | undefined;
  /** All the keys that the command took, such as those of a whole search, but not those of its argument. */
  keys: string;
  /** The numeric argument, if one was given. */
  argument: number | undefined;
  argumentKeys: string;
  /** Where the first key was looked up. */
  keymap: KeymapName;
  /** What a vi operator worked on. The whole line, as in `dd`, has no command; an implied motion, as in `D`, no keys. */
  motion: { command: string | undefined; keys: string } | undefined;
  /** A macro typed the keys. */
  isFromMacro: boolean;
}

/** What an unfinished command waits for. */
export type Pending =
  /** The rest of a key sequence or of a character */
  | "sequence"
  /** More digits, or the command that they are for */
  | "argument"
  /** The keys of a search through the history */
  | "search"
  /** A vi operator's motion */
  | "motion"
  /** A character to quote, to find or to replace with */
  | "character"
  /** The answer to `question` */
  | "answer"
  /** A command's name, after M-x */
  | "name"
  /** The end of a bracketed paste */
  | "paste"
  /** A promise that one of the application's functions gave */
  | "promise";

/** Positions are indexes into `text`. */
export interface HeadlessEditor extends Customisable {
  readonly text: string;
  /** The cursor's position. */
  readonly point: number;
  /** The text to highlight, such as a search's match or a paste. */
  readonly region: { start: number; end: number } | undefined;
  readonly mode: KeymapName;
  /** Typing replaces text, as in overwrite mode and vi's replace mode. */
  readonly isOverwriting: boolean;
  /** What stands in place of the prompt during a search or an argument, such as "(arg: 3) ". */
  readonly message: string | undefined;
  /** The completions to list. They last until the next command starts. */
  readonly completions: readonly string[];
  /** What Readline asks before a long list, or after a page of one. */
  readonly question: string | undefined;
  /** Nothing between commands. */
  readonly pending: Pending | undefined;
  readonly history: History;
  /**
   * Takes what a terminal sends, as text or as bytes, split anywhere. The keys have done their work on return, unless
   * one of the application's functions gave a promise: then the result is a promise of that.
   */
  feed(keys: string | Uint8Array): Promise<void> | undefined;
  /** Says that the escape timer has run out: no more of the last key is coming. A lone ESC then acts at once. */
  flush(): Promise<void> | undefined;
  /** Replaces the text, as one step of undo, and gives up an unfinished command. By default the cursor goes to the end. */
  setText(text: string, point?: number): void;
  /** Gives the size that motions by screen lines and pages of a list go by. At first it is 80 columns, with no pages. */
  resize(size: { columns: number; rows?: number }): void;
}
