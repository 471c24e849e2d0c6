import type { Action } from "../../steps/data/action";
import type { Setup } from "../../steps/data/setup";
import type { Size } from "../../steps/data/terminal";
import { spell } from "../../steps/keys/notation";
import { Driver } from "../driver/driver";
import { Recorder } from "../driver/recorder";
import { acceptRisk } from "../plain/accepting";
import type { Subject } from "../targets/subject";
import type { Trace } from "../traces/trace";
import { Keyboard } from "./keyboard";

/** C-\ would only kill the editor, so nothing is lost by taking it. */
const STOP_KEY = Buffer.from("\x1c");
const IDLE_MS = 8;

/** A person at an editor: what they type is passed on and recorded, and what it writes is shown to them. */
export class LiveRecording {
  /** Why keys were held back from a program that would have executed a line. */
  readonly refusals = new Set<string>();
  readonly driver: Driver;
  private readonly recorder: Recorder;
  private readonly keyboard = new Keyboard();
  private readonly queue: (Action | "stop")[] = [];
  private readonly done: Action[] = [];

  constructor(
    subject: Subject,
    setup: Setup,
    private readonly show: (bytes: Buffer | string) => void,
  ) {
    this.driver = new Driver(subject, setup);
    this.recorder = new Recorder(this.driver);
  }

  type(bytes: Buffer): void {
    this.enqueue(this.keyboard.take(bytes));
  }

  resize(size: Size): void {
    this.queue.push({ kind: "resize", ...size });
  }

  /** Ends the recording once the editor has had all that was typed. */
  stop(): void {
    this.enqueue([...this.keyboard.rest(), STOP_KEY]);
  }

  /** Returns when the recording is stopped, or the editor exits or hangs. */
  async run(): Promise<void> {
    const { driver, show } = this;
    // A plain program's banner is erased in a way that would wipe the person's own screen.
    let isShown = !driver.plain;
    driver.listen((event) => event.kind === "output" && isShown && show(event.bytes));
    await driver.start();
    const modes = driver.observe("modes").modes?.includes("bracketed paste") ? "\x1b[?2004h" : "";
    if (!isShown) show(modes + driver.reading.prompt);
    isShown = true;
    while (!driver.hasEnded) {
      const next = this.queue.shift();
      if (next === "stop") return;
      if (next === undefined) await driver.withTerminal((terminal) => terminal.waitForChange(IDLE_MS));
      else await this.passOn(next);
    }
  }

  /** The trace so far. */
  trace(title?: string): Trace {
    const { end = null, accepted } = this.driver.observe("accepted");
    return { ...this.recorder.trace(title), exit: end, accepted };
  }

  private enqueue(keys: Buffer[]): void {
    for (const key of keys) this.queue.push(key.equals(STOP_KEY) ? "stop" : { kind: "send", text: spell(key) });
  }

  private async passOn(action: Action): Promise<void> {
    const { setup, subject } = this.driver;
    this.done.push(action);
    const refusal = acceptRisk({ setup, actions: this.done }, subject.target);
    if (refusal === undefined) return this.driver.perform(action);
    this.done.pop();
    this.refusals.add(refusal);
    this.show("\x07");
  }
}
