import { parseKeys } from "../../steps/keys/keys";
import { editionsBetween, type Edition } from "../features/editions";

export const KEYMAPS = ["emacs", "vi-insert", "vi-command"] as const;
export type KeymapName = (typeof KEYMAPS)[number];

/** The keys of each command, as steps name them. The one that people know best is first. */
type Keys = Readonly<Record<string, readonly string[]>>;

const each = (prefix: string, characters: string): string[] => [...characters].map((key) => prefix + key);
const CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

const EVERY_KEYMAP: Keys = {
  "accept-line": ["RET", "LFD"],
  "reverse-search-history": ["C-r"],
  "forward-search-history": ["C-s"],
  "transpose-chars": ["C-t"],
  "unix-line-discard": ["C-u"],
  yank: ["C-y"],
};

/** The keys that a terminal has beside its letters. They too are in every keymap. */
const TERMINAL_KEYS: Keys = {
  "beginning-of-line": ["Home", "ESC O H"],
  "end-of-line": ["End", "ESC O F"],
  "forward-char": ["Right", "ESC O C"],
  "backward-char": ["Left", "ESC O D"],
  "forward-word": ["C-Right", "M-Right"],
  "backward-word": ["C-Left", "M-Left"],
  "previous-history": ["Up", "ESC O A"],
  "next-history": ["Down", "ESC O B"],
  "history-search-backward": ["PageUp"],
  "history-search-forward": ["PageDown"],
  "delete-char": ["Delete"],
  "overwrite-mode": ["Insert"],
  "kill-word": ["C-Delete"],
};

const EMACS: Keys = {
  "beginning-of-line": ["C-a"],
  "end-of-line": ["C-e"],
  "forward-char": ["C-f"],
  "backward-char": ["C-b"],
  "forward-word": ["M-f"],
  "backward-word": ["M-b"],
  "clear-display": ["M-C-l"],
  "clear-screen": ["C-l"],
  "previous-history": ["C-p"],
  "next-history": ["C-n"],
  "beginning-of-history": ["M-<"],
  "end-of-history": ["M->"],
  "non-incremental-reverse-search-history": ["M-p"],
  "non-incremental-forward-search-history": ["M-n"],
  "yank-nth-arg": ["M-C-y"],
  "yank-last-arg": ["M-.", "M-_"],
  "operate-and-get-next": ["C-o"],
  "delete-char": ["C-d"],
  "backward-delete-char": ["DEL", "C-h"],
  "quoted-insert": ["C-v", "C-q"],
  "tab-insert": ["M-TAB"],
  "transpose-words": ["M-t"],
  "upcase-word": ["M-u"],
  "downcase-word": ["M-l"],
  "capitalize-word": ["M-c"],
  "kill-line": ["C-k"],
  "backward-kill-line": ["C-x DEL"],
  "kill-word": ["M-d"],
  "backward-kill-word": ["M-DEL", "M-C-h"],
  "unix-word-rubout": ["C-w"],
  "delete-horizontal-space": ["M-Backslash"],
  "yank-pop": ["M-y"],
  "digit-argument": each("M-", "1234567890-"),
  complete: ["TAB", "M-ESC"],
  "possible-completions": ["M-?", "M-="],
  "insert-completions": ["M-*"],
  "start-kbd-macro": ["C-x ("],
  "end-kbd-macro": ["C-x )"],
  "call-last-kbd-macro": ["C-x e"],
  "re-read-init-file": ["C-x C-r"],
  abort: ["C-g", "C-x C-g", "M-C-g"],
  "do-lowercase-version": [...each("M-", CAPITALS), ...each("C-x ", CAPITALS)],
  undo: ["C-_", "C-x C-u"],
  "revert-line": ["M-r", "M-C-r"],
  "tilde-expand": ["M-~", "M-&"],
  "set-mark": ["C-@", "M-SPC"],
  "exchange-point-and-mark": ["C-x C-x"],
  "character-search": ["C-]"],
  "character-search-backward": ["M-C-]"],
  "insert-comment": ["M-#"],
  "vi-editing-mode": ["M-C-j", "M-C-m"],
};

const VI_INSERT: Keys = {
  "vi-movement-mode": ["ESC"],
  "backward-delete-char": ["DEL", "C-h"],
  "vi-unix-word-rubout": ["C-w"],
  "quoted-insert": ["C-v"],
  "vi-eof-maybe": ["C-d"],
  "vi-undo": ["C-_"],
  complete: ["TAB"],
  "menu-complete": ["C-n"],
  "menu-complete-backward": ["C-p"],
};

