import type { Editor } from "../../editor/editor";
import { ESC, type Key } from "../../text/bytes";
import { sequenceLength } from "../../text/charset";
import type { KeySignal, Task, Wait } from "../../text/task";
import { runNextCommand } from "../read-line";
import type { Pending } from "./api";
import { FedKeys } from "./fed-keys";

/** How long the first part of a key is held back for the rest. */
const SPLIT_KEY_MS = 100;
/** A longer timer fires at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** These take an ESC for a key by itself, unless the rest of a sequence is there already. */
const LOOKING_AHEAD: (Pending | undefined)[] = ["search", "name", "motion", "character"];

export interface StepEvents {
  commandStarting(): void;
  commandEnded(isEndOfInput: boolean): void;
  signalled(signal: KeySignal): void;
  /** All that can be done for now has been. */
  paused(): void;
}

/** The promise that `feed` gives while the application is awaited. */
interface Completion {
  promise: Promise<void>;
  resolve(): void;
  reject(reason: unknown): void;
}

/**
 * Runs an editor's commands on the keys that it is fed, as far as they go. The application is told of things only
 * between steps, so its listeners may feed the editor or set its text.
 */
export class Stepper {
  private readonly keys = new FedKeys();
  private task: Task<boolean> | undefined;
  private wait: Wait | undefined;
  private readonly calls: (() => unknown)[] = [];
  /** The application's promise, which all keys wait for. */
  private blocker: Promise<unknown> | undefined;
  private completion: Completion | undefined;
  private failure: { reason: unknown } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** No more of the last key is coming. */
  private isFlushed = false;
  private isRunning = false;
  private isInCommand = false;

  constructor(
    private readonly editor: Editor,
    private readonly events: StepEvents,
  ) {
    editor.input.pullFrom(() => this.keys.take());
  }

  get pending(): Pending | undefined {
    if (this.blocker) return "promise";
    const awaited = this.task && this.editor.progress.awaited;
    return awaited ?? (this.keys.isHolding && !this.isRunning ? "sequence" : undefined);
  }

  feed(keys: string | Uint8Array): Promise<void> | undefined {
    const { input } = this.editor;
    // A slow completion must not make the application deaf to C-c.
    const key = this.blocker && keys.length === 1 && (typeof keys === "string" ? keys : String.fromCharCode(...keys));
    const signal = key && input.signalFor(key);
    if (signal) this.later(() => this.events.signalled(signal));
    else this.keys.add(keys);
    if (keys.length > 0) this.isFlushed = false;
    return this.run();
  }

  flush(): Promise<void> | undefined {
    this.keys.release();
    this.isFlushed = true;
    return this.run();
  }

  /** Makes a call when the present step is over. */
  later(call: () => unknown): void {
    this.calls.push(call);
  }

  /** Makes the keys wait until the promise has settled. */
  waitFor(promise: Promise<unknown>): void {
    this.blocker = promise;
    const goOn = (failure?: { reason: unknown }): void => {
      if (this.blocker !== promise) return;
      this.blocker = undefined;
      this.failure ??= failure;
      if (failure) this.abandonCommand();
      void this.run();
    };
    promise.then(
      () => goOn(),
      (reason: unknown) => goOn({ reason }),
    );
  }

  /** Gives up an unfinished command. One that is itself the caller goes on. */
  abandonCommand(): void {
    const { task, editor } = this;
    if (!task || this.isInCommand) return;
    if (this.wait?.for === "promise") this.blocker = undefined;
    this.task = undefined;
    this.wait = undefined;
    task.return(true);
    editor.argument.reset();
    editor.input.stopMacros();
  }

  /** As a terminal does at C-c, for keys that were waiting behind a promise. */
  dropWaitingKeys(): void {
    if (!this.blocker) return;
    this.keys.clear();
    this.editor.input.takeUnused();
  }

  /** What the application's functions throw is thrown when the other keys have done their work. */
  run(): Promise<void> | undefined {
    if (this.isRunning) return undefined;
    this.isRunning = true;
    clearTimeout(this.timer);
    let isDrawn = false;
    for (;;) {
      if (this.advance()) isDrawn = false;
      else if (isDrawn) break;
      else {
        isDrawn = true;
        this.attempt(() => this.events.paused());
      }
    }
    this.isRunning = false;
    this.startTimer();
    return this.outcome();
  }

  /** Does the next thing that can be done. Says whether there was one. */
  private advance(): boolean {
    const call = this.calls.shift() ?? (this.canStep() ? this.step : undefined);
    if (call) this.attempt(call);
    return call !== undefined;
  }

  private attempt(call: () => unknown): void {
    try {
      call();
    } catch (reason) {
      this.failure ??= { reason };
    }
  }

  private canStep(): boolean {
    const { wait, keys } = this;
    const { input } = this.editor;
    if (this.blocker) return false;
    if (!input.isReady && keys.firstHeld !== "" && !this.isNeededWhole(keys.firstHeld)) keys.releaseFirst();
    if (input.isReady) return true;
    return wait !== undefined && (wait.for !== "input" || (this.isFlushed && wait.timeoutMs !== undefined));
  }

  /** Whether a key that starts with this byte would act otherwise if the byte came alone. */
  private isNeededWhole(first: Key): boolean {
    const { progress, input, keymap, charset, settings } = this.editor;
    if (first === ESC) return this.task !== undefined && !input.isQuoting && LOOKING_AHEAD.includes(progress.awaited);
    const startsCharacter = charset.isUtf8 && !settings.flag("convert-meta") && sequenceLength(first) > 1;
    return startsCharacter && keymap.get(first) === "self-insert";
  }

  private readonly step = (): void => {
    if (!this.task) this.events.commandStarting();
    const task = (this.task ??= runNextCommand(this.editor));
    let result: IteratorResult<Wait, boolean> | undefined;
    this.isInCommand = true;
    try {
      result = task.next();
    } finally {
      this.isInCommand = false;
      if (!result) this.abandonCommand();
    }
    if (result.done) {
      const goesOn = result.value;
      this.task = undefined;
      this.wait = undefined;
      return this.events.commandEnded(!goesOn);
    }
    const wait = (this.wait = result.value);
    if (wait.for === "promise") this.waitFor(wait.promise);
    if (wait.for === "signal") this.later(() => this.events.signalled(wait.signal));
  };

  private startTimer(): void {
    const { wait } = this;
    const timeoutMs = this.keys.isHolding ? SPLIT_KEY_MS : wait?.for === "input" ? wait.timeoutMs : undefined;
    if (timeoutMs === undefined || this.blocker) return;
    this.timer = setTimeout(() => void this.flush(), Math.min(timeoutMs, MAX_TIMER_MS));
  }

  private outcome(): Promise<void> | undefined {
    if (this.blocker) return (this.completion ??= newCompletion()).promise;
    const { completion, failure } = this;
    this.completion = undefined;
    this.failure = undefined;
    if (failure && !completion) throw failure.reason;
    if (failure) completion?.reject(failure.reason);
    else completion?.resolve();
    return undefined;
  }
}

function newCompletion(): Completion {
  let settlers!: Omit<Completion, "promise">;
  const promise = new Promise<void>((resolve, reject) => (settlers = { resolve, reject }));
  return { promise, ...settlers };
}
