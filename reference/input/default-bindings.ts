import type { Capabilities } from "../terminal/capabilities";

/** The keys of each command, in the init file's notation with spaces between sequences. `\040` is the space bar. */
export type Bindings = Readonly<Record<string, string>>;

const keys = String.raw;
const each = (prefix: string, characters: string): string => [...characters].map((key) => prefix + key).join(" ");
const CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

const EVERY_MODE: Bindings = {
  "accept-line": keys`\C-j \C-m`,
  "forward-search-history": keys`\C-s`,
  "reverse-search-history": keys`\C-r`,
  "transpose-chars": keys`\C-t`,
  "unix-line-discard": keys`\C-u`,
  yank: keys`\C-y`,
};

export const EMACS: Bindings = {
  ...EVERY_MODE,
  abort: keys`\C-g \C-x\C-g \e\C-g`,
  "backward-char": keys`\C-b`,
  "backward-delete-char": keys`\C-h \d`,
  "backward-kill-line": keys`\C-x\d`,
  "backward-kill-word": keys`\e\C-h \e\d`,
  "backward-word": keys`\eb`,
  "beginning-of-history": keys`\e<`,
  "beginning-of-line": keys`\C-a`,
  "call-last-kbd-macro": keys`\C-xe`,
  "capitalize-word": keys`\ec`,
  "character-search": keys`\C-]`,
  "character-search-backward": keys`\e\C-]`,
  "clear-display": keys`\e\C-l`,
  "clear-screen": keys`\C-l`,
  complete: keys`\t \e\e`,
  "delete-char": keys`\C-d`,
  "delete-horizontal-space": keys`\e\\`,
  "digit-argument": each(keys`\e`, "-0123456789"),
  "do-lowercase-version": `${each(keys`\C-x`, CAPITALS)} ${each(keys`\e`, CAPITALS)}`,
  "downcase-word": keys`\el`,
  "end-kbd-macro": keys`\C-x)`,
  "end-of-history": keys`\e>`,
  "end-of-line": keys`\C-e`,
  "exchange-point-and-mark": keys`\C-x\C-x`,
  "forward-char": keys`\C-f`,
  "forward-word": keys`\ef`,
  "insert-comment": keys`\e#`,
  "insert-completions": keys`\e*`,
  "kill-line": keys`\C-k`,
  "kill-word": keys`\ed`,
  "next-history": keys`\C-n`,
  "non-incremental-forward-search-history": keys`\en`,
  "non-incremental-reverse-search-history": keys`\ep`,
  "operate-and-get-next": keys`\C-o`,
  "possible-completions": keys`\e= \e?`,
  "previous-history": keys`\C-p`,
  "quoted-insert": keys`\C-q \C-v`,
  "re-read-init-file": keys`\C-x\C-r`,
  "revert-line": keys`\e\C-r \er`,
  "set-mark": keys`\C-@ \e\040`,
  "start-kbd-macro": keys`\C-x(`,
  "tab-insert": keys`\e\t`,
  "tilde-expand": keys`\e& \e~`,
  "transpose-words": keys`\et`,
  undo: keys`\C-_ \C-x\C-u`,
  "unix-word-rubout": keys`\C-w`,
  "upcase-word": keys`\eu`,
  "vi-editing-mode": keys`\e\C-j \e\C-m`,
  "yank-last-arg": keys`\e. \e_`,
  "yank-nth-arg": keys`\e\C-y`,
  "yank-pop": keys`\ey`,
};

export const VI_INSERT: Bindings = {
  ...EVERY_MODE,
  "backward-delete-char": keys`\C-h \d`,
  complete: keys`\t`,
  "menu-complete": keys`\C-n`,
  "menu-complete-backward": keys`\C-p`,
  "quoted-insert": keys`\C-v`,
  "vi-eof-maybe": keys`\C-d`,
  "vi-movement-mode": keys`\e`,
  "vi-undo": keys`\C-_`,
  "vi-unix-word-rubout": keys`\C-w`,
};

export const VI_COMMAND: Bindings = {
  ...EVERY_MODE,
  abort: keys`\C-g`,
  "backward-char": keys`\C-h h`,
  "beginning-of-line": "0",
  "clear-screen": keys`\C-l`,
  "emacs-editing-mode": keys`\C-e`,
  "end-of-line": "$",
  "forward-char": keys`\040 l`,
  "insert-comment": "#",
  "kill-line": keys`\C-k`,
  "next-history": keys`\C-n + j`,
  "previous-history": keys`\C-p - k`,
  "quoted-insert": keys`\C-q \C-v`,
  "revert-line": "U",
  "vi-append-eol": "A",
  "vi-append-mode": "a",
  "vi-arg-digit": each("", "123456789"),
  "vi-change-case": "~",
  "vi-change-char": "r",
  "vi-change-to": "C c",
  "vi-char-search": ", ; F T f t",
  "vi-column": "|",
  "vi-complete": keys`* = \\`,
  "vi-delete": "x",
  "vi-delete-to": "D d",
  "vi-end-word": "E e",
  "vi-eof-maybe": keys`\C-d`,
  "vi-fetch-history": "G",
  "vi-first-print": "^",
  "vi-goto-mark": "`",
  "vi-insert-beg": "I",
  "vi-insertion-mode": "i",
  "vi-match": "%",
  "vi-next-word": "W w",
  "vi-prev-word": "B b",
  "vi-put": "P p",
  "vi-redo": ".",
  "vi-replace": "R",
  "vi-rubout": "X",
  "vi-search": "/ ?",
  "vi-search-again": "N n",
  "vi-set-mark": "m",
  "vi-subst": "S s",
  "vi-tilde-expand": "&",
  "vi-undo": keys`\C-_ u`,
  "vi-unix-word-rubout": keys`\C-w`,
  "vi-yank-arg": "_",
  "vi-yank-to": "Y y",
};

/** Bound in every mode after the init file is read, where it has left them free. */
export const CURSOR_KEYS: Bindings = {
  "previous-history": keys`\e[A \eOA`,
  "next-history": keys`\e[B \eOB`,
  "forward-char": keys`\e[C \eOC`,
  "backward-char": keys`\e[D \eOD`,
  "beginning-of-line": keys`\e[H \eOH`,
  "end-of-line": keys`\e[F \eOF`,
};

export const MODIFIED_CURSOR_KEYS: Bindings = {
  "forward-word": keys`\e[1;5C \e[1;3C`,
  "backward-word": keys`\e[1;5D \e[1;3D`,
  "kill-word": keys`\e[3;5~`,
};

export type TerminalKey = Extract<keyof Capabilities, `key${Capitalize<string>}`>;

/** The commands for the keys that the terminal's description names. */
export const TERMINAL_KEYS: Readonly<Partial<Record<TerminalKey, string>>> = {
  keyUp: "previous-history",
  keyDown: "next-history",
  keyRight: "forward-char",
  keyLeft: "backward-char",
  keyHome: "beginning-of-line",
  keyEnd: "end-of-line",
  keyDelete: "delete-char",
  keyInsert: "overwrite-mode",
  keyPageUp: "history-search-backward",
  keyPageDown: "history-search-forward",
};
