import { isFileAction, writesOf, type Action } from "../model/action";
import type { Reading } from "../model/judging";
import { viewOf, type Detail, type Details, type Observation, type View } from "../model/observation";
import { NEEDS, needsOf, type Script } from "../model/script";
import { DEFAULT_PROMPT, type Setup } from "../model/setup";
import { plainObstacle } from "../plain/obstacles";
import { PlainScreen } from "../plain/screen";
import type { Subject } from "../targets/subject";
import type { Target } from "../targets/target";
import { MODES, type Mode } from "../terminal/emulator";
import { spell } from "../terminal/notation";
import { awaitPrompt, describeExit, visiblePrompt } from "../terminal/readiness";
import { Unsettled } from "../terminal/settling";
import { Terminal, type TerminalEvent } from "../terminal/terminal";
import { launchOf } from "./launching";
import { perform } from "./performing";
import { Sandbox } from "./sandbox";

/** A Node process writes its coverage as it exits, so under c8 it is given the time. */
const EXIT_GRACE_MS = 5000;

/** What passes through the terminal, and each action that does not. */
export type DriverEvent = TerminalEvent | { kind: "action"; action: Action };

/** Why the target cannot be given the script, or judged by it; nothing if it can. Ask before starting a driver. */
export function obstacleTo(script: Script, target: Target): string | undefined {
  const needs = needsOf(script);
  const lacking = target.lacks.find((need) => needs[need]);
  return lacking ? NEEDS[lacking] : target.plain && plainObstacle(script, target.plain);
}

/** One editor from its start to its clean-up. A crash or a hang is something observed, not an error. */
export class Driver {
  readonly sandbox: Sandbox;
  /** Why the editor could not be given all that it was to get. Nothing more is done to it then. */
  trouble: string | undefined;
  readonly plain: PlainScreen | undefined;
  private readonly terminal: Terminal;
  private readonly listeners: ((event: DriverEvent) => void)[] = [];
  private isReady = false;
  private view: View | undefined;
  private alertsBeforeAction = { bells: 0, flashes: 0 };

  /** Launches the editor. `start` waits for its prompt. Given all the `actions` to come, it may start more quickly. */
  constructor(
    readonly subject: Subject,
    readonly setup: Setup,
    actions?: readonly Action[],
  ) {
    const { timing, plain } = subject.target;
    this.sandbox = new Sandbox(setup);
    const launch = launchOf(subject, setup, this.sandbox, actions);
    this.terminal = new Terminal(launch, timing, (event) => this.announce(event));
    this.plain = plain && new PlainScreen(this.terminal, plain);
    const { intr, quit, susp } = setup.specialKeys;
    for (const byte of [intr, quit, susp]) if (typeof byte === "number") this.terminal.signalKeys.add(byte);
  }

  listen(listener: (event: DriverEvent) => void): void {
    this.listeners.push(listener);
  }

  async start(): Promise<void> {
    const { plain, setup, sandbox } = this;
    await this.withTerminal(async (terminal) => {
      if (!plain) return awaitPrompt(terminal, this.reading.prompt);
      await plain.start(setup.initFile !== "" || "INPUTRC" in setup.environment);
      await plain.enter(setup.history.map((entry) => sandbox.bytesOf(entry)));
    });
    this.isReady = true;
  }

  /** Does the actions as one step: the next observation tells whether any of them rang the bell. */
  async perform(...actions: Action[]): Promise<void> {
    const { bells, flashes } = this.terminal.emulator;
    this.alertsBeforeAction = { bells, flashes };
    for (const action of actions) await this.continueWith(action);
  }

  /** Does one more action as part of the latest step. */
  continueWith(action: Action): Promise<void> {
    return this.withTerminal((terminal) => {
      if (terminal.exit && !isFileAction(action)) throw new Unsettled("the editor has exited");
      const passesThroughTerminal = writesOf(action).length > 0 || action.kind === "resize" || action.kind === "wait";
      if (!passesThroughTerminal) this.announce({ kind: "action", action });
      return perform(action, terminal, this.sandbox);
    });
  }

  /** Gives the editor the time that a failing check does, in case it is still to draw. */
  allowGrace(): Promise<void> {
    return this.withTerminal((terminal) => (terminal.exit ? undefined : terminal.wait(terminal.timing.graceMs)));
  }

  /** Works on the terminal itself, unless the editor is already in trouble. */
  async withTerminal(work: (terminal: Terminal) => Promise<unknown> | void): Promise<void> {
    if (this.trouble) return;
    try {
      await work(this.terminal);
    } catch (error) {
      if (!(error instanceof Unsettled)) throw error;
      const { exit } = this.terminal;
      this.trouble = exit && this.isReady ? `${describeExit(exit)} before it had all the keys` : error.message;
    }
  }

  observe(detail?: Detail): Observation {
    const { emulator, exit } = this.terminal;
    return {
      ...(this.view ??= viewOf(emulator)),
      ...(detail && { [detail]: this.read(detail) }),
      bell: emulator.bells > this.alertsBeforeAction.bells,
      flash: emulator.flashes > this.alertsBeforeAction.flashes,
      bellsSoFar: emulator.bells,
      end: exit ? describeExit(exit) : this.trouble,
    };
  }

  get hasEnded(): boolean {
    return this.terminal.exit !== undefined || this.trouble !== undefined;
  }

  /** The editor hung or died in a warm host that earlier scenarios had used. A failure needs a new process to stand. */
  get mayBlameWarmHost(): boolean {
    return this.terminal.mayBlameWarmHost;
  }

  get reading(): Reading {
    const { plain, setup, sandbox } = this;
    return {
      prompt: plain?.prompt ?? visiblePrompt(setup.prompt ?? DEFAULT_PROMPT),
      asWritten: (row) => plain?.asWritten(row) ?? row,
      expand: (text) => sandbox.expand(text),
    };
  }

  async close(): Promise<void> {
    await this.terminal.close(this.subject.target.environment.NODE_V8_COVERAGE ? EXIT_GRACE_MS : 0);
    this.sandbox.remove();
  }

  private read(detail: Detail): Details[Detail] {
    const { terminal, sandbox, subject } = this;
    switch (detail) {
      case "scrollback":
        return terminal.emulator.scrollback();
      case "modes":
        return (Object.keys(MODES) as Mode[]).filter((mode) => terminal.emulator.isOn(mode));
      case "settings":
        return terminal.settings();
      case "accepted":
        if (subject.target.lacks.includes("accepted-lines")) return undefined;
        return sandbox.acceptedLines().map((line) => sandbox.abbreviate(spell(line)));
    }
  }

  private announce(event: DriverEvent): void {
    if (event.kind !== "input") this.view = undefined;
    // The keys that give a plain program its history are set-up, not input of the scenario's.
    if (event.kind !== "input" || this.isReady) for (const listener of this.listeners) listener(event);
  }
}
