// All that the harness knows of particular programs.

/** Keys that accept or execute the line in Readline or Bash, in some mode. */
export const ACCEPTING_KEYS: [RegExp, string][] = [
  [/[\r\n]|\x1bOM|\x1b\[(?:1[03]|57414)(?:;\d+)?u|\x1b\[27;\d+;1[03]~/, "RET or LFD"],
  [/\x0f/, "C-o"],
  [/#/, "#, as M-# or in vi mode,"],
  [/[\x18\x1b]\x05/, "C-x C-e or M-C-e"],
];

/** A program that reads no init file may be zsh, which runs a command on each of these. */
export const FOREIGN_KEYS: [RegExp, string][] = [[/\x1b[aAhH?]/, "M-a, M-h or M-?"]];

/** The commands of Readline and Bash that accept or execute the line, or can be made to. */
export const ACCEPTING_COMMAND =
  /accept|newline|operate-and|execute|insert-comment|eof-maybe|shell-expand|prefix-meta/i;

export const ISOLATING_VARIABLES = {
  // sqlite3 ignores HOME, and would read and add to the user's own history.
  SQLITE_HISTORY: "{home}/.sqlite_history",
  // Bash's prompt would hold the whole path of the scenario's temporary folder.
  PROMPT_DIRTRIM: "1",
};
