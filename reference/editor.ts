import type { Application } from "./application";
import { CommandTable } from "./commands/table";
import { Completer } from "./completion/completer";
import { Display, type View } from "./display/display";
import { Prompt } from "./display/prompt";
import type { Edition } from "./editions";
import { History } from "./history/history";
import { Argument } from "./input/argument";
import { CharacterAssembler } from "./input/assembler";
import { Input } from "./input/input";
import type { Keymap } from "./input/keymap";
import { Keymaps } from "./input/keymaps";
import { MacroRecorder } from "./input/recorder";
import { KillRing } from "./line/kill-ring";
import { Line } from "./line/line";
import { Region } from "./line/region";
import { Settings } from "./settings/settings";
import type { System } from "./system";
import type { Task } from "./task";
import { capabilitiesOf, type Capabilities } from "./terminal/capabilities";
import { localeOf } from "./terminal/locale";
import { USUAL_SPECIAL_KEYS } from "./terminal/special-keys";
import type { Bytes } from "./text/bytes";
import { SINGLE_BYTE, UTF8, type Charset } from "./text/charset";
import { ViState } from "./vi/state";

/** The parts of one editor, as its commands see them. It does no I/O. */
export class Editor {
  readonly settings = new Settings();
  readonly line = new Line(() => this.charset);
  readonly region = new Region();
  readonly killRing = new KillRing();
  readonly history = new History(this.line);
  readonly recorder = new MacroRecorder();
  readonly input = new Input(() => this.idle());
  readonly assembler = new CharacterAssembler();
  readonly prompt = new Prompt();
  readonly vi = new ViState();
  readonly completer = new Completer(this);
  readonly commands: CommandTable;
  readonly keymaps: Keymaps;
  readonly terminalName: Bytes;
  readonly capabilities: Capabilities;
  readonly display: Display;
  keymap: Keymap;
  specialKeys = USUAL_SPECIAL_KEYS;
  argument = new Argument();
  /** The name of the command before the one that is running. */
  lastCommand: string | undefined;
  isOverwriting = false;
  isAccepted = false;
  /** Where the cursor is shown for a moment instead of at point. */
  blinkAt: number | undefined;
  /** How the terminal reads bytes, whatever byte-oriented says. */
  readonly localeCharset: Charset;

  constructor(
    readonly application: Application,
    readonly system: System,
    readonly edition: Edition,
  ) {
    this.localeCharset = localeOf(system).isUtf8 ? UTF8 : SINGLE_BYTE;
    this.terminalName = system.variable("TERM") || "dumb";
    this.capabilities = capabilitiesOf(this.terminalName, system);
    this.display = new Display(this.capabilities, this.settings, () => this.view());
    this.commands = new CommandTable(edition);
    this.keymaps = new Keymaps(edition);
    this.keymap = this.keymaps.emacs;
  }

  get charset(): Charset {
    return this.settings.flag("byte-oriented") ? SINGLE_BYTE : this.localeCharset;
  }

  get isVi(): boolean {
    return this.settings.text("editing-mode") === "vi";
  }

  get isViCommand(): boolean {
    return this.isVi && this.keymap === this.keymaps.viCommand;
  }

  /** Goes to the keymap that the editing mode starts in. */
  resetKeymap(): void {
    this.keymap = this.isVi ? this.keymaps.viInsert : this.keymaps.emacs;
  }

  ring(): void {
    this.display.ring();
  }

  /** Draws what is to last only an instant, since later drawing depends on it. A macro would take too long that way. */
  drawInPassing(): void {
    if (this.input.macroDepth === 0) this.display.refresh();
  }

  /** Runs a command for the key sequence that is bound to it. */
  *run(name: string, keys: Bytes): Task {
    const { count, isExplicit } = this.argument;
    const wasViCommand = this.isViCommand;
    const task = this.commands.get(name)(this, { count, isExplicit, key: keys.slice(-1) });
    if (task) yield* task;
    if (this.argument.isPending) return;
    // In GNU Readline universal-argument runs the command itself, and so is the last to end.
    this.lastCommand = this.argument.isUniversal ? "universal-argument" : name;
    if (wasViCommand && this.isViCommand) this.vi.noteCommand(keys, this.argument.count);
  }

  /** The character that a command works on. GNU Readline looks beyond an ESC only when that could start a paste. */
  operand(): Task<Bytes> {
    const { input, charset, settings } = this;
    return settings.flag("enable-bracketed-paste") ? input.operand(charset) : input.character(charset);
  }

  /** Removes text and saves it on the kill ring. `from` is where the kill starts, which says on what side it joins. */
  kill(from: number, to: number): void {
    this.line.point = Math.min(from, to);
    if (from !== to) this.saveKill(this.line.delete(from, to), from < to ? "after" : "before");
  }

  saveKill(text: Bytes, side: "before" | "after"): void {
    if (text !== "") this.killRing.save(text, this.isVi ? "alone" : side);
  }

  private *idle(): Task {
    this.display.refresh();
    yield* this.display.flash();
  }

  private view(): View {
    const { settings, line, history } = this;
    const isModified = settings.flag("mark-modified-lines") && history.current && line.undoList;
    const modeName = !this.isVi ? "emacs" : this.isViCommand ? "vi-cmd" : "vi-ins";
    const mode = settings.flag("show-mode-in-prompt") ? (settings.text(`${modeName}-mode-string`) ?? "") : "";
    const prompt = (isModified ? "*" : "") + (this.prompt.message ?? mode + this.prompt.lastRow);
    return { prompt, line, cursor: this.blinkAt, showsRegion: this.region.isActive };
  }
}
