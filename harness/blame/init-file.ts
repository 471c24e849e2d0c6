// Reads an init file far enough to tell what it asks of an editor. It is no judge of how one must be read.
import { textToBytes } from "../../steps/keys/bytes";
import { sentBy } from "../../steps/keys/keys";
import type { KeymapName } from "./default-keys";

const ESC = "\x1b";

export interface Binding {
  command?: string;
  macro?: string;
  /** It stands in a conditional whose outcome is not worked out here. */
  isDoubtful?: boolean;
}

/** What init files have asked for so far. */
export class Customization {
  readonly bindings: Record<KeymapName, Map<string, Binding>> = {
    emacs: new Map(),
    "vi-insert": new Map(),
    "vi-command": new Map(),
  };
  readonly variables = new Map<string, string>();
  /** The kinds of line and notation that were met, by the ids of their passages. */
  readonly constructs = new Set<string>();
  private keymap = "emacs";
  /** For each open `$if`, whether its branch is taken; undefined where that is not known. */
  private branches: (boolean | undefined)[] = [];

  constructor(private readonly isEightBitLocale: boolean) {}

  get isVi(): boolean {
    return this.variables.get("editing-mode") === "vi";
  }

  get convertsMeta(): boolean {
    return this.flag("convert-meta") ?? !this.isEightBitLocale;
  }

  flag(name: string): boolean | undefined {
    const value = this.variables.get(name);
    return value === undefined ? undefined : ["", "on", "1"].includes(value);
  }

  read(text: string): void {
    this.branches = [];
    this.keymap = this.isVi ? "vi-insert" : "emacs";
    for (const line of textToBytes(text).toString("latin1").split("\n")) this.readLine(line.trim());
  }

  private readLine(line: string): void {
    const [, directive, test = ""] = /^\$\s*(\w+)\s*(.*)/.exec(line.toLowerCase()) ?? [];
    const [, variable, value = ""] = /^set\s+(\S+)\s*"?([^\s"]*)/.exec(line.toLowerCase()) ?? [];
    if (directive) this.readDirective(directive, test);
    else if (line === "" || line.startsWith("#") || this.branches.includes(false)) return;
    else if (variable) this.set(variable, value);
    else this.bind(line);
  }

  private readDirective(directive: string, test: string): void {
    if (["if", "else", "include"].includes(directive)) this.constructs.add(directive);
    if (directive === "if") {
      const kind = /^(mode|term)=|^version\b/.exec(test)?.[0].replace("=", "");
      this.constructs.add(`if.${kind ?? (/[=<>]/.test(test) ? "variable" : "application")}`);
      this.branches.push(kind === "mode" ? test.startsWith(this.isVi ? "mode=vi" : "mode=emacs") : undefined);
    } else if (directive === "else" || directive === "endif") {
      const wasTaken = this.branches.pop();
      if (directive === "else") this.branches.push(wasTaken === undefined ? undefined : !wasTaken);
    }
  }

  private set(name: string, value: string): void {
    this.constructs.add("init.set");
    this.variables.set(name, value);
    if (name === "keymap") this.keymap = value;
    if (name === "editing-mode") this.keymap = this.isVi ? "vi-insert" : "emacs";
  }

  private bind(line: string): void {
    const [, quoted, name = "", action = ""] = /^(?:"((?:\\.|[^"\\])*)"|([^\s:]+))\s*:?\s*(.*)/.exec(line) ?? [];
    const [, , macro] = /^(["'])((?:\\.|(?!\1).)*)/.exec(action) ?? [];
    const keys = quoted === undefined ? this.keyNamed(name) : this.unescape(quoted);
    this.constructs.add("init.binding");
    if (quoted === undefined) this.constructs.add("init.keyname");
    if (macro !== undefined) this.constructs.add("init.macro");
    if (!keys) return;
    const prefix = { "emacs-meta": ESC, "emacs-ctlx": "\x18" }[this.keymap] ?? "";
    const keymap = this.keymap.startsWith("emacs") ? "emacs" : this.keymap === "vi-insert" ? "vi-insert" : "vi-command";
    const meaning = macro === undefined ? { command: commandNamed(action) } : { macro: this.unescape(macro) };
    this.bindings[keymap].set(prefix + keys, { ...meaning, isDoubtful: this.branches.includes(undefined) });
  }

  private keyNamed(name: string): string | undefined {
    const base = /[^-]*.$/.exec(name)?.[0] ?? "";
    const capitalized = base.charAt(0).toUpperCase() + base.slice(1).toLowerCase();
    const key = sentBy(base) ?? sentBy(base.toUpperCase()) ?? sentBy(capitalized);
    return key && this.modified(key, /\b(c|ctrl|control)-/i.test(name), /\b(m|meta)-/i.test(name));
  }

  private unescape(text: string): string {
    const token = /((?:\\[CM]-)*)(?:\\([0-7]{1,3})|\\x([0-9a-fA-F]{1,2})|\\(.)|(.))/gs;
    return text.replace(token, (_, modifiers: string, octal?: string, hex?: string, letter?: string, plain = "") => {
      const code = octal ? parseInt(octal, 8) : hex ? parseInt(hex, 16) : undefined;
      const key = code === undefined ? (letter ? (ESCAPES[letter] ?? letter) : String(plain)) : byte(code);
      return this.modified(key, modifiers.includes("C"), modifiers.includes("M"));
    });
  }

  private modified(key: string, hasControl: boolean, hasMeta: boolean): string {
    const plain = !hasControl ? key : key === "?" ? "\x7f" : byte(key.charCodeAt(0) & 0x1f);
    if (!hasMeta) return plain;
    return this.convertsMeta ? ESC + plain : byte(plain.charCodeAt(0) | 0x80);
  }
}

/** Names are read in any case, so each of vi's older names for word motions stands for the one with a capital. */
function commandNamed(action: string): string | undefined {
  return /^\S+/.exec(action.toLowerCase())?.[0].replace(/^(vi-[bef])word$/, "$1Word");
}

const byte = (code: number): string => String.fromCharCode(code & 0xff);

const ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  d: "\x7f",
  e: ESC,
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
