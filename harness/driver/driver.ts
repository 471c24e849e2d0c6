import { isFileAction, needsRunningEditor, passesThroughTerminal, type Action } from "../../steps/data/action";
import { DEFAULT_PROMPT, type Setup } from "../../steps/data/setup";
import { spell } from "../../steps/keys/notation";
import type { Reading } from "../model/judging";
import { fieldViewOf, viewOf, type Detail, type Details, type Observation, type View } from "../model/observation";
import { promptAmong, variantsOf } from "../model/prompts";
import { PlainScreen, programIn, withHostPrompt } from "../plain/screen";
import { EditorEnded, type Ending } from "../process/ending";
import { FieldReader } from "../screen/field/reader";
import type { Screen } from "../screen/screen";
import type { Subject } from "../targets/subject";
import {
  awaitField,
  awaitKeyProtocol,
  awaitPrompt,
  awaitUnknown,
  giveFocus,
  visiblePrompt,
} from "../terminal/readiness";
import { Terminal } from "../terminal/terminal";
import type { DriverEvent } from "../traces/trace";
import { awaitEndOfPipe, typeAhead } from "./early-input";
import { launchOf } from "./host-contract";
import { perform } from "./performing";
import { Sandbox } from "./sandbox";

/** A Node process writes its coverage as it exits, so under c8 it is given the time. */
const EXIT_GRACE_MS = 5000;

/** One editor from its start to its clean-up. A crash or a hang is something observed, not an error. */
export class Driver {
  readonly setup: Setup;
  readonly sandbox: Sandbox;
  /** Why the editor could not be given all that it was to get. Nothing more is done to it then. */
  trouble: Ending | undefined;
  readonly plain: PlainScreen | undefined;
  /** The prompt's last line, unless the editor changes it. */
  readonly usualPrompt: string;
  private readonly terminal: Terminal;
  private readonly listeners: ((event: DriverEvent) => void)[] = [];
  /** The forms that a host's prompt may take. */
  private readonly prompts: string[];
  private isReady = false;
  private view: View | undefined;
  private alertsBeforeAction = { bells: 0, flashes: 0 };
  /** The output since the latest step began. */
  private written: Buffer[] = [];

  /** Launches the editor. `start` waits for its prompt. Given all the `actions` to come, it may start more quickly. */
  constructor(
    readonly subject: Subject,
    setup: Setup,
    actions?: readonly Action[],
  ) {
    const { timing, plain, widths, ownPrompt, field } = subject.target;
    const promptChanges = subject.decoration?.promptChanges ?? [];
    this.setup = widths ? { widths, ...setup } : setup;
    this.sandbox = new Sandbox(setup);
    const program = plain && programIn(this.sandbox.path, plain);
    this.usualPrompt = program?.prompt ?? ownPrompt ?? visiblePrompt(setup.prompt ?? DEFAULT_PROMPT);
    this.prompts = variantsOf([this.usualPrompt], promptChanges);
    const launch = launchOf(subject, setup, this.sandbox, actions);
    this.terminal = new Terminal(launch, timing, (event) => this.announce(event));
    this.terminal.emulator.setUp(this.setup);
    if (setup.replyDelayMs !== undefined) this.terminal.replyDelayMs = setup.replyDelayMs;
    this.terminal.isBusy = setup.staysBusy === true;
    this.terminal.field = field && { reader: new FieldReader(field), prompt: this.usualPrompt };
    this.plain = program && new PlainScreen(this.terminal, program, promptChanges);
    const { intr, quit, susp } = setup.specialKeys;
    for (const byte of [intr, quit, susp]) if (typeof byte === "number") this.terminal.signalKeys.add(byte);
  }

  listen(listener: (event: DriverEvent) => void): void {
    this.listeners.push(listener);
  }

  async start(): Promise<void> {
    const { plain, setup, sandbox } = this;
    await this.withTerminal(async (terminal) => {
      if (setup.printed) terminal.draw(setup.printed.replaceAll("\n", "\r\n"));
      this.written = [];
      await this.awaitStart();
      await plain?.enter(setup.history.map((entry) => sandbox.bytesOf(entry)));
    });
    this.isReady = true;
  }

  /** In place of `start`, for an editor whose way of drawing is still to be learnt. */
  async startUnknown(): Promise<void> {
    const { plain, focusKeys } = this.subject.target;
    await this.withTerminal(async (terminal) => {
      terminal.field = undefined;
      await giveFocus(terminal, focusKeys);
      await awaitUnknown(terminal, plain && plain.prompt === undefined ? undefined : this.prompts);
    });
    this.isReady = true;
  }

  /** Does the actions as one step: the next observation tells whether any of them rang the bell. */
  async perform(...actions: Action[]): Promise<void> {
    this.beginStep();
    for (const action of actions) await this.continueWith(action);
  }

  /** Does the action as a step, and leaves no time for late drawing. Another action must follow before a look. */
  performOnTime(action: Action): Promise<void> {
    this.beginStep();
    return this.act(action);
  }

  /** Does one more action as part of the latest step. */
  async continueWith(action: Action): Promise<void> {
    await this.act(action);
    if (!isFileAction(action)) await this.withTerminal((terminal) => terminal.catchUp());
  }

  /** Gives the editor the time that a failing check does, in case it is still to draw. */
  allowGrace(): Promise<void> {
    return this.withTerminal((terminal) => (terminal.exit ? undefined : terminal.wait(terminal.timing.graceMs)));
  }

