// Follows a scenario's keys through the manual's modes and keymaps, to tell the command behind each. It keeps no line.
import { bytesOf, type Action } from "../../steps/data/action";
import type { Setup } from "../../steps/data/setup";
import { PASTE_END, PASTE_START } from "../../steps/keys/keys";
import type { Edition } from "../features/editions";
import type { KeymapName } from "./default-keys";
import { Customization } from "./init-file";
import { Keymaps, type Match } from "./keymaps";

export interface Keystroke extends Match {
  keymap: KeymapName;
  hasArgument: boolean;
  /** The search or the vi operator that reads it. */
  within?: string;
  /** The keys that the command itself reads. */
  operand?: string;
}

const ESC = "\x1b";
// What is no key stands in the input as a character that no byte can be.
const PAUSE = "\u0100";
const NEW_INIT_FILE = "\u0101";
const ESCAPE_TIMEOUT_MS = 500;
/** A macro may call itself. */
const MOST_MACROS = 50;

const oneOf = (names: string): Set<string> => new Set(names.split(/\s+/));
const TAKES_A_KEY = oneOf(`quoted-insert character-search character-search-backward vi-change-char vi-set-mark
  vi-goto-mark vi-char-search arrow-key-prefix`);
const STARTS_INSERTING = oneOf(`vi-insertion-mode vi-insert-beg vi-append-mode vi-append-eol vi-replace vi-subst
  vi-change-to vi-tilde-expand vi-editing-mode`);
const ENDS_THE_LINE = oneOf("accept-line operate-and-get-next insert-comment vi-comment vi-eof-maybe");
const OPERATORS = oneOf("vi-delete-to vi-change-to vi-yank-to");
export const ARGUMENTS = oneOf("digit-argument universal-argument vi-arg-digit");
const INCREMENTAL_SEARCHES = oneOf("reverse-search-history forward-search-history");
const STRING_SEARCHES = oneOf(
  "non-incremental-reverse-search-history non-incremental-forward-search-history vi-search",
);
const EDITS_A_SEARCH = oneOf("backward-delete-char unix-word-rubout yank abort");
const WHILE_REPLACING = new Map<string | undefined, string>([
  ["self-insert", "vi-overstrike"],
  ["backward-delete-char", "vi-overstrike-delete"],
]);
const EDITS_A_STRING: Record<string, string> = {
  "\x7f": "backward-delete-char",
  "\b": "backward-delete-char",
  "\x17": "unix-word-rubout",
  "\x15": "unix-line-discard",
};

/** Whether the key only stands for itself. */
export function isText({ command, isRebound }: Keystroke): boolean {
  return !isRebound && (command === "self-insert" || command === "vi-overstrike");
}

export function readKeys(
  setup: Setup,
  actions: readonly Action[],
  edition: Edition,
): { keystrokes: Keystroke[]; customization: Customization } {
  const reader = new KeyReader(setup, actions, edition);
  while (reader.hasMore()) reader.readCommand();
  return { keystrokes: reader.keystrokes, customization: reader.customization };
}

class KeyReader {
  readonly keystrokes: Keystroke[] = [];
  readonly customization: Customization;
  private readonly keymaps: Keymaps;
  private readonly laterInitFiles: string[];
  private changedInitFile = "";
  private input: string;
  private keymap: KeymapName;
  private hasArgument = false;
  private isReplacing = false;
  private macrosPlayed = 0;

  constructor(setup: Setup, actions: readonly Action[], edition: Edition) {
    const { LC_ALL, LC_CTYPE, LANG } = setup.environment;
    this.customization = new Customization(edition !== "2.0" && /utf-?8/i.test(LC_ALL ?? LC_CTYPE ?? LANG ?? "UTF-8"));
    this.customization.read(setup.initFile);
    // Any of the other files may be one that is included, or the one in the home folder.
    const readsOthers = this.customization.constructs.has("include") || "INPUTRC" in setup.environment;
    for (const text of readsOthers ? Object.values(setup.contents) : []) this.customization.read(text);
    this.keymaps = new Keymaps(edition, this.customization, setup.specialKeys);
    this.keymap = this.customization.isVi ? "vi-insert" : "emacs";
    this.laterInitFiles = actions.flatMap((action) => (action.kind === "replace-init-file" ? action.text : []));
    this.input = actions.map(inputOf).join("");
    if (this.customization.convertsMeta)
      this.input = this.input.replace(/[\x80-\xff]/g, (meta) => ESC + String.fromCharCode(meta.charCodeAt(0) & 0x7f));
  }

  /** Passes over what is no key, and says whether a key follows. */
  hasMore(): boolean {
    while (this.input.startsWith(PAUSE) || this.input.startsWith(NEW_INIT_FILE)) {
      if (this.take(1) === NEW_INIT_FILE) this.changedInitFile = this.laterInitFiles.shift() ?? "";
    }
    return this.input !== "";
  }

