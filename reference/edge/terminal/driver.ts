import type { Editor } from "../../editor/editor";
import type { TerminalSettings } from "../../parts/terminal/stty";
import { caretNotation, isControl, type Bytes, type Key } from "../../text/bytes";
import type { Wait } from "../../text/task";
import { editLine, startLine, useSpecialKeys } from "../read-line";
import { applyUserSettings } from "../start";
import { FlowControl } from "./flow-control";
import { Modes } from "./modes";
import { isOwnTerminal, settingsOf, sizeOf, type InputStream, type OutputStream } from "./streams";

export interface Connection {
  input: InputStream;
  output: OutputStream;
  /** The terminal's settings where they are known, which saves running stty for each line. */
  settings?: TerminalSettings;
  /** Takes the place of sending the signal that a key stands for. */
  onSignal?: (signal: NodeJS.Signals) => void;
  /** Takes the place of printing what is wrong with the init file. */
  onWarning?: (message: Bytes) => void;
}

/** Signals that would end the process with the terminal still set up for editing. */
const ENDING_SIGNALS = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM"] as const;

/** Node fires a longer timer at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** A program needs longer than this to change the terminal's settings, since it has to run stty. */
const STTY_MS = 1;

/** Runs an editor on a pair of streams. This is the only layer that waits or does terminal I/O. */
export class Driver {
  private readonly modes: Modes;
  private settings: TerminalSettings | undefined;
  private flow = new FlowControl();
  private lastLineEndedAt = 0;
  private isAwaitingApplication = false;
  private failure: { reason: unknown } | undefined;
  private wake: ((byInput: boolean) => void) | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly connection: Connection,
  ) {
    this.modes = new Modes(editor, connection.input);
  }

  /** Gives the accepted line, or nothing at the end of input. */
  async read(prompt: Bytes, signal?: AbortSignal): Promise<Bytes | undefined> {
    const { editor, modes } = this;
    const task = editLine(editor);
    const stopListening = this.listen(signal);
    try {
      this.begin(prompt);
      let step = task.next();
      for (; !step.done; step = task.next()) await this.wait(step.value);
      if (step.value === undefined && modes.isPasteOn) editor.display.leave();
      return step.value;
    } catch (error) {
      task.return(undefined);
      editor.input.stopMacros();
      editor.display.leave(true);
      editor.history.endLine(false);
      throw error;
    } finally {
      this.restore();
      editor.display.abandon();
      stopListening();
      this.lastLineEndedAt = performance.now();
    }
  }

  /** Writes text, above the line if one is being edited. */
  print(text: Bytes): void {
    this.editor.display.printAbove(text);
    this.flush();
  }

  private begin(prompt: Bytes): void {
    const { editor } = this;
    const isFirst = this.settings === undefined;
    const { specialKeys, echoes, flowKeys } = this.readSettings();
    const { onWarning = (message) => editor.display.write(`readline: ${message}\r\n`) } = this.connection;
    for (const warning of isFirst ? applyUserSettings(editor) : []) onWarning(warning);
    this.measure();
    this.modes.enter();
    this.flow = new FlowControl(flowKeys);
    startLine(editor, prompt, !echoes);
    this.flush();
    useSpecialKeys(editor, specialKeys, isFirst);
  }

  private readSettings(): TerminalSettings {
    // Lines that were typed ahead do not each pay for a process.
    const followsAtOnce = this.editor.input.isReady && performance.now() - this.lastLineEndedAt < STTY_MS;
    if (!this.settings || !followsAtOnce) this.settings = this.connection.settings ?? settingsOf(this.connection.input);
    return this.settings;
  }

  /** Subscribes to all that can happen during a read. Gives the function that unsubscribes. */
  private listen(signal: AbortSignal | undefined): () => void {
    const { input, output } = this.connection;
    const subscriptions: [NodeJS.EventEmitter, string, (value: never) => void][] = [
      [input, "data", (chunk: Buffer | string) => this.receive(Buffer.from(chunk).toString("latin1"))],
      [input, "end", () => this.endInput()],
      [input, "close", () => this.endInput()],
      [input, "error", (error: Error) => this.fail(error)],
      [output, "error", (error: Error) => this.fail(error)],
      [output, "resize", () => this.measure()],
    ];
    if (isOwnTerminal(input)) {
      subscriptions.push([process, "exit", () => this.restore()]);
      for (const name of ENDING_SIGNALS) subscriptions.push([process, name, () => this.dieUnlessHandled(name)]);
    }
    const abort = (): void => this.fail(signal?.reason);
    signal?.addEventListener("abort", abort);
    for (const [emitter, event, listener] of subscriptions) emitter.prependListener(event, listener as () => void);
    if (input.readableEnded || input.destroyed) this.editor.input.close();
    input.resume();
    this.failure = undefined;
    return () => {
      signal?.removeEventListener("abort", abort);
      for (const [emitter, event, listener] of subscriptions) emitter.off(event, listener as () => void);
      input.pause();
    };
  }

  private async wait(wait: Wait): Promise<void> {
    this.flush();
    if (wait.for === "signal") this.raise(wait.signal, wait.key);
    else if (!this.failure) await this.sleep(wait);
    if (this.failure) throw this.failure.reason;
  }

  private sleep(wait: Exclude<Wait, { for: "signal" }>): Promise<void> {
    const ms = wait.for === "time" ? wait.ms : wait.for === "input" ? wait.timeoutMs : undefined;
    this.isAwaitingApplication = wait.for === "promise";
    return new Promise((resolve, reject) => {
      const timer = ms === undefined ? undefined : setTimeout(resolve, Math.min(ms, MAX_TIMER_MS));
      if (wait.for === "promise") wait.promise.then(() => resolve(), reject);
      this.wake = (byInput) => {
        if (byInput && wait.for !== "input") return;
        clearTimeout(timer);
        resolve();
      };
    });
  }

  private receive(bytes: Bytes): void {
    const { input } = this.editor;
    // A slow completion must not make the program deaf to C-c.
    const signal = this.isAwaitingApplication ? input.signalFor(bytes) : undefined;
    if (signal) return this.raise(signal, bytes);
    input.push(input.isQuoting ? bytes : this.flow.filter(bytes));
    this.flush();
    if (input.isReady) this.wake?.(true);
  }

  private endInput(): void {
    this.editor.input.close();
    this.wake?.(true);
  }

  private fail(reason: unknown): void {
    this.failure ??= { reason };
    this.wake?.(false);
  }

  /** Does what the terminal driver would for a signal key. Editing goes on if the process survives. */
  private raise(signal: NodeJS.Signals, key: Key): void {
    const { display, settings } = this.editor;
    const { input, onSignal } = this.connection;
    if (!onSignal && !isOwnTerminal(input)) return;
    this.flow.restart();
    const echo = isControl(key) ? caretNotation(key) : key;
    if (settings.flag("echo-control-characters")) display.echo(echo);
    if (signal === "SIGTSTP" && !onSignal) this.restore();
    this.flush();
    if (onSignal) onSignal(signal);
    else process.kill(process.platform === "win32" ? process.pid : 0, signal);
    this.modes.enter();
    this.flush();
  }

  private dieUnlessHandled(signal: NodeJS.Signals): void {
    if (process.listenerCount(signal) > 1) return;
    this.restore();
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }

  private measure(): void {
    this.editor.display.resize(sizeOf(this.connection.output, this.editor.system));
    this.flush();
  }

  private restore(): void {
    const { display } = this.editor;
    this.flow.restart();
    // After a concealed line, GNU Readline starts a new row only as it turns bracketed paste off.
    if (display.isConcealed && this.modes.isPasteOn) display.leave();
    this.modes.leave();
    this.flush();
  }

  private flush(): void {
    if (this.flow.isStopped) return;
    const { output } = this.connection;
    const bytes = this.editor.display.takeOutput();
    if (bytes !== "" && output.writable) output.write(Buffer.from(bytes, "latin1"));
  }
}
