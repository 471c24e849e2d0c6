/**
 * The ways in which Readline 8.3 behaves otherwise than the editions before it, its new commands and variables aside.
 * Code asks for one by name, with `edition.follows`. features/editions/8.3-*.feature shows each.
 */
export const REVISIONS_IN_8_3 = [
  /** A non-incremental or prefix search goes to the entry that it finds, instead of copying its text into the line. */
  "searches move",
  /** An entry's edits can no longer be undone once a command has prepared to leave it, and then not left at once. */
  "entries take the undo list",
  /** A match at the start of a line is highlighted like any other. */
  "matches at the start are lit",
  /** An incremental search looks even in lines shorter than its string, which moves point if it fails there. */
  "short lines are searched",
  /** In a search string, C-v and C-q quote the next character. */
  "quoting in searches",
  /** In vi mode, a motion that gets nowhere stops an operator, c included, only if it is a failed character search. */
  "only failed searches stop operators",
  /** In vi mode, a key that is no motion does not ring after an operator and a count. */
  "stray keys after a count are silent",
  /** vi-yank-pop takes back the text that ends under the cursor, where a put leaves it, and not that before the cursor. */
  "vi-yank-pop follows a put",
  /** possible-completions lists a single match even after a completion that found nothing. vi's = still inserts it. */
  "lists never insert",
  /** completion-prefix-display-length, once set, turns colored-completion-prefix off. */
  "ellipsis excludes colour",
  /** Dumps print what can be read back: no NUL after a prefix, meta keys in macros, every colour, and no limit as -1. */
  "faithful dumps",
  /** Only `\M-` and `Meta-` make ESC and a key in an init file, and not any byte with the eighth bit. */
  "only meta prefixes convert",
  /** With output-meta off, only a byte that is no character of the locale is drawn in octal. */
  "characters are never octal",
  /** The first bytes of a character that is never finished go into the line. */
  "unfinished characters are kept",
  /** A line that is taller than the screen scrolls only to keep the cursor in view. */
  "tall lines follow the cursor",
  /** Accepting an empty line moves to a new row even when there is no prompt. */
  "empty lines take a row",
] as const;

export type Revision = (typeof REVISIONS_IN_8_3)[number];
