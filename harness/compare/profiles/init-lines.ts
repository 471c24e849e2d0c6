// The pieces of random init files.
import type { Random } from "../random";

const SWITCHES = `bind-tty-special-chars blink-matching-paren byte-oriented colored-completion-prefix colored-stats
  completion-ignore-case completion-map-case convert-meta disable-completion echo-control-characters enable-active-region
  enable-bracketed-paste enable-keypad enable-meta-key expand-tilde history-preserve-point horizontal-scroll-mode
  input-meta mark-directories mark-modified-lines mark-symlinked-directories match-hidden-files
  menu-complete-display-prefix meta-flag output-meta page-completions prefer-visible-bell print-completions-horizontally
  revert-all-at-newline show-all-if-ambiguous show-all-if-unmodified show-mode-in-prompt skip-completed-text
  visible-stats`.split(/\s+/);

/** No `keyseq-timeout` here is longer than the pause after an ESC. */
const VALUES: Record<string, string[]> = {
  "bell-style": ["none", "visible", "audible", "off", "on"],
  "comment-begin": ["//", '"-- "', "#", "note"],
  "completion-display-width": ["0", "20", "-1", "500"],
  "completion-prefix-display-length": ["0", "2", "-1"],
  "completion-query-items": ["2", "0", "-1", "many"],
  "history-size": ["0", "1", "2", "-1", "some"],
  "isearch-terminators": ['"\\C-e"', "a", '"\\t "'],
  "keyseq-timeout": ["50", "200", "500"],
  "emacs-mode-string": ["E", '"(e) "', "\\1\\e[1m\\2e\\1\\e[0m\\2"],
  "vi-ins-mode-string": ["+", '"ins "'],
  "vi-cmd-mode-string": [":", '"cmd "'],
  "active-region-start-color": ["\\e[4m", '"\\e[1;33m"'],
  "active-region-end-color": ["\\e[0m"],
};

const COMMANDS = `beginning-of-line end-of-line forward-char backward-char forward-word backward-word clear-screen
  redraw-current-line accept-line previous-history next-history beginning-of-history end-of-history
  reverse-search-history history-search-backward history-search-forward history-substring-search-backward yank-last-arg
  yank-nth-arg delete-char backward-delete-char forward-backward-delete-char quoted-insert tab-insert self-insert
  transpose-chars transpose-words upcase-word downcase-word capitalize-word overwrite-mode kill-line backward-kill-line
  unix-line-discard kill-whole-line kill-word backward-kill-word unix-word-rubout unix-filename-rubout
  delete-horizontal-space kill-region copy-region-as-kill copy-backward-word copy-forward-word yank yank-pop complete
  possible-completions insert-completions menu-complete menu-complete-backward delete-char-or-list abort undo
  revert-line tilde-expand set-mark exchange-point-and-mark character-search insert-comment re-read-init-file
  dump-macros dump-variables dump-functions vi-editing-mode emacs-editing-mode Kill-Line no-such-command`.split(/\s+/);

/** None ends in ESC or a closing bracket, which start timers, and none has a key that may be bound to a macro. */
const MACROS = [
  ...['"oak"', '"elm "', "'ash'", '"a\\"b"', '"\\\\"', '"\\C-aan \\C-e"', '"\\eb\\eu"', '"()\\C-b"', '"\\101\\x42"'],
  ...['"é木"', '"yew\\r"', '"\\e[D\\e[D"', '"ab\\d"', '"\\C-v\\t"', '"\\C-w\\C-y\\C-y"', '""', '"fir" and more'],
];

/** A key as it is pressed, and ways to write it. None is the start of another binding, nor has one as its start. */
const ANY_MODE_KEYS: Record<string, string[]> = {
  "C-o": ["Control-o", "C-o", '"\\C-o"', '"\\017"', '"\\x0f"', "control-O"],
  "C-t": ["Control-t", '"\\C-t"', '"\\C-T"'],
  "C-l": ["C-l", '"\\f"'],
  "C-u": ["Control-u", '"\\C-u"'],
  F5: ['"\\e[15~"', '"\\033[15~"'],
  F6: ['"\\e[17~"', '"\\x1b[17~"'],
  Up: ['"\\e[A"'],
  "C-Right": ['"\\e[1;5C"'],
  "!": ['"!"', "!", '"\\41"'],
  ß: ['"ß"', '"\\303\\237"'],
};
const EMACS_KEYS: Record<string, string[]> = {
  "M-q": ['"\\eq"', '"\\M-q"', "Meta-q", "M-q"],
  "M-k": ['"\\ek"'],
  "M-C-k": ['"\\e\\C-k"', '"\\M-\\C-k"', "Meta-Control-k"],
  "C-x 1": ['"\\C-x1"'],
  "C-x Quote": ['"\\C-x\\""'],
  "C-x Backslash": ['"\\C-x\\\\"'],
  "C-x C-k 1": ['"\\C-x\\C-k1"'],
};
const NAMED_KEYS: Record<string, string[]> = { TAB: ["TAB", "Tab"], DEL: ["Rubout", "DEL"], LFD: ["LFD", "Newline"] };

