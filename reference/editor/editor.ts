import type { Edition } from "../editions";
import { CompletionState } from "../parts/completion/state";
import { Display, type DisplayParts, type View } from "../parts/display/display";
import { Prompt } from "../parts/display/prompt";
import { History } from "../parts/history/history";
import { Argument } from "../parts/input/argument";
import { CharacterAssembler } from "../parts/input/assembler";
import { Input } from "../parts/input/input";
import type { Keymap } from "../parts/input/keymap";
import { Keymaps } from "../parts/input/keymaps";
import { Progress } from "../parts/input/progress";
import { MacroRecorder } from "../parts/input/recorder";
import { KillRing } from "../parts/line/kill-ring";
import { Line } from "../parts/line/line";
import { Region } from "../parts/line/region";
import { localeOf, type Locale } from "../parts/system/locale";
import type { System } from "../parts/system/system";
import { capabilitiesOf, type Capabilities } from "../parts/terminal/capabilities";
import { ViState } from "../parts/vi/state";
import { Settings } from "../settings/settings";
import type { Bytes, Key } from "../text/bytes";
import type { Charset } from "../text/charset";
import type { Task } from "../text/task";
import type { Application } from "./application";

/** The parts of one editor, as its commands see them. It does no I/O. */
export class Editor {
  readonly settings = new Settings();
  readonly line = new Line(() => this.charset);
  readonly region = new Region();
  readonly killRing = new KillRing();
  readonly history: History;
  readonly recorder = new MacroRecorder();
  readonly input = new Input(() => this.idle());
  readonly assembler: CharacterAssembler;
  readonly prompt = new Prompt();
  readonly vi = new ViState();
  readonly completion = new CompletionState();
  readonly argument = new Argument();
  readonly progress = new Progress();
  readonly keymaps: Keymaps;
  readonly terminalName: Bytes;
  readonly capabilities: Capabilities;
  readonly display: Display;
  readonly locale: Locale;
  private previousCommand: string | undefined;
  private overwrites = false;
  private accepted = false;

  constructor(
    readonly application: Application,
    readonly system: System,
    readonly edition: Edition,
    readonly commands: CommandRegistry,
    createDisplay = (...parts: DisplayParts): Display => new Display(...parts),
  ) {
    this.locale = localeOf(system);
    this.terminalName = system.variable("TERM") || "dumb";
    this.capabilities = capabilitiesOf(this.terminalName, system);
    this.display = createDisplay(this.capabilities, this.settings, edition, () => this.view());
    this.history = new History(this.line, edition.follows("entries take the undo list"));
    this.assembler = new CharacterAssembler(edition.follows("unfinished characters are kept"));
    this.keymaps = new Keymaps(edition);
  }

  get keymap(): Keymap {
    return this.keymaps.current;
  }

  /** The name of the command before the one that is running. */
  get lastCommand(): string | undefined {
    return this.previousCommand;
  }

  get isOverwriting(): boolean {
    return this.overwrites;
  }

  get isAccepted(): boolean {
    return this.accepted;
  }

  get charset(): Charset {
    return this.settings.flag("byte-oriented") ? this.locale.bytewiseCharset : this.locale.charset;
  }

  get isVi(): boolean {
    return this.settings.text("editing-mode") === "vi";
  }

  get isViCommand(): boolean {
    return this.isVi && this.keymap === this.keymaps.viCommand;
  }

  /** Goes to the keymap that the editing mode starts in. */
  resetKeymap(): void {
    this.keymaps.select(this.isVi ? this.keymaps.viInsert : this.keymaps.emacs);
  }

  ring(): void {
    this.display.ring();
  }

  /** Draws what is to last only an instant, since later drawing depends on it. A macro would take too long that way. */
  drawInPassing(): void {
    if (this.input.macroDepth === 0) this.display.refresh();
  }

  /** Puts every part in its state for an empty line. */
  startLine(prompt: Bytes): void {
    this.setPrompt(prompt);
    this.line.reset();
    this.history.rewind();
    this.vi.startLine();
    this.region.deactivate();
    this.resetKeymap();
    this.argument.reset();
    this.previousCommand = undefined;
    this.overwrites = false;
    this.accepted = false;
  }

  /** If the line is on the screen, it is drawn again. */
  setPrompt(prompt: Bytes): void {
    const lastRowStart = prompt.lastIndexOf("\n") + 1;
    this.prompt.setLastRow(prompt.slice(lastRowStart));
    this.display.setHeading(prompt.slice(0, lastRowStart));
  }

  /** Records the command that has just ended; nothing if it was aborted. */
  noteCommand(name: string | undefined): void {
    this.previousCommand = name;
  }

  setOverwriting(isOn: boolean): void {
    this.overwrites = isOn;
  }

  /** Ends the line once the running command has. */
  accept(): void {
    this.accepted = true;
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
    return { prompt, line, showsRegion: this.region.isActive };
  }
}

/** How a command was called. */
export interface Call {
  /** The numeric argument, with its sign; 1 when there is none. */
  count: number;
  isExplicit: boolean;
  /** The last key of the sequence. */
  key: Key;
}

/** A command that reads more keys, or waits, is a generator. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
export type Command = (editor: Editor, call: Call) => Task | void;
export type Commands = Readonly<Record<string, Command>>;

/** The commands that an editor is handed, by name. */
export interface CommandRegistry {
  get(name: string): Command;
  /** The name as the registry spells it, given in any case. */
  find(written: string): string | undefined;
  /** Those that an init file can bind, sorted. */
  names(): string[];
  define(name: string, command: Command): void;
}