const VI_COMMAND: Keys = {
  "backward-char": ["h", "C-h"],
  "forward-char": ["l", "SPC"],
  "beginning-of-line": ["0"],
  "vi-first-print": ["^"],
  "end-of-line": ["$"],
  "vi-column": ["|"],
  "vi-next-word": ["w", "W"],
  "vi-end-word": ["e", "E"],
  "vi-prev-word": ["b", "B"],
  "vi-char-search": each("", "fFtT;,"),
  "vi-match": ["%"],
  "vi-set-mark": ["m"],
  "vi-goto-mark": ["`"],
  "vi-arg-digit": each("", "123456789"),
  "vi-insertion-mode": ["i"],
  "vi-insert-beg": ["I"],
  "vi-append-mode": ["a"],
  "vi-append-eol": ["A"],
  "vi-replace": ["R"],
  "vi-change-char": ["r"],
  "vi-change-case": ["~"],
  "vi-subst": ["s", "S"],
  "vi-change-to": ["c", "C"],
  "vi-delete": ["x"],
  "vi-rubout": ["X"],
  "vi-delete-to": ["d", "D"],
  "vi-yank-to": ["y", "Y"],
  "vi-put": ["p", "P"],
  "vi-redo": ["."],
  "vi-undo": ["u", "C-_"],
  "revert-line": ["U"],
  "previous-history": ["k", "-", "C-p"],
  "next-history": ["j", "+", "C-n"],
  "vi-fetch-history": ["G"],
  "vi-search": ["/", "?"],
  "vi-search-again": ["n", "N"],
  "vi-yank-arg": ["_"],
  "vi-complete": ["Backslash", "*", "="],
  "vi-tilde-expand": ["&"],
  "insert-comment": ["#"],
  "vi-eof-maybe": ["C-d"],
  "vi-unix-word-rubout": ["C-w"],
  "kill-line": ["C-k"],
  "quoted-insert": ["C-v", "C-q"],
  "clear-screen": ["C-l"],
  abort: ["C-g"],
  "emacs-editing-mode": ["C-e"],
};

/** Where editions differ from the tables above: the first and last edition, and the keys that they have instead. */
const DIFFERENCES: [since: Edition, until: Edition, keys: Partial<Record<KeymapName, Keys>>][] = [
  ["8.3", "8.3", { emacs: { "execute-named-command": ["M-x"] } }],
  ["2.0", "7.0", { "vi-insert": { undo: ["C-_"] }, "vi-command": { undo: ["u", "C-_"] } }],
  ["2.0", "6.1", { "vi-insert": { "unix-word-rubout": ["C-w"] }, "vi-command": { "unix-word-rubout": ["C-w"] } }],
  [
    "2.0",
    "2.0",
    {
      emacs: { "arrow-key-prefix": ["M-O"], "backward-delete-word": ["M-DEL"] },
      "vi-insert": {
        "clear-screen": ["C-l"],
        "kill-line": ["C-k"],
        "next-history": ["C-n"],
        "previous-history": ["C-p"],
        "quoted-insert": ["C-q"],
      },
      "vi-command": {
        "backward-delete-char": ["X"],
        "down-history": ["+"],
        "prev-history": ["k"],
        "vi-comment": ["#"],
      },
    },
  ],
];

const OWN_KEYS: Record<KeymapName, Keys> = { emacs: EMACS, "vi-insert": VI_INSERT, "vi-command": VI_COMMAND };

/** What the named keys send, a character for each byte. */
export function sequenceOf(keys: string): string {
  return Buffer.concat(parseKeys(keys).map(({ bytes }) => bytes)).toString("latin1");
}

const made: Partial<Record<Edition, Partial<Record<KeymapName, Map<string, string>>>>> = {};

/** The command of each key sequence, printing characters aside, when nothing has been bound. */
export function defaultKeymap(name: KeymapName, edition: Edition): ReadonlyMap<string, string> {
  const known = made[edition]?.[name];
  if (known) return known;
  const differences = DIFFERENCES.filter(([since, until]) => editionsBetween([since], [until]).includes(edition));
  const layers = [EVERY_KEYMAP, OWN_KEYS[name], edition === "2.0" ? {} : TERMINAL_KEYS];
  const keymap = new Map(
    [...layers, ...differences.map(([, , keys]) => keys[name] ?? {})]
      .flatMap((layer) => Object.entries(layer))
      .flatMap(([command, sequences]) => sequences.map((keys) => [sequenceOf(keys), command] as const)),
  );
  made[edition] = { ...made[edition], [name]: keymap };
  return keymap;
}

/** The key by which people know a command: `C-y`, or `p in vi`. */
export function defaultKeyOf(command: string): string | undefined {
  const [inEmacs] = EMACS[command] ?? EVERY_KEYMAP[command] ?? TERMINAL_KEYS[command] ?? [];
  const [inVi] = VI_COMMAND[command] ?? VI_INSERT[command] ?? [];
  return inEmacs ?? (inVi && `${inVi} in vi`);
}