const CONDITIONS = [
  ...["mode=emacs", "mode=vi", "term=xterm", "term=vt100", "other", "Other", "Bash", "version >= 7.0", "version < 8"],
  ...["version == 8.2", "version != 8.2", "editing-mode == emacs", "editing-mode != emacs", "mark-directories == on"],
  ...["bell-style = none"],
];
const ODD_LINES = [
  "# a comment",
  "",
  "   ",
  "set no-such-variable on",
  "$unknown",
  '"\\C-o: undo',
  "set",
  "$endif",
  "oak",
];

export function setting(random: Random): string {
  const isSwitch = random.chance(0.65);
  const name = random.pick(isSwitch ? SWITCHES : Object.keys(VALUES));
  const value = random.pick(VALUES[name] ?? ["on", "on", "on", "On", "1", "off", "off", "OFF", "0", "yes", ""]);
  const [keyword, gap] = random.weighted([
    [12, ["set", " "]],
    [1, ["SET", " "]],
    [1, ["  set", "\t"]],
  ]);
  const line = `${keyword} ${random.chance(0.05) ? name.toUpperCase() : name}${gap}${value}`.trimEnd();
  // A colour that never ends spreads to whatever is drawn next, which shows only in what order an editor draws.
  return name === "active-region-start-color" ? `${line}\nset active-region-end-color \\e[0m` : line;
}

/** Writes init files, and remembers the keys that they bind. */
export class InitWriter {
  readonly boundKeys: string[] = [];

  constructor(
    private readonly random: Random,
    private readonly isVi: boolean,
  ) {}

  piece(depth = 0): string {
    const { random } = this;
    return random.weighted<() => string>([
      [30, () => setting(random)],
      [45, () => this.binding()],
      [depth < 2 ? 14 : 0, () => this.conditional(depth)],
      [depth === 0 ? 5 : 0, () => this.inKeymap()],
      [depth === 0 ? 4 : 0, () => random.pick(ODD_LINES)],
    ])();
  }

  private binding(table = this.isVi ? ANY_MODE_KEYS : { ...ANY_MODE_KEYS, ...EMACS_KEYS }): string {
    const { random } = this;
    const isNamed = random.chance(0.08);
    const [keys, spellings] = random.pick(Object.entries(isNamed ? NAMED_KEYS : table));
    this.boundKeys.push(keys);
    const meaning = random.pick(!isNamed && random.chance(0.35) ? MACROS : COMMANDS);
    return `${random.pick(spellings)}:${random.weighted([
      [10, " "],
      [1, ""],
      [1, "\t"],
    ])}${meaning}`;
  }

  private conditional(depth: number): string {
    const branch = (): string[] => this.random.several(1, 2, () => this.piece(depth + 1));
    const otherwise = this.random.chance(0.5) ? ["$else", ...branch()] : [];
    return [`$if ${this.random.pick(CONDITIONS)}`, ...branch(), ...otherwise, "$endif"].join("\n");
  }

  private inKeymap(): string {
    const prefixes: Record<string, string> = this.isVi
      ? { "vi-command": "", "vi-move": "", emacs: "" }
      : { "emacs-ctlx": "C-x ", "emacs-standard": "", vi: "" };
    const [keymap, prefix] = this.random.pick(Object.entries(prefixes));
    const binding = this.binding({ "C-o": ANY_MODE_KEYS["C-o"] ?? [] });
    this.boundKeys.push(`${prefix}C-o`);
    return `set keymap ${keymap}\n${binding}\nset keymap ${this.isVi ? "vi-insert" : "emacs"}`;
  }
}