  /** Works on the terminal itself, unless the editor is already in trouble. */
  async withTerminal(work: (terminal: Terminal) => unknown): Promise<void> {
    if (this.trouble) return;
    try {
      await work(this.terminal);
    } catch (error) {
      if (!(error instanceof EditorEnded)) throw error;
      const { exit } = this.terminal;
      this.trouble = exit && this.isReady ? { ...exit, before: "keys" } : error.ending;
    }
  }

  /** Where a field's screen leaves the line in doubt, the one that a check expects decides. */
  observe(detail?: Detail, expectedLine?: string): Observation {
    const { emulator, exit, isStopped } = this.terminal;
    const { screen, rows, styled, field } = this.look(expectedLine);
    const seen: Observation = {
      screen,
      rows,
      styled,
      bell: emulator.bells > this.alertsBeforeAction.bells,
      flash: emulator.flashes > this.alertsBeforeAction.flashes,
      bellsSoFar: emulator.bells,
      end: exit ?? this.trouble,
    };
    if (field) seen.field = field;
    if (isStopped) seen.isStopped = true;
    return detail ? Object.assign(seen, { [detail]: this.read(detail) }) : seen;
  }

  get hasEnded(): boolean {
    return this.terminal.exit !== undefined || this.trouble !== undefined;
  }

  /** The editor hung or died in a warm host that earlier scenarios had used. A failure needs a new process to stand. */
  get mayBlameWarmHost(): boolean {
    return this.terminal.mayBlameWarmHost;
  }

  /** The editor could not be watched, so settling waited for a quiet period. */
  get hasFallenBack(): boolean {
    return this.terminal.hasFallenBack;
  }

  get reading(): Reading {
    const { plain, sandbox } = this;
    const { ownPrompt = "" } = this.subject.target;
    return {
      prompt: this.promptOn(this.observe().screen),
      asWritten: (row) => plain?.asWritten(row) ?? withHostPrompt(row, [ownPrompt]),
      expand: (text) => sandbox.expand(text),
    };
  }

  /** The form that the prompt has on a screen of this editor. */
  promptOn(screen: Screen): string {
    const { plain, prompts } = this;
    if (plain) return plain.promptOn(screen);
    return (prompts.length > 1 ? promptAmong(prompts, screen) : undefined) ?? prompts[0] ?? "";
  }

  async close(): Promise<void> {
    await this.terminal.close(this.subject.target.environment.NODE_V8_COVERAGE ? EXIT_GRACE_MS : 0);
    this.sandbox.remove();
  }

  private beginStep(): void {
    const { bells, flashes } = this.terminal.emulator;
    this.alertsBeforeAction = { bells, flashes };
    this.written = [];
  }

  private act(action: Action): Promise<void> {
    return this.withTerminal(async (terminal) => {
      if (terminal.exit && needsRunningEditor(action)) throw new EditorEnded(terminal.exit);
      if (!passesThroughTerminal(action)) this.announce({ kind: "action", action });
      const { sandbox, setup, subject } = this;
      const escapeMs = subject.target.timing.escapeMs ?? 0;
      await perform(action, { terminal, sandbox, setup, escapeMs, awaitStart: () => this.awaitStart() });
    });
  }

  private look(line: string | undefined): View {
    const { emulator, field } = this.terminal;
    if (!field) return (this.view ??= viewOf(emulator));
    this.view ??= fieldViewOf(emulator, field.reader, { prompt: field.prompt });
    if (line === undefined) return this.view;
    return fieldViewOf(emulator, field.reader, { prompt: this.promptOn(this.view.screen), line });
  }

  private async awaitStart(): Promise<void> {
    if (this.setup.typedAhead !== undefined) await typeAhead(this.terminal, this.setup.typedAhead);
    await giveFocus(this.terminal, this.subject.target.focusKeys);
    await this.awaitFirstPrompt();
    await this.terminal.awaitReplies();
    if (this.subject.target.asksForKeyProtocol) await awaitKeyProtocol(this.terminal);
    await this.terminal.catchUp();
  }

  private awaitFirstPrompt(): Promise<void> {
    const { plain, setup, terminal, prompts } = this;
    if (plain) return plain.start(setup.initFile !== "" || "INPUTRC" in setup.environment);
    if (setup.pipedInput !== undefined) return awaitEndOfPipe(terminal);
    const text = (setup.startingText ?? "") + (setup.typedAhead ?? "");
    const expected = prompts.map((prompt) => prompt + text);
    return terminal.field ? awaitField(terminal, expected) : awaitPrompt(terminal, ...expected);
  }

  private read(detail: Detail): Details[Detail] {
    const { terminal, sandbox, subject } = this;
    switch (detail) {
      case "scrollback":
        return terminal.emulator.scrollback();
      case "modes":
        return terminal.emulator.modesOn;
      case "written":
        return Buffer.concat(this.written);
      case "settings":
        return terminal.settings();
      case "cursor":
        return { shape: terminal.emulator.cursorShape, isVisible: terminal.emulator.isCursorVisible };
      case "files":
        return sandbox.files();
      case "accepted":
        if (subject.target.lacks.includes("accepted-lines")) return undefined;
        return sandbox.acceptedLines().map((line) => sandbox.abbreviate(spell(line)));
    }
  }

  private announce(event: DriverEvent): void {
    if (event.kind !== "input" || this.subject.target.field) this.view = undefined;
    if (event.kind === "output") this.written.push(event.bytes);
    // The keys that give a plain program its history are set-up, not input of the scenario's.
    if (event.kind !== "input" || this.isReady) for (const listener of this.listeners) listener(event);
  }
}
