import { join } from "node:path";
import type { Edition } from "../features/editions";
import { mayAccept, type Target } from "../targets/target";
import { drawScreen, type Size } from "../terminal/screen";
import { Unsettled } from "../terminal/settling";
import { Terminal, type TerminalEvent } from "../terminal/terminal";
import { Mismatch, type Failure } from "./mismatch";
import { PlainScreen } from "./plain";
import { Sandbox } from "./sandbox";
import { awaitPrompt, describeExit, visiblePrompt } from "./startup";

export const DEFAULT_PROMPT = "> ";
export const DEFAULT_SIZE: Readonly<Size> = { columns: 80, rows: 24 };
const LOCALE = process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8";
/** A Node process writes its coverage as it exits, so under c8 it is given the time. */
const EXIT_GRACE_MS = 5000;

/** What a scenario may change before the editor starts. */
export interface Setup {
  prompt: string;
  size: Size;
  history: Buffer[];
  words?: Buffer[];
  /** On top of the pinned environment; undefined unsets a variable. */
  environment: Record<string, string | undefined>;
  /** The terminal's special characters, by their stty names; undefined disables one. */
  specialKeys: Record<string, number | undefined>;
}

/** One scenario's editor, from set-up to clean-up. The editor starts when it is first needed. */
export class Session {
  readonly sandbox = new Sandbox();
  readonly setup: Setup = {
    prompt: DEFAULT_PROMPT,
    size: { ...DEFAULT_SIZE },
    history: [],
    environment: {},
    specialKeys: {},
  };
  /** What has been done to the editor, in the notation of failure messages. */
  private readonly actions: string[] = [];
  /** The bells and flashes that came before the latest action. */
  earlier = { bells: 0, flashes: 0 };
  /** A step has asked about the editor's exit, so the exit is no surprise. */
  expectsExit = false;
  /** Present once a plain program has started. */
  plain: PlainScreen | undefined;
  private terminal: Terminal | undefined;
  private isStarting = true;

  constructor(
    readonly target: Target,
    readonly edition: Edition,
    private readonly observe?: (event: TerminalEvent) => void,
  ) {}

  /** The last line of the prompt as it appears on the screen. */
  get prompt(): string {
    return this.plain?.prompt ?? visiblePrompt(this.setup.prompt);
  }

  /** Rows as a scenario writes them: with the host's prompt in place of a plain program's own. */
  asWritten(rows: string[]): string[] {
    return rows.map((row) => this.plain?.withPrompt(row, DEFAULT_PROMPT) ?? row);
  }

  /** Does something to the running editor. */
  async act(description: string, action: (terminal: Terminal) => unknown): Promise<void> {
    const terminal = await this.start();
    if (terminal.exit) throw new Mismatch(`the editor ${describeExit(terminal.exit)} before it had all the keys`);
    this.actions.push(description);
    this.earlier = { bells: terminal.emulator.bells, flashes: terminal.emulator.flashes };
    await this.blamingEditor(() => action(terminal));
  }

  /** Judges the settled screen. A mismatch stands once the screen has not changed for the target's grace period. */
  async check(judge: (terminal: Terminal) => Mismatch | undefined): Promise<void> {
    const terminal = await this.start();
    let mismatch = judge(terminal);
    const deadline = performance.now() + terminal.timing.graceMs;
    while (mismatch && performance.now() < deadline) {
      await this.blamingEditor(() => terminal.waitForChange(deadline - performance.now()));
      mismatch = judge(terminal);
    }
    if (!mismatch) return;
    if (!terminal.exit || this.expectsExit) throw mismatch;
    throw new Mismatch(`the editor ${describeExit(terminal.exit)}`, mismatch.expected, mismatch.actual);
  }

  /** An editor that died fails its scenario, even if what it left on the screen was right. */
  checkSurvival(): void {
    const exit = this.terminal?.exit;
    if (exit && !this.expectsExit) throw new Mismatch(`the editor ${describeExit(exit)}`);
  }

  /** A mismatch, with the keys that led to it and the screen as it is now. */
  describe({ message, expected, actual }: Mismatch): Failure {
    const abbreviate = (text: string): string => this.sandbox.abbreviate(text);
    const screen = this.terminal?.emulator.screen();
    return {
      message,
      keys: this.actions.join(" "),
      expected: expected && abbreviate(expected),
      actual: actual && abbreviate(actual),
      size: screen?.size ?? this.setup.size,
      screen: screen ? drawScreen(screen).map(abbreviate) : [],
    };
  }

  async start(): Promise<Terminal> {
    if (this.terminal) return this.terminal;
    const { size, specialKeys } = this.setup;
    const launch = { command: this.target.command, environment: this.environment(), folder: this.sandbox.work };
    // The keys that give a plain program its history are set-up, not input of the scenario's.
    const observe = (event: TerminalEvent): unknown =>
      (this.isStarting && event.kind === "input") || this.observe?.(event);
    const terminal = (this.terminal = new Terminal({ ...launch, size, specialKeys }, this.target.timing, observe));
    for (const byte of [specialKeys.intr, specialKeys.quit, specialKeys.susp]) {
      if (byte !== undefined) terminal.signalKeys.add(byte);
    }
    await this.blamingEditor(() => this.getReady(terminal));
    this.isStarting = false;
    return terminal;
  }

  async close(): Promise<void> {
    await this.terminal?.close(this.target.environment.NODE_V8_COVERAGE ? EXIT_GRACE_MS : 0);
    this.sandbox.remove();
  }

  private async getReady(terminal: Terminal): Promise<void> {
    const { target, setup } = this;
    if (!target.plain) return awaitPrompt(terminal, this.prompt);
    this.plain = new PlainScreen(terminal, target.plain);
    await this.plain.start(this.sandbox.hasInitText || "INPUTRC" in setup.environment);
    if (mayAccept(target)) await this.plain.enter(setup.history);
  }

  private environment(): Record<string, string> {
    const { sandbox, setup } = this;
    const variables = {
      PATH: process.env.PATH,
      TERM: "xterm",
      LANG: LOCALE,
      HOME: sandbox.home,
      TMPDIR: sandbox.path,
      INPUTRC: sandbox.initFile,
      RLCONFORM_PROMPT: setup.prompt,
      RLCONFORM_HISTORY: sandbox.writeList("history", this.target.plain ? [] : setup.history),
      RLCONFORM_ACCEPTED: sandbox.acceptedFile,
      RLCONFORM_WORDS: setup.words && sandbox.writeList("words", setup.words),
      RLCONFORM_APP: "other",
      RLCONFORM_EDITION: this.edition,
      // sqlite3 ignores HOME, and would read and add to the user's own history.
      SQLITE_HISTORY: this.target.plain && join(sandbox.home, ".sqlite_history"),
      ...this.target.environment,
      ...setup.environment,
    };
    return Object.fromEntries(
      Object.entries(variables).filter((entry): entry is [string, string] => entry[1] !== undefined),
    );
  }

  private async blamingEditor(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!(error instanceof Unsettled)) throw error;
      const exit = this.terminal?.exit;
      throw new Mismatch(exit ? `the editor ${describeExit(exit)} before it had all the keys` : error.message);
    }
  }
}
