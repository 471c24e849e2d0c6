// A conformance rule asserts only what its passage says. These may look required, but are only `@observed`:
// - A count, unless the command's passage or POSIX gives it a meaning. The manual's own example of one is C-d.
// - A count of zero, and a negative argument to a command that already goes backward.
// - How the prompt is drawn, and that a signal key ends the program.
// - Where the cursor stands in a fetched history entry, and where the line is drawn after a list of completions.
// - Whether history entries and positions in the line are numbered from 0 or from 1.
// - The spelling of printed output, such as `on` for a boolean.
// - What only the programmer's manual describes, such as the markers for invisible text in a prompt.
// - Keys and names that only the 2.0 man page lists, and vi commands that POSIX lacks, such as `%`.
/** The user manual; POSIX's `sh`, to which the manual defers for vi mode; or the man page of the 2.0 edition. */
export type PassageSource = "manual" | "posix" | "man-page-2.0";

export interface PassageEntry {
  kind: "command" | "variable" | "construct";
  name: string;
}

/** A place in the manual that a rule can rest on. A rule names it with the tag `@passage:ID`. */
export interface Passage {
  /** For a command or a variable, its name. */
  id: string;
  source: PassageSource;
  /** The heading that it stands under. */
  node: string;
  entry?: PassageEntry;
  /** In our own words. */
  title: string;
  url: string;
  /** Why no scenario can show it. Such a passage has no rule. */
  untestable?: string;
}

type Item = Pick<Passage, "id" | "entry" | "title" | "untestable"> & { anchor?: string };

const PAGES: Record<PassageSource, string> = {
  manual: "https://tiswww.case.edu/php/chet/readline/rluserman.html",
  posix: "https://pubs.opengroup.org/onlinepubs/9699919799/utilities/sh.html",
  // The man page is published only inside the releases.
  "man-page-2.0": "https://ftp.gnu.org/gnu/readline/",
};

/** The entries that have no anchor of their own, or a misspelt one. They link to their node. */
const UNANCHORED = new Set([
  "enable-active-region",
  "keyseq-timeout",
  "mark-directories",
  "print-completions-horizontally",
  "shell-transpose-words",
]);

/** Texinfo's anchor for an index entry: a blank is a hyphen, and other punctuation is its code in hexadecimal. */
function indexAnchor(name: string, heading: string): string | undefined {
  if (UNANCHORED.has(name)) return undefined;
  const escape = (character: string): string => `_${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `index-${heading.replace(/[^A-Za-z0-9 ]/g, escape).replaceAll(" ", "-")}`;
}

const text = (id: string, title: string): Item => ({ id, title });
const untestable = (id: string, title: string, reason: string): Item => ({ id, title, untestable: reason });
const construct = (id: string, name: string, title: string): Item => ({
  id,
  title,
  entry: { kind: "construct", name },
});

function variable(name: string, title: string): Item {
  return { id: name, title, entry: { kind: "variable", name }, anchor: indexAnchor(name, name) };
}

/** `keys` are as in the entry's heading, from which its anchor is made. */
function command(name: string, keys: string, title: string): Item {
  return { id: name, title, entry: { kind: "command", name }, anchor: indexAnchor(name, `${name} (${keys})`) };
}

function under(source: PassageSource, node: string, nodeAnchor: string, items: Item[]): Passage[] {
  return items.map(({ anchor = nodeAnchor, ...item }) => ({
    ...item,
    source,
    node,
    url: anchor ? `${PAGES[source]}#${anchor}` : PAGES[source],
  }));
}

