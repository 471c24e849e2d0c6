import { DEFAULT_EDITION, EDITION_NAMES, editionNamed } from "../../editions";
import type { Editor } from "../../editor/editor";
import { DEFAULT_SIZE } from "../../parts/display/display";
import { MAX_LINE_BYTES } from "../../parts/line/line";
import { USUAL_SPECIAL_KEYS } from "../../parts/terminal/stty";
import { decode, encode } from "../../text/bytes";
import type { KeySignal } from "../../text/task";
import type { Command, History, KeymapName } from "../embedding/api";
import { applicationOf, indexAt, isPromiseLike, offsetAt } from "../embedding/callbacks";
import { bind, defineCommand, set } from "../embedding/customising";
import { SavedHistory } from "../embedding/saved-history";
import { endLine, startLine, useSpecialKeys } from "../read-line";
import { applyDefaults, applyUserSettings, StandardEditor } from "../start";
import type { HeadlessEditor, HeadlessOptions, Pending } from "./api";
import { INIT_TEXT, memorySystem } from "./memory-system";
import { modeOf, Reporter } from "./reporting";
import { Stepper } from "./stepper";
import { UndrawnDisplay } from "./undrawn-display";

export function createHeadlessEditor(options: HeadlessOptions = {}): HeadlessEditor {
  return new FedEditor(options);
}

class FedEditor implements HeadlessEditor {
  readonly history: History;
  private readonly core: Editor;
  private readonly display: UndrawnDisplay;
  private readonly stepper: Stepper;
  private readonly reporter: Reporter;
  private hasStarted = false;

  constructor(private readonly options: HeadlessOptions) {
    const { edition = DEFAULT_EDITION, history = [], onBell, onClearScreen, onPrint, onChange } = options;
    if (!EDITION_NAMES.includes(edition)) {
      const names = EDITION_NAMES.map((name) => `"${name}"`).join(", ");
      throw new RangeError(`edition must be one of ${names}, not ${JSON.stringify(edition)}`);
    }
    if (!Array.isArray(history)) throw new TypeError("history must be an array of strings");
    const application = { ...applicationOf(options), initFile: INIT_TEXT, typesSingly: true };
    const events = {
      rang: () => this.stepper.later(() => onBell?.()),
      cleared: () => this.stepper.later(() => onClearScreen?.()),
      printed: (rows: string[]) => this.stepper.later(() => onPrint?.(rows)),
    };
    const system = memorySystem(options);
    const core = new StandardEditor(
      application,
      system,
      editionNamed(edition),
      (...parts) => new UndrawnDisplay(parts, events),
    );
    this.core = core;
    this.display = core.display as UndrawnDisplay;
    this.reporter = new Reporter(core);
    this.stepper = new Stepper(core, {
      commandStarting: () => this.display.forgetList(),
      commandEnded: (isEndOfInput) => this.afterCommand(isEndOfInput),
      signalled: (signal) => this.raise(signal),
      paused: () => onChange?.(),
    });
    applyDefaults(core);
    this.resize({ columns: DEFAULT_SIZE.columns });
    this.history = new SavedHistory(core);
    for (const entry of history as string[]) this.history.add(entry);
  }

  get text(): string {
    const { line, progress } = this.core;
    // While an operator's motion reads its character, the line has a spare blank for it to stop on.
    const hasSpare = progress.motion !== undefined && this.pending === "character";
    return decode(hasSpare ? line.text.slice(0, -1) : line.text);
  }

  get point(): number {
    return indexAt(this.core.line.text, this.core.line.point);
  }

  get region(): HeadlessEditor["region"] {
    const { text, point, mark } = this.core.line;
    if (!this.core.region.isActive || point === mark) return undefined;
    return { start: indexAt(text, Math.min(point, mark)), end: indexAt(text, Math.max(point, mark)) };
  }

  get mode(): KeymapName {
    this.start();
    return modeOf(this.core, this.core.keymap);
  }

  get isOverwriting(): boolean {
    const { isOverwriting, keymap } = this.core;
    return isOverwriting || keymap.get(" ") === "vi-overstrike";
  }

