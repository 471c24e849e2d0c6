import { REVISIONS_IN_8_3, type Revision } from "./revisions";
import { CURSOR_KEYS, MODIFIED_CURSOR_KEYS, type Bindings, type TerminalKey } from "./settings/default-bindings";
import type { FlagName } from "./settings/variables";

/** The defaults and keys of one edition. */
interface Traits {
  /** Init-file values that stand in for the defaults in settings/variables.ts. */
  defaults: Readonly<Record<string, string>>;
  /** Variables that are reported as on, and have no effect until an init file sets them. */
  nominallyOn: FlagName[];
  /** Bindings on top of those in settings/default-bindings.ts. The command "" unbinds. */
  emacs: Bindings;
  viInsert: Bindings;
  viCommand: Bindings;
  terminalKeys: TerminalKey[];
  cursorKeys: Bindings[];
}

interface Declaration {
  /** The commands and variables that this edition was the first to have. */
  arrivals?: string[];
  /** Those that it was the first to drop. */
  departures?: string[];
  /** The changes of behaviour that came with it. */
  revisions?: readonly Revision[];
  traits: Traits;
}

/** How one edition of Readline differs from the others. */
export interface Edition extends Traits {
  name: EditionName;
  isAtLeast(name: EditionName): boolean;
  hasCommand(name: string): boolean;
  hasVariable(name: string): boolean;
  follows(revision: Revision): boolean;
}

const words = (text: string): string[] => text.trim().split(/\s+/);
const keys = String.raw;

const EIGHT: Traits = {
  defaults: {},
  nominallyOn: [],
  emacs: {},
  viInsert: {},
  viCommand: {},
  terminalKeys: [
    ...(["keyUp", "keyDown", "keyRight", "keyLeft", "keyHome", "keyEnd"] as const),
    ...(["keyDelete", "keyInsert", "keyPageUp", "keyPageDown"] as const),
  ],
  cursorKeys: [CURSOR_KEYS, MODIFIED_CURSOR_KEYS],
};

const SEVEN: Traits = {
  ...EIGHT,
  defaults: { "enable-bracketed-paste": "off" },
  // These keys undid then too, through a command that had no name.
  viInsert: { undo: keys`\C-_` },
  viCommand: { undo: keys`\C-_ u` },
  terminalKeys: EIGHT.terminalKeys.filter((key) => !/Insert|Page/.test(key)),
  cursorKeys: [CURSOR_KEYS],
};

const SIX: Traits = {
  ...SEVEN,
  nominallyOn: ["blink-matching-paren"],
  viInsert: { ...SEVEN.viInsert, "unix-word-rubout": keys`\C-w` },
  viCommand: { ...SEVEN.viCommand, "unix-word-rubout": keys`\C-w` },
};

const TWO: Traits = {
  defaults: {
    ...SIX.defaults,
    "blink-matching-paren": "on",
    "convert-meta": "on",
    "input-meta": "off",
    "output-meta": "off",
  },
  nominallyOn: [],
  emacs: { "": keys`\e* \e= \e\\`, "arrow-key-prefix": keys`\eO`, "backward-delete-word": keys`\e\d` },
  viInsert: {
    "clear-screen": keys`\C-l`,
    "kill-line": keys`\C-k`,
    "next-history": keys`\C-n`,
    "previous-history": keys`\C-p`,
    "quoted-insert": keys`\C-q`,
    "unix-word-rubout": keys`\C-w`,
  },
  viCommand: {
    abort: keys`\e`,
    "backward-delete-char": "X",
    "down-history": "+",
    "prev-history": "k",
    undo: "u",
    "unix-word-rubout": keys`\C-w`,
    "vi-comment": "#",
  },
  terminalKeys: [],
  cursorKeys: [],
};

/** Every edition, oldest first. */
const EDITIONS = {
  "2.0": { traits: TWO },
  "6.1": {
    traits: SIX,
    departures: words("backward-delete-word do-uppercase-version down-history prev-history vi-comment"),
    arrivals: words(`
      backward-byte character-search character-search-backward copy-backward-word copy-forward-word copy-region-as-kill
      delete-char-or-list do-lowercase-version dump-macros dump-variables exchange-point-and-mark
      forward-backward-delete-char forward-byte insert-comment kill-region menu-complete menu-complete-backward
      non-incremental-forward-search-history-again non-incremental-reverse-search-history-again old-menu-complete
      overwrite-mode set-mark skip-csi-sequence tty-status unix-filename-rubout yank-last-arg vi-bWord vi-back-to-indent
      vi-bword vi-eWord vi-eword vi-fWord vi-fetch-history vi-fword vi-goto-mark vi-overstrike vi-overstrike-delete
      vi-rubout vi-set-mark
      bind-tty-special-chars byte-oriented completion-ignore-case completion-prefix-display-length disable-completion
      echo-control-characters enable-keypad enable-meta-key history-preserve-point history-size input-meta
      isearch-terminators mark-directories mark-symlinked-directories match-hidden-files page-completions
      prefer-visible-bell print-completions-horizontally revert-all-at-newline show-all-if-unmodified skip-completed-text
      visible-stats`),
  },
  "7.0": {
    traits: SEVEN,
    arrivals: words(`
      bracketed-paste-begin history-substring-search-backward history-substring-search-forward print-last-kbd-macro
      vi-backward-bigword vi-backward-word vi-end-bigword vi-forward-bigword vi-forward-word vi-unix-word-rubout
      vi-yank-pop
      colored-completion-prefix colored-stats completion-display-width completion-map-case emacs-mode-string
      enable-bracketed-paste keyseq-timeout menu-complete-display-prefix show-mode-in-prompt vi-cmd-mode-string
      vi-ins-mode-string`),
  },
  "8.2": {
    traits: EIGHT,
    arrivals: words(`
      clear-display fetch-history next-screen-line operate-and-get-next previous-screen-line vi-undo
      active-region-end-color active-region-start-color enable-active-region`),
  },
  "8.3": {
    traits: { ...EIGHT, emacs: { "execute-named-command": keys`\ex` } },
    arrivals: words("execute-named-command export-completions force-meta-prefix search-ignore-case"),
    revisions: REVISIONS_IN_8_3,
  },
} satisfies Record<string, Declaration>;

export type EditionName = keyof typeof EDITIONS;
export const EDITION_NAMES = Object.keys(EDITIONS) as readonly EditionName[];
/** The edition of the library, which need not be the latest. */
export const DEFAULT_EDITION: EditionName = "8.2";

/** An edition never changes, so editors share it. */
const described = new Map<EditionName, Edition>();

export function editionNamed(name: EditionName): Edition {
  const edition = described.get(name) ?? describe(name);
  described.set(name, edition);
  return edition;
}

function describe(name: EditionName): Edition {
  const isAtLeast = (other: EditionName): boolean => EDITION_NAMES.indexOf(name) >= EDITION_NAMES.indexOf(other);
  const missing = new Set(
    EDITION_NAMES.flatMap((other) => {
      const { arrivals = [], departures = [] }: Declaration = EDITIONS[other];
      return isAtLeast(other) ? departures : arrivals;
    }),
  );
  const has = (word: string): boolean => !missing.has(word);
  const declarations: Declaration[] = EDITION_NAMES.filter(isAtLeast).map((other) => EDITIONS[other]);
  const revisions = new Set(declarations.flatMap((declaration) => declaration.revisions ?? []));
  const follows = (revision: Revision): boolean => revisions.has(revision);
  return { name, isAtLeast, hasCommand: has, hasVariable: has, follows, ...EDITIONS[name].traits };
}