/** In the manual's own order; then POSIX; then what only the 2.0 man page says. */
export const PASSAGES: readonly Passage[] = [
  ...under("manual", "Introduction to Line Editing", "Introduction-and-Notation", [
    text("notation.meta", "ESC before a key types its meta form"),
    untestable(
      "notation.keyboards",
      "Which keys of a keyboard are Meta, RET and LFD",
      "An editor sees only the bytes that the terminal sends.",
    ),
  ]),
  ...under("manual", "Readline Interaction", "Readline-Interaction", [
    text("interaction.accept", "RET enters the whole line, wherever the cursor is"),
  ]),
  ...under("manual", "Readline Bare Essentials", "Readline-Bare-Essentials", [
    text("essentials.typing", "Text goes in at the cursor, and the rest of the line makes room or closes up"),
    text("essentials.moving", "C-b and C-f move by a character"),
    text("essentials.deleting", "The erase character, DEL and C-d delete a character"),
    text("essentials.undo", "Edits can be undone until the line is empty"),
  ]),
  ...under("manual", "Readline Movement Commands", "Readline-Movement-Commands", [
    text("movement.line", "C-a and C-e go to the ends of the line"),
    text("movement.words", "M-f and M-b move by words of letters and digits"),
    text("movement.clear", "C-l clears the screen"),
  ]),
  ...under("manual", "Readline Killing Commands", "Readline-Killing-Commands", [
    text("killing.ring", "Kills in a row join, and the ring outlasts the line"),
    text("killing.keys", "C-k, M-d, M-DEL and C-w kill"),
    text("killing.yanking", "C-y and M-y bring killed text back"),
  ]),
  ...under("manual", "Readline Arguments", "Readline-Arguments", [
    text("arguments.meaning", "An argument is a count, and a negative one turns a forward command round"),
    text("arguments.typing", "An argument starts with a meta digit or a meta minus"),
  ]),
  ...under("manual", "Searching for Commands in the History", "Searching", [
    text("searching.incremental", "C-r and C-s search while the string is typed"),
    text("searching.ending", "A terminator keeps the line found, and C-g gives up"),
    text("searching.next", "C-r and C-s during a search find further matches"),
    text("searching.other-keys", "Other commands end the search and then run"),
    text("searching.remembered", "The last search string can be used again"),
    text("searching.non-incremental", "A non-incremental search has its whole string first"),
  ]),
  ...under("manual", "Readline Init File", "Readline-Init-File", [
    text("init.lookup", "INPUTRC names the init file, or else it is in the home folder"),
    untestable(
      "init.system-file",
      "/etc/inputrc is the last resort",
      "A scenario cannot write outside its own folders, and that file differs from machine to machine.",
    ),
    text("init.reading", "The file is read at the start, and again on C-x C-r"),
  ]),
  ...under("manual", "Readline Init File Syntax", "Readline-Init-File-Syntax", [
    text("init.lines", "Blank lines, comments and the other kinds of line"),
    construct("init.set", "set", "Setting a variable: case, unknown names and booleans"),
    variable("active-region-start-color", "What is sent before the active region"),
    variable("active-region-end-color", "What is sent after the active region"),
    untestable(
      "active-region.reset",
      "The region's colours start afresh with a new terminal type",
      "Only the application can change the terminal type of a running editor, and a host never does.",
    ),
    variable("bell-style", "A sound, a flash or no bell"),
    variable("bind-tty-special-chars", "The terminal's editing characters get the matching commands"),
    variable("blink-matching-paren", "The cursor visits the opening parenthesis"),
    variable("colored-completion-prefix", "A list colours the common prefix"),
    variable("colored-stats", "A list colours names by file type"),
    variable("comment-begin", "The string that comments a line out"),
    variable("completion-display-width", "How wide a list may be"),
    variable("completion-ignore-case", "File names match in either case"),
    variable("completion-map-case", "Hyphens and underscores match each other"),
    variable("completion-prefix-display-length", "A list shortens a long common prefix"),
    variable("completion-query-items", "How many matches are listed without asking"),
    variable("convert-meta", "An eight-bit byte becomes ESC and a key"),
    variable("disable-completion", "Completion keys become text"),
    variable("echo-control-characters", "Signal keys are echoed"),
    variable("editing-mode", "The emacs keys or the vi keys"),
    variable("emacs-mode-string", "The prompt's sign for emacs mode"),
    variable("enable-active-region", "Pastes and search matches are highlighted"),
    variable("enable-bracketed-paste", "The terminal is asked to bracket pastes"),
    variable("enable-keypad", "The application keypad is turned on"),
    variable("enable-meta-key", "The terminal's meta key is turned on"),
    variable("expand-tilde", "Completion expands a tilde"),
    variable("force-meta-prefix", "A meta key in a binding means ESC and the key"),
    variable("history-preserve-point", "Point keeps its place from entry to entry"),
    variable("history-size", "How many entries the history holds"),
    variable("horizontal-scroll-mode", "A long line scrolls sideways, or else wraps"),
    variable("input-meta", "The eighth bit of input is kept; also named meta-flag"),
    variable("isearch-terminators", "The keys that only end an incremental search"),
    variable("keymap", "The keymap that later bindings go to"),
    untestable(
      "keymap.application",
      "An application may name keymaps of its own",
      "That is done through the programming interface, which a host does not expose.",
    ),
    variable("keyseq-timeout", "How long an ambiguous sequence waits"),
    variable("mark-directories", "A completed directory gets a slash"),
    variable("mark-modified-lines", "An edited entry gets an asterisk"),
    variable("mark-symlinked-directories", "A completed link to a directory gets a slash"),
    variable("match-hidden-files", "Dot files match without the dot being typed"),
    variable("menu-complete-display-prefix", "A menu starts with the common prefix"),
    variable("output-meta", "Eight-bit bytes are written as they are"),
    untestable(
      "meta.locale-change",
      "The three meta variables follow a change of locale",
      "Only the application can change the locale of a running editor, and a host never does.",
    ),
    variable("page-completions", "A tall list is paged"),
    variable("print-completions-horizontally", "A list runs across the screen, or else down it"),
    variable("revert-all-at-newline", "Accepting a line undoes the edits of every entry"),
    variable("search-ignore-case", "Searches of the history ignore case"),
    variable("show-all-if-ambiguous", "Several matches are listed at once"),
    variable("show-all-if-unmodified", "Matches are listed at once when nothing can be added"),
    variable("show-mode-in-prompt", "The prompt shows the editing mode"),
    variable("skip-completed-text", "Completing inside a word does not double its end"),
    variable("vi-cmd-mode-string", "The prompt's sign for vi's command mode"),
    variable("vi-ins-mode-string", "The prompt's sign for vi's insert mode"),
    variable("visible-stats", "A list marks file types with a character"),
    text("init.binding", "A key, a colon, and a command or a macro"),
    construct("init.keyname", "keyname", "A key written by its name"),
    construct("init.keyseq", "keyseq", "A sequence of keys in double quotes"),
    text("init.emacs-escapes", "Escapes for control, meta, ESC, the backslash and quotes"),
    text("init.c-escapes", "Escapes by letter and by number"),
    text("init.macro", "How the text of a macro is quoted"),
  ]),
  ...under("manual", "Conditional Init Constructs", "Conditional-Init-Constructs", [
    construct("if", "$if", "A test runs to the end of its line"),
    construct("if.mode", "$if mode", "Testing the editing mode"),
    construct("if.term", "$if term", "Testing the terminal's name"),
    construct("if.version", "$if version", "Comparing the release"),
    construct("if.application", "$if application", "Testing the application's name"),
    construct("if.variable", "$if variable", "Comparing a variable with a value"),
    construct("endif", "$endif", "The end of a conditional"),
    construct("else", "$else", "The branch for a false test"),
    construct("include", "$include", "Reading another file"),
  ]),
  ...under("manual", "Sample Init File", "Sample-Init-File", [
    text("init.sample", "The kinds of line that the sample uses"),
  ]),
  ...under("manual", "Bindable Readline Commands", "Bindable-Readline-Commands", [
    text("commands.unbound", "A command that is listed without a key has none by default"),
  ]),
  ...under("manual", "Commands For Moving", "Commands-For-Moving", [
    command("beginning-of-line", "C-a", "Go to the line's start"),
    command("end-of-line", "C-e", "Go to the line's end"),
    command("forward-char", "C-f", "One character to the right"),
    command("backward-char", "C-b", "One character to the left"),
    command("forward-word", "M-f", "On to a word's end"),
    command("backward-word", "M-b", "Back to a word's start"),
    command("previous-screen-line", "", "One row up in a wrapped line"),
    command("next-screen-line", "", "One row down in a wrapped line"),
    command("clear-display", "M-C-l", "Wipe the screen and the scrollback"),
    command("clear-screen", "C-l", "Wipe the screen"),
    command("redraw-current-line", "", "Draw the line again"),
  ]),
  ...under("manual", "Commands For Manipulating The History", "Commands-For-History", [
    command("accept-line", "Newline or Return", "Hand the line to the application"),
    command("previous-history", "C-p", "The entry before"),
    command("next-history", "C-n", "The entry after"),
    command("beginning-of-history", "M-<", "The oldest entry"),
    command("end-of-history", "M->", "Back to the unfinished line"),
    command("reverse-search-history", "C-r", "Search older entries while typing"),
    command("forward-search-history", "C-s", "Search newer entries while typing"),
    command("non-incremental-reverse-search-history", "M-p", "Read a string, then search older entries"),
    command("non-incremental-forward-search-history", "M-n", "Read a string, then search newer entries"),
    command("history-search-forward", "", "A newer entry that starts with the text before point"),
    command("history-search-backward", "", "An older entry that starts with the text before point"),
    command("history-substring-search-forward", "", "A newer entry that contains the text before point"),
    command("history-substring-search-backward", "", "An older entry that contains the text before point"),
    command("yank-nth-arg", "M-C-y", "Insert a word of the previous line"),
    command("yank-last-arg", "M-. or M-_", "Insert the last word of earlier lines"),
    command("operate-and-get-next", "C-o", "Accept the line and offer the entry after it"),
    command("fetch-history", "", "Go to an entry by its number"),
  ]),
  ...under("manual", "Commands For Changing Text", "Commands-For-Text", [
    {
      ...command("end-of-file", "usually C-d", "End the input on an empty line"),
      entry: { kind: "construct", name: "end-of-file" },
    },
    command("delete-char", "C-d", "Delete under the cursor"),
    command("backward-delete-char", "Rubout", "Delete before the cursor, or kill with an argument"),
    command("forward-backward-delete-char", "", "Delete forward, or backward at the line's end"),
    command("quoted-insert", "C-q or C-v", "Take the next key as text"),
    command("tab-insert", "M-TAB", "Type a tab"),
    command("self-insert", "a, b, A, 1, !, …", "Type the key"),
    command("bracketed-paste-begin", "", "Take a paste as text"),
    command("transpose-chars", "C-t", "Swap two characters"),
    command("transpose-words", "M-t", "Swap two words"),
    command("upcase-word", "M-u", "A word in upper case"),
    command("downcase-word", "M-l", "A word in lower case"),
    command("capitalize-word", "M-c", "A word with a capital"),
    command("overwrite-mode", "", "Switch between inserting and replacing"),
  ]),
  ...under("manual", "Killing And Yanking", "Commands-For-Killing", [
    command("kill-line", "C-k", "Kill the rest of the line"),
    command("backward-kill-line", "C-x Rubout", "Kill back to the line's start"),
    command("unix-line-discard", "C-u", "Kill back to the line's start, as a terminal does"),
    command("kill-whole-line", "", "Kill all of the line"),
    command("kill-word", "M-d", "Kill a word forward"),
    command("backward-kill-word", "M-DEL", "Kill a word backward"),
    command("shell-transpose-words", "M-C-t", "Swap two of the shell's words"),
    command("unix-word-rubout", "C-w", "Kill back to a blank"),
    command("unix-filename-rubout", "", "Kill back to a blank or a slash"),
    command("delete-horizontal-space", "", "Remove the blanks on both sides"),
    command("kill-region", "", "Kill between point and the mark"),
    command("copy-region-as-kill", "", "Copy between point and the mark"),
    command("copy-backward-word", "", "Copy a word backward"),
    command("copy-forward-word", "", "Copy a word forward"),
    command("yank", "C-y", "Insert the latest kill"),
    command("yank-pop", "M-y", "Swap a yank for the kill before"),
  ]),
  ...under("manual", "Specifying Numeric Arguments", "Numeric-Arguments", [
    command("digit-argument", "M-0, M-1, … M--", "Start or lengthen an argument"),
    command("universal-argument", "", "An argument by fours, or by the digits that follow"),
  ]),
  ...under("manual", "Letting Readline Type For You", "Commands-For-Completion", [
    command("complete", "TAB", "Complete the word"),
    command("possible-completions", "M-?", "List the matches"),
    command("insert-completions", "M-*", "Insert every match"),
    command("menu-complete", "", "Step through the matches"),
    command("menu-complete-backward", "", "Step through the matches in reverse"),
    command("export-completions", "", "Print the matches for a program to read"),
    command("delete-char-or-list", "", "Delete, or list at the line's end"),
  ]),
  ...under("manual", "Keyboard Macros", "Keyboard-Macros", [
    command("start-kbd-macro", "C-x (", "Start recording keys"),
    command("end-kbd-macro", "C-x )", "Stop recording keys"),
    command("call-last-kbd-macro", "C-x e", "Replay the recording"),
    command("print-last-kbd-macro", "", "Show the recording"),
  ]),
  ...under("manual", "Some Miscellaneous Commands", "Miscellaneous-Commands", [
    command("re-read-init-file", "C-x C-r", "Take in changes to the init file"),
    command("abort", "C-g", "Give up the command in hand"),
    command("do-lowercase-version", "M-A, M-B, M-x, …", "A meta capital acts as its small letter"),
    untestable(
      "do-lowercase-version.lower",
      "The command on a key that is no capital",
      "The manual leaves the result undefined.",
    ),
    command("prefix-meta", "ESC", "Make the next key a meta key"),
    command("undo", "C-_ or C-x C-u", "Take back one change"),
    command("revert-line", "M-r", "Take back every change"),
    command("tilde-expand", "M-~", "Expand the word's tilde"),
    command("set-mark", "C-@", "Save a position"),
    command("exchange-point-and-mark", "C-x C-x", "Go to the saved position, and save this one"),
    command("character-search", "C-]", "On to a character"),
    command("character-search-backward", "M-C-]", "Back to a character"),
    command("skip-csi-sequence", "", "Swallow an unbound control sequence"),
    command("insert-comment", "M-#", "Comment the line out and accept it"),
    command("dump-functions", "", "Show the commands and their keys"),
    command("dump-variables", "", "Show the variables"),
    command("dump-macros", "", "Show the macros"),
    command("execute-named-command", "M-x", "Run a command by its name"),
    command("emacs-editing-mode", "C-e", "Change to the emacs keys"),
    command("vi-editing-mode", "M-C-j", "Change to the vi keys"),
  ]),
  ...under("manual", "Readline vi Mode", "Readline-vi-Mode", [
    text("vi.switching", "M-C-j changes between the editing modes"),
    text("vi.modes", "A line starts in insert mode, and ESC leads to vi's commands"),
  ]),
  ...under("posix", "Command Line Editing (vi-mode)", "tag_20_117_13_03", [
    text("posix.words", "What a word, a bigword and the save buffer are"),
  ]),
  ...under("posix", "vi Line Editing Insert Mode", "tag_20_117_13_04", [
    construct("posix.insert.newline", "newline", "Enter the line"),
    construct("posix.insert.erase", "erase", "Rub out a character"),
    construct("posix.insert.kill", "kill", "Clear the line"),
    construct("posix.insert.literal", "C-v", "Take the next key as text"),
    construct("posix.insert.word-erase", "C-w", "Rub out a word"),
    construct("posix.insert.eof", "end-of-file", "End the input"),
    construct("posix.insert.escape", "ESC", "Change to command mode"),
  ]),
  ...under("posix", "vi Line Editing Command Mode", "tag_20_117_13_05", [
    text("posix.unknown", "A key that is no command alerts the terminal"),
    text("posix.count", "A number before a command is its count"),
    construct("posix.newline", "newline", "Enter the line"),
    construct("posix.redraw", "C-l", "Draw the line again"),
    construct("posix.comment", "#", "Comment the line out"),
    construct("posix.list", "=", "List the expansions of a word"),
    construct("posix.complete", "\\", "Complete a word"),
    construct("posix.expand", "*", "Insert every expansion of a word"),
    construct("posix.alias", "@", "Run an alias as keys"),
    construct("posix.case", "~", "Switch case"),
    construct("posix.repeat", ".", "Repeat the last change"),
    construct("posix.editor", "v", "Edit the line in vi"),
    construct("posix.right", "l", "Move right"),
    construct("posix.left", "h", "Move left"),
    construct("posix.next-word", "w W", "On to a word's start"),
    construct("posix.word-end", "e E", "On to a word's end"),
    construct("posix.previous-word", "b B", "Back to a word's start"),
    construct("posix.line-ends", "^ $ 0", "Go to the ends of the line"),
    construct("posix.column", "|", "Go to a column"),
    construct("posix.find", "f F t T", "Find a character"),
    construct("posix.find-again", "; ,", "Find it again"),
    construct("posix.insert", "a A i I", "Change to insert mode"),
    construct("posix.replace-mode", "R", "Type over the text"),
    construct("posix.change", "c C S", "Change text"),
    construct("posix.replace", "r", "Replace characters"),
    construct("posix.last-word", "_", "Append a word of the previous line"),
    construct("posix.delete-character", "x X", "Delete characters"),
    construct("posix.delete", "d D", "Delete text"),
    construct("posix.yank", "y Y", "Copy text"),
    construct("posix.put", "p P", "Put the save buffer in"),
    construct("posix.undo", "u U", "Take back changes"),
    construct("posix.history", "k - j +", "Move through the history"),
    construct("posix.history-number", "G", "Go to an entry by its number"),
    construct("posix.search", "/ ?", "Search the history"),
    construct("posix.search-again", "n N", "Search again"),
  ]),
  ...under("man-page-2.0", "Default key bindings", "", [
    text("2.0.signals", "The terminal's signal keys keep their function"),
    text("2.0.meta-case", "A meta letter has one command in both cases"),
    text("2.0.emacs-keys", "The table of emacs keys"),
    text("2.0.vi-keys", "The tables of vi keys"),
  ]),
];

const BY_ID = new Map(PASSAGES.map((passage) => [passage.id, passage]));

export function passageNamed(id: string): Passage | undefined {
  return BY_ID.get(id);
}