  get message(): string | undefined {
    const { message } = this.core.prompt;
    return message === undefined ? undefined : decode(message);
  }

  get completions(): readonly string[] {
    return this.display.completions;
  }

  get question(): string | undefined {
    return this.display.question;
  }

  get pending(): Pending | undefined {
    return this.stepper.pending;
  }

  feed(keys: string | Uint8Array): Promise<void> | undefined {
    if (typeof keys !== "string" && !ArrayBuffer.isView(keys))
      throw new TypeError("feed takes a string or a Uint8Array");
    this.start();
    return this.stepper.feed(keys);
  }

  flush(): Promise<void> | undefined {
    this.start();
    return this.stepper.flush();
  }

  setText(text: string, point = text.length): void {
    const { line, region } = this.core;
    // A line is a C string to GNU Readline.
    const bytes = encode(text).replaceAll("\0", "");
    if (bytes.length > MAX_LINE_BYTES)
      throw new RangeError(`a line cannot be longer than ${MAX_LINE_BYTES / 2 ** 20} MiB`);
    if (!Number.isInteger(point)) throw new RangeError(`point must be a whole number, not ${point}`);
    this.start();
    this.abandonCommand();
    if (bytes !== line.text) line.replace(0, line.end, bytes);
    line.point = offsetAt(line, point);
    if (this.core.isViCommand && line.atEnd) line.point = line.step(-1);
    region.deactivate();
    // The next key must not go on with a yank, a kill or a menu.
    this.core.noteCommand(undefined);
    this.core.killRing.endCommand();
    void this.stepper.run();
  }

  resize({ columns, rows = Infinity }: { columns: number; rows?: number }): void {
    if (!(Number.isInteger(columns) && columns > 0 && rows >= 1)) {
      throw new RangeError(`a size needs whole numbers above 0, not ${columns} columns by ${rows} rows`);
    }
    this.display.resize({ columns, rows: Math.floor(rows) });
  }

  bind(keys: string, action: string | { macro: string }, keymap?: KeymapName): void {
    bind(this.core, keys, action, keymap);
  }

  set(variable: string, value: string | number | boolean): void {
    set(this.core, variable, value);
  }

  defineCommand(name: string, command: Command): void {
    // There is no terminal to hand over.
    defineCommand(this.core, name, command, async (action) => action());
  }

  /** Left until it is needed, so that the init text can name the application's commands and overrule its bindings. */
  private start(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    try {
      for (const warning of applyUserSettings(this.core)) this.options.onWarning?.(decode(warning));
    } finally {
      this.startLine(true);
    }
  }

  private startLine(isFirst = false): void {
    startLine(this.core, "");
    useSpecialKeys(this.core, USUAL_SPECIAL_KEYS, isFirst);
  }

  private afterCommand(isEndOfInput: boolean): void {
    const { onCommand, onEnd } = this.options;
    const event = onCommand && this.reporter.describe();
    if (event) this.stepper.later(() => onCommand(event));
    if (isEndOfInput) {
      this.giveUpLine();
      this.stepper.later(() => onEnd?.());
    } else if (this.core.isAccepted) this.stepper.later(() => this.accept());
  }

  private accept(): void {
    const { onAccept, keepInHistory = (text) => text.trim() !== "" } = this.options;
    // Only a visible bell makes this task wait, and there is none here.
    const line = decode(endLine(this.core).next().value as string);
    this.stepper.later(() => {
      const result = onAccept?.(line);
      if (isPromiseLike(result)) this.stepper.waitFor(Promise.resolve(result));
    });
    try {
      if (keepInHistory(line)) this.history.add(line);
    } finally {
      this.startLine();
    }
  }

  private raise(signal: KeySignal): void {
    const { onInterrupt, onSignal } = this.options;
    if (signal !== "SIGINT" || !onInterrupt) return onSignal?.(signal);
    this.stepper.dropWaitingKeys();
    this.abandonCommand();
    this.giveUpLine();
    onInterrupt();
  }

  private abandonCommand(): void {
    this.stepper.abandonCommand();
    this.reporter.forgetArgument();
    this.display.forgetList();
  }

  private giveUpLine(): void {
    this.core.history.endLine(false);
    this.startLine();
  }
}
