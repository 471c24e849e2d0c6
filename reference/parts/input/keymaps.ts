import type { Edition } from "../../editions";
import { EMACS, TERMINAL_KEYS, VI_COMMAND, VI_INSERT, type Bindings } from "../../settings/default-bindings";
import { control, ESC, keysFrom, type Bytes } from "../../text/bytes";
import { parseEscapes } from "../../text/escapes";
import type { Capabilities } from "../terminal/capabilities";
import type { SpecialKeys } from "../terminal/stty";
import { PASTE_START } from "./input";
import { Keymap } from "./keymap";

// Commands that have no name in GNU Readline. The blanks keep init files from naming them.
export const INSERT_AND_BLINK = "insert and blink";
export const OVERSTRIKE_PASTE = "overstrike a paste";
export const DO_NOTHING = "do nothing";

/** The built-in keymaps, and which keymap is in use. */
export class Keymaps {
  readonly emacs = new Keymap();
  readonly viInsert = new Keymap();
  readonly viCommand = new Keymap();
  private selected = this.emacs;
  private readonly emacsDefaults: Keymap;
  private readonly byName: Map<string, Keymap>;

  constructor(private readonly edition: Edition) {
    for (const key of keysFrom(" ")) this.emacs.set(key, "self-insert");
    for (const key of keysFrom(control("a"))) this.viInsert.set(key, "self-insert");
    const [meta, controlX] = [new Keymap(), new Keymap()];
    this.emacs.set(ESC, meta);
    this.emacs.set(control("x"), controlX);
    this.fill(this.emacs, EMACS, edition.emacs);
    this.fill(this.viInsert, VI_INSERT, edition.viInsert);
    this.viCommand.set(ESC, DO_NOTHING);
    this.fill(this.viCommand, VI_COMMAND, edition.viCommand);
    this.emacsDefaults = this.emacs.copy();
    // The first name of each keymap is the one that is reported.
    this.byName = new Map([
      ["emacs", this.emacs],
      ["emacs-standard", this.emacs],
      ["emacs-meta", meta],
      ["emacs-ctlx", controlX],
      ["vi", this.viCommand],
      ["vi-move", this.viCommand],
      ["vi-command", this.viCommand],
      ["vi-insert", this.viInsert],
    ]);
  }

  /** The keymap that keys are looked up in. */
  get current(): Keymap {
    return this.selected;
  }

  select(keymap: Keymap): void {
    this.selected = keymap;
  }

  named(name: string): Keymap | undefined {
    return this.byName.get(name.toLowerCase());
  }

  nameOf(keymap: Keymap): string {
    return [...this.byName].find(([, candidate]) => candidate === keymap)?.[0] ?? "none";
  }

  /** Binds the keys that the terminal's description names. This comes before the init file. */
  bindTerminalKeys(capabilities: Capabilities): void {
    for (const key of this.edition.terminalKeys) {
      for (const keymap of [this.emacs, this.viCommand, this.viInsert]) {
        this.bindIfFree(keymap, capabilities[key], TERMINAL_KEYS[key]);
      }
    }
  }

  /** Binds the sequences that most terminals send. This comes after the init file. */
  bindCommonKeys(): void {
    const cursorKeys = this.edition.cursorKeys.flatMap(sequencesOf);
    for (const keymap of [this.emacs, this.viCommand, this.viInsert]) {
      for (const [keys, command] of cursorKeys) this.bindIfFree(keymap, keys, command);
      if (keymap !== this.viCommand) this.bindIfFree(keymap, PASTE_START, "bracketed-paste-begin");
    }
  }

  /** Gives the terminal driver's editing characters their usual commands. */
  bindSpecialKeys(keymap: Keymap, { erase, kill, lnext, werase }: SpecialKeys): void {
    const isViWord = keymap === this.viInsert && this.edition.hasCommand("vi-unix-word-rubout");
    const commands = [
      [erase, "backward-delete-char"],
      [kill, "unix-line-discard"],
      [lnext, "quoted-insert"],
      [werase, isViWord ? "vi-unix-word-rubout" : "unix-word-rubout"],
    ] as const;
    for (const [key, command] of commands) {
      if (key === undefined) continue;
      const present = keymap.get(key);
      // A macro or a prefix that the user put there stays.
      if (present === undefined || typeof present === "string") keymap.set(key, command);
    }
  }

  /** As if they had been bound before the init file was read, so only where that has changed nothing. */
  bindSpecialKeysAsDefaults(keys: SpecialKeys): void {
    const untouched = Object.entries(keys).filter(
      ([, key = ""]) => this.emacs.get(key) === this.emacsDefaults.get(key),
    );
    this.bindSpecialKeys(this.emacs, Object.fromEntries(untouched));
  }

  bindClosingBrackets(blink: boolean): void {
    for (const key of ")]}") {
      for (const keymap of [this.emacs, this.viInsert]) keymap.set(key, blink ? INSERT_AND_BLINK : "self-insert");
    }
  }

  private fill(keymap: Keymap, ...layers: Bindings[]): void {
    for (const layer of layers) {
      for (const [keys, command] of sequencesOf(layer)) {
        if (this.edition.hasCommand(command)) keymap.bind(keys, command || undefined);
      }
    }
  }

  private bindIfFree(keymap: Keymap, keys: Bytes | undefined, command: string | undefined): void {
    if (!keys || !command || !this.edition.hasCommand(command)) return;
    const present = keymap.lookUp(keys);
    const givesWay = ["do-lowercase-version", "vi-movement-mode", DO_NOTHING].some((name) => name === present);
    if (present === undefined || givesWay) keymap.bind(keys, command);
  }
}

type Sequence = [keys: Bytes, command: string];

/** Parsing the default bindings would be a third of the cost of each further editor. */
const parsed = new WeakMap<Bindings, Sequence[]>();

function sequencesOf(bindings: Bindings): Sequence[] {
  const sequences =
    parsed.get(bindings) ??
    Object.entries(bindings).flatMap(([command, written]) =>
      written.split(" ").map((sequence): Sequence => [parseEscapes(sequence, "none"), command]),
    );
  parsed.set(bindings, sequences);
  return sequences;
}