  readCommand(within?: string): void {
    if (this.input.startsWith(PASTE_START)) return this.readPaste();
    const match = this.keymaps.match(this.keymap, this.input);
    if (this.isReplacing) match.command = WHILE_REPLACING.get(match.command) ?? match.command;
    const { sequence, command = "", macro } = this.accept(match, within);
    this.hasArgument = ARGUMENTS.has(command);
    if (macro !== undefined && this.macrosPlayed++ < MOST_MACROS) this.input = macro + this.input;
    if (command === "do-lowercase-version" || command === "do-uppercase-version") this.readOtherCase(sequence, command);
    else if (this.hasArgument) this.readDigits(within);
    else if (TAKES_A_KEY.has(command) && !/^[;,]$/.test(sequence)) this.readOperand(/^[^][\x80-\xbf]*/);
    else if (command === "skip-csi-sequence") this.readOperand(/^[ -?]*[@-~]?/);
    else if (OPERATORS.has(command)) this.readMotion(command, sequence);
    else if (INCREMENTAL_SEARCHES.has(command)) this.readIncrementalSearch(command);
    else if (STRING_SEARCHES.has(command)) this.readSearchString(command);
    else if (command === "re-read-init-file") this.customization.read(this.changedInitFile);
    if (!within) this.keymap = this.keymapAfter(command, sequence);
    this.isReplacing =
      command === "vi-replace" || (this.isReplacing && this.keymap === "vi-insert" && !ENDS_THE_LINE.has(command));
  }

  private keymapAfter(command: string, sequence: string): KeymapName {
    if (command === "vi-movement-mode") return "vi-command";
    if (command === "emacs-editing-mode") return "emacs";
    if (command === "re-read-init-file" && this.customization.isVi) return "vi-insert";
    if (STARTS_INSERTING.has(command) || (command === "vi-complete" && sequence !== "=")) return "vi-insert";
    return ENDS_THE_LINE.has(command) && this.keymap === "vi-command" ? "vi-insert" : this.keymap;
  }

  private readPaste(): void {
    this.accept({ sequence: PASTE_START, command: "bracketed-paste-begin" });
    const end = this.input.indexOf(PASTE_END);
    this.take(end < 0 ? Infinity : end + PASTE_END.length);
  }

  private readOtherCase(sequence: string, command: string): void {
    const other = command === "do-lowercase-version" ? sequence.toLowerCase() : sequence.toUpperCase();
    if (other !== sequence && this.macrosPlayed++ < MOST_MACROS) this.input = other + this.input;
  }

  private readDigits(within?: string): void {
    this.readOperand(this.keymap === "vi-command" ? /^\d*/ : /^-?\d*/);
    if (within && this.hasMore()) this.readCommand(within);
  }

  /** A capital operator has the motion to the line's end built in. Its own key for a motion means the whole line. */
  private readMotion(operator: string, key: string): void {
    if (/[A-Z]$/.test(key)) return void this.accept({ sequence: "", command: "end-of-line" }, operator);
    if (!this.hasMore()) return;
    const [wholeLine] = /^\d*[^]/.exec(this.input) ?? [];
    if (wholeLine?.endsWith(key)) this.take(wholeLine.length);
    else this.readCommand(operator);
  }

  /** Up to the key that ends the search, which is left to be read as a command unless it only terminates. */
  private readIncrementalSearch(search: string): void {
    const terminators = this.customization.variables.has("isearch-terminators") ? [] : [ESC, "\n"];
    while (this.hasMore()) {
      const match = this.keymaps.match(this.keymap, this.input);
      const { sequence, command = "" } = match;
      const isAlone = sequence === "\n" || /^\x1b(\u0100|$)/.test(this.input);
      if (isAlone && terminators.includes(this.input.charAt(0))) return void this.take(1);
      if (INCREMENTAL_SEARCHES.has(command) || EDITS_A_SEARCH.has(command)) this.accept(match, search);
      else if (this.input.startsWith(PASTE_START)) this.readPaste();
      else if (sequence >= " ") this.take(sequence.length);
      else return;
      if (command === "abort") return;
    }
  }

  private readSearchString(search: string): void {
    while (this.hasMore()) {
      const sequence = this.input.charAt(0);
      const command = EDITS_A_STRING[sequence];
      if (command) this.accept({ sequence, command }, search);
      else if (/[\r\n\x07]/.test(this.take(1))) return;
    }
  }

  private accept(match: Match, within?: string): Match {
    const { sequence, command, macro, isRebound, isDoubtful } = match;
    const { keymap, hasArgument } = this;
    this.take(sequence.length);
    this.keystrokes.push({ sequence, command, macro, isRebound, isDoubtful, keymap, hasArgument, within });
    return match;
  }

  private readOperand(pattern: RegExp): void {
    const reader = this.keystrokes.at(-1);
    if (reader && this.hasMore()) reader.operand = this.take(pattern.exec(this.input)?.[0].length ?? 0);
  }

  private take(length: number): string {
    const taken = this.input.slice(0, length);
    this.input = this.input.slice(length);
    return taken;
  }
}

function inputOf(action: Action): string {
  if (action.kind === "wait") return action.ms >= ESCAPE_TIMEOUT_MS ? PAUSE : "";
  if (action.kind === "replace-init-file") return NEW_INIT_FILE;
  if (action.kind === "type") return Buffer.from(action.text).toString("latin1");
  // Further repeats run no other command.
  const short = "times" in action && action.times ? { ...action, times: 2 } : action;
  const bytes = bytesOf([short]).toString("latin1");
  return action.kind === "paste" ? PASTE_START + bytes + PASTE_END : bytes;
}
