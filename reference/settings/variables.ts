import { foldAscii, type Bytes } from "../text/bytes";
import { parseEscapes, type MetaReading } from "../text/escapes";

export const FLAGS = {
  "bind-tty-special-chars": true,
  "blink-matching-paren": false,
  "byte-oriented": false,
  "colored-completion-prefix": false,
  "colored-stats": false,
  "completion-ignore-case": false,
  "completion-map-case": false,
  "convert-meta": false,
  "disable-completion": false,
  "echo-control-characters": true,
  "enable-active-region": true,
  "enable-bracketed-paste": true,
  "enable-keypad": false,
  "enable-meta-key": true,
  "expand-tilde": false,
  "force-meta-prefix": false,
  "history-preserve-point": false,
  "horizontal-scroll-mode": false,
  "input-meta": true,
  "mark-directories": true,
  "mark-modified-lines": false,
  "mark-symlinked-directories": false,
  "match-hidden-files": true,
  "menu-complete-display-prefix": false,
  "meta-flag": true,
  "output-meta": true,
  "page-completions": true,
  "prefer-visible-bell": true,
  "print-completions-horizontally": false,
  "revert-all-at-newline": false,
  "search-ignore-case": false,
  "show-all-if-ambiguous": false,
  "show-all-if-unmodified": false,
  "show-mode-in-prompt": false,
  "skip-completed-text": false,
  "visible-stats": false,
};

interface NumberRule {
  initial: number;
  /** What a `set` line with no value gives. */
  bare: number;
  least?: number;
}

export const NUMBERS = {
  "completion-display-width": { initial: -1, bare: -1 },
  "completion-prefix-display-length": { initial: 0, bare: 0, least: 0 },
  "completion-query-items": { initial: 100, bare: 100, least: 0 },
  "history-size": { initial: -1, bare: 500 },
  "keyseq-timeout": { initial: 500, bare: 0, least: 0 },
} satisfies Record<string, NumberRule>;

interface TextRule {
  initial?: Bytes;
  /** Gives nothing for a value that the variable cannot take. */
  read(value: Bytes, meta: MetaReading): Bytes | undefined;
}

const BELL_STYLES = new Map([
  ...["", "on", "audible"].map((word) => [word, "audible"] as const),
  ...["off", "none"].map((word) => [word, "none"] as const),
  ["visible", "visible"],
]);

export const TEXTS = {
  "active-region-end-color": { read: parseEscapes },
  "active-region-start-color": { read: parseEscapes },
  "bell-style": { initial: "audible", read: (value) => BELL_STYLES.get(foldAscii(value)) },
  "comment-begin": { initial: "#", read: (value) => value || undefined },
  "editing-mode": { initial: "emacs", read: (value) => /^(vi|emacs)/.exec(foldAscii(value))?.[0] },
  "emacs-mode-string": { initial: "@", read: parseEscapes },
  "isearch-terminators": {
    read: (value, meta) => parseEscapes(/^'([^']*)|^[^ \t]*/.exec(value)?.findLast(Boolean) ?? "", meta),
  },
  keymap: { read: (value) => value },
  "vi-cmd-mode-string": { initial: "(cmd)", read: parseEscapes },
  "vi-ins-mode-string": { initial: "(ins)", read: parseEscapes },
} satisfies Record<string, TextRule>;

export type FlagName = keyof typeof FLAGS;
export type NumberName = keyof typeof NUMBERS;
export type TextName = keyof typeof TEXTS;
export type VariableName = FlagName | NumberName | TextName;

export const isFlag = (name: string): name is FlagName => Object.hasOwn(FLAGS, name);
export const isNumber = (name: string): name is NumberName => Object.hasOwn(NUMBERS, name);
export const isText = (name: string): name is TextName => Object.hasOwn(TEXTS, name);

/** In the order of dump-variables. */
export const VARIABLE_NAMES = [
  ...Object.keys(FLAGS),
  ...[...Object.keys(NUMBERS), ...Object.keys(TEXTS)].sort(),
] as VariableName[];

export function initialValue(name: VariableName): boolean | number | Bytes | undefined {
  if (isFlag(name)) return FLAGS[name];
  return isNumber(name) ? NUMBERS[name].initial : (TEXTS[name] as TextRule).initial;
}

/** What the text of a `set` line means for a variable; nothing if it cannot take it. */
export function readValue(name: VariableName, text: Bytes, meta: MetaReading): boolean | number | Bytes | undefined {
  if (isFlag(name)) return /^(on|1)?$/i.test(text);
  if (isText(name)) return (TEXTS[name] as TextRule).read(text, meta);
  const { bare, least = -Infinity }: NumberRule = NUMBERS[name];
  return text === "" ? bare : Math.max(least, parseInt(text, 10) || 0);
}
