import { Mismatch } from "../session/mismatch";
import { Session } from "../session/session";
import { describeExit } from "../session/startup";
import type { Subject } from "../targets/subject";
import type { Size } from "../terminal/screen";
import { Unsettled } from "../terminal/settling";
import type { Terminal } from "../terminal/terminal";
import { spell } from "./gherkin";
import { Keyboard } from "./keyboard";
import { Recorder } from "./recorder";
import { obstacleTo } from "./replay";
import { applySetup, type StoredSetup } from "./setup";
import type { Trace, TraceEvent } from "./trace";

/** C-\ would only kill the editor, so nothing is lost by taking it. */
const STOP_KEY = 0x1c;
const IDLE_MS = 8;

/** A person at an editor: what they type is passed on, and what it writes is shown to them. */
export class Recording {
  /** Why keys were held back from a program that would have executed a line. */
  readonly refusals = new Set<string>();
  /** How the editor hung, or failed to start. */
  trouble: string | undefined;
  private readonly recorder = new Recorder();
  private readonly session: Session;
  private readonly keyboard = new Keyboard();
  private readonly queue: (Buffer | Size | "stop")[] = [];
  private readonly sent: TraceEvent[] = [];
  private terminal: Terminal | undefined;

  constructor(
    { target, edition }: Subject,
    private readonly setup: StoredSetup,
    private readonly show: (bytes: Buffer) => void,
  ) {
    this.session = new Session(target, edition, (event) => {
      this.recorder.observe(event);
      // A plain program's banner is erased in a way that would wipe the person's own screen.
      if (event.kind === "output" && (this.terminal || !target.plain)) show(event.bytes);
    });
    this.recorder.watch(this.session);
    applySetup(this.session, setup);
  }

  type(bytes: Buffer): void {
    for (const key of this.keyboard.take(bytes))
      this.queue.push(key.length === 1 && key[0] === STOP_KEY ? "stop" : key);
  }

  resize(size: Size): void {
    this.queue.push(size);
  }

  /** Ends the recording once the editor has had all that was typed. */
  stop(): void {
    this.queue.push(...this.keyboard.rest(), "stop");
  }

  /** Returns when the recording is stopped, or the editor exits or hangs. */
  async run(): Promise<void> {
    try {
      const terminal = (this.terminal = await this.session.start());
      const modes = terminal.emulator.isOn("bracketed paste") ? "\x1b[?2004h" : "";
      if (this.session.plain) this.show(Buffer.from(modes + this.session.prompt));
      while (!terminal.exit) {
        const next = this.queue.shift();
        if (next === "stop") return;
        if (next === undefined) await terminal.waitForChange(IDLE_MS);
        else if (!Buffer.isBuffer(next)) await terminal.resize(next);
        else if (this.maySend(next)) await terminal.send(next);
      }
    } catch (error) {
      if (!(error instanceof Mismatch || error instanceof Unsettled)) throw error;
      this.trouble = error.message;
    }
  }

  /** The trace so far. */
  trace(title?: string): Trace {
    const { target, sandbox } = this.session;
    const exit = this.terminal?.exit;
    const accepted = target.lacks.includes("accepted-lines") ? undefined : sandbox.acceptedLines();
    return {
      ...this.recorder.trace(title),
      exit: exit ? `the editor ${describeExit(exit)}` : (this.trouble ?? null),
      accepted: accepted?.map((line) => sandbox.abbreviate(spell(line))),
    };
  }

  close(): Promise<void> {
    return this.session.close();
  }

  private maySend(bytes: Buffer): boolean {
    const { target } = this.session;
    if (!target.plain) return true;
    const event = { kind: "input", bytes, time: 0 } as const;
    const refusal = obstacleTo({ setup: this.setup, changes: [], events: [...this.sent, event] }, target);
    if (refusal === undefined) return this.sent.push(event) > 0;
    this.refusals.add(refusal);
    this.show(Buffer.from("\x07"));
    return false;
  }
}
