import type { Editor } from "../../editor/editor";
import type { TerminalSettings } from "../../parts/terminal/stty";
import { caretNotation, isControl, type Bytes, type Key } from "../../text/bytes";
import type { Wait } from "../../text/task";
import { editLine, startLine, useSpecialKeys } from "../read-line";
import { applyUserSettings } from "../start";
import { Attachment, type Streams } from "./attachment";
import { FlowControl } from "./flow-control";
import { Interlude } from "./interlude";
import { Modes } from "./modes";
import type { SignalRelay } from "./signal-relay";
import { sparedFromKeys, stopSparing } from "./sparing";
import { isOwnTerminal, settingsOf, sizeOf } from "./streams";

export interface Connection extends Streams {
  /** The terminal's settings where they are known, which saves running stty for each line. */
  settings?: TerminalSettings;
  /** A stream that is no TTY is a pipe or a file, as GNU Readline takes it, and not the way to a distant terminal. */
  isLocal?: boolean;
  /** Draws the line again after `fg`. GNU Readline leaves that to the application. */
  redrawsAfterStop?: boolean;
  /** Takes the place of sending the signal that a key stands for. */
  onSignal?: (signal: NodeJS.Signals) => void;
  /** Takes the place of both, for the interrupt key. */
  onInterrupt?: () => void;
  /** Takes the place of printing what is wrong with the init file. */
  onWarning?: (message: Bytes) => void;
}

export interface LineRequest {
  signal?: AbortSignal;
  /** What the line starts with. */
  text?: Bytes;
  /** Conceals the line, whether or not the terminal echoes. */
  isSecret?: boolean;
}

/** Node fires a longer timer at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** A program needs longer than this to change the terminal's settings, since it has to run stty. */
const STTY_MS = 1;

/** Ends a read whose terminal has gone. What was typed is given up, since nobody has accepted it. */
const HUNG_UP = Symbol("hung up");

/** Runs an editor on a pair of streams. This folder is the only one that waits or does terminal I/O. */
export class TerminalDriver {
  private readonly modes: Modes;
  private readonly interlude: Interlude;
  /** There is none between reads, or while the terminal is lent. */
  private attachment: Attachment | undefined;
  private request: LineRequest | undefined;
  private settings: TerminalSettings | undefined;
  private flow = new FlowControl();
  private isAwaitingApplication = false;
  private failure: { reason: unknown } | undefined;
  private wake: ((byInput: boolean) => void) | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly connection: Connection,
  ) {
    this.modes = new Modes(editor, connection.input, connection.isLocal === true && !connection.input.isTTY);
    this.interlude = new Interlude(connection);
    editor.input.pullFrom(() => this.nextKeys());
  }

  /** Gives the accepted line, or nothing at the end of input. */
  async read(prompt: Bytes, request: LineRequest = {}): Promise<Bytes | undefined> {
    const { editor, modes } = this;
    const task = editLine(editor);
    const abort = (): void => this.fail(request.signal?.reason);
    request.signal?.addEventListener("abort", abort);
    this.request = request;
    this.failure = undefined;
    try {
      this.begin(prompt, request);
      let step = task.next();
      for (; !step.done; step = task.next()) await this.wait(step.value);
      if (request.isSecret || (step.value === undefined && modes.isPasteOn)) editor.display.leave();
      return step.value;
    } catch (error) {
      task.return(undefined);
      editor.input.stopMacros();
      editor.display.leave(true);
      editor.history.endLine(false);
      if (error === HUNG_UP) return undefined;
      throw error;
    } finally {
      this.restore();
      editor.display.abandon();
      const relay = this.detach();
      request.signal?.removeEventListener("abort", abort);
      this.request = undefined;
      await this.interlude.begin(relay);
    }
  }

  /** Writes text, above the line if one is being edited. */
  print(text: Bytes): void {
    this.editor.display.printAbove(text);
    this.flush();
  }

  /** Changes the prompt of the line that is being edited. */
  setPrompt(prompt: Bytes): void {
    if (!this.request) return;
    this.editor.setPrompt(prompt);
    this.flush();
  }

  /** Gives the terminal back as it was found while the action runs, and then draws the line again. */
  async lendTerminal<Result>(action: () => Result | PromiseLike<Result>): Promise<Result> {
    const { request, editor } = this;
    if (!this.attachment) return action();
    editor.display.leave(true);
    this.restore();
    this.detach()?.linger();
    try {
      return await (isOwnTerminal(this.connection.input) ? sparedFromKeys(action) : action());
    } finally {
      // The read may have been given up meanwhile.
      if (this.request === request) {
        this.attach();
        this.measure();
        this.modes.enter();
        editor.display.refresh();
        this.flush();
      }
    }
  }

  private begin(prompt: Bytes, { text, isSecret = false }: LineRequest): void {
    const { editor } = this;
    const isFirst = this.settings === undefined;
    const followsAtOnce = this.interlude.end() < STTY_MS;
    this.attach();
    const { specialKeys, echoes, flowKeys } = this.readSettings(followsAtOnce);
    const { onWarning = (message) => editor.display.write(`readline: ${message}\r\n`) } = this.connection;
    for (const warning of isFirst ? applyUserSettings(editor) : []) onWarning(warning);
    this.measure();
    this.modes.enter();
    this.flow = new FlowControl(flowKeys);
    startLine(editor, prompt, { text, isConcealed: isSecret || !echoes });
    this.flush();
    useSpecialKeys(editor, specialKeys, isFirst);
  }

  private readSettings(followsAtOnce: boolean): TerminalSettings {
    // Lines that were typed ahead do not each pay for a process.
    if (this.settings && followsAtOnce && this.editor.input.isReady) return this.settings;
    this.settings = this.connection.settings ?? settingsOf(this.connection.input);
    return this.settings;
  }

  private attach(): void {
    const { display, input } = this.editor;
    this.attachment = new Attachment(this.connection, {
      intercept: (bytes) => this.raiseAtOnce(bytes),
      keysArrived: () => {
        const { isReady } = input;
        this.flush();
        if (isReady) this.wake?.(true);
      },
      ended: () => {
        input.close();
        this.wake?.(true);
      },
      hungUp: () => {
        input.close();
        this.fail(HUNG_UP);
      },
      failed: (error) => this.fail(error),
      resized: () => this.measure(),
      release: (isLeaving) => this.restore(isLeaving),
      reclaim: () => {
        this.modes.enter();
        this.flush();
      },
      continued: () => {
        // After SIGSTOP, which gives no warning, the shell has changed what we believe to be set.
        this.modes.leave(false);
        this.modes.enter();
        if (this.connection.redrawsAfterStop) display.drawAfresh();
        this.flush();
      },
      exiting: () => {
        display.leave(true);
        this.restore();
      },
    });
  }

  private detach(): SignalRelay | undefined {
    const relay = this.attachment?.close(this.editor.input.takeUnused());
    this.attachment = undefined;
    return relay;
  }

  private nextKeys(): Bytes {
    for (let bytes; (bytes = this.attachment?.keyboard.take());) {
      const keys = this.editor.input.isQuoting ? bytes : this.flow.filter(bytes);
      if (keys !== "") return keys;
    }
    return "";
  }

  private async wait(wait: Wait): Promise<void> {
    this.flush();
    if (wait.for === "signal") this.raise(wait.signal, wait.key);
    else if (!this.failure) await this.sleep(wait);
    this.isAwaitingApplication = false;
    if (this.failure) throw this.failure.reason;
  }

  private sleep(wait: Exclude<Wait, { for: "signal" }>): Promise<void> {
    const ms = wait.for === "time" ? wait.ms : wait.for === "input" ? wait.timeoutMs : undefined;
    if (wait.for === "input") this.interlude.noteWaitForKeys();
    this.isAwaitingApplication = wait.for === "promise";
    if (this.isAwaitingApplication) this.attachment?.keyboard.useStream();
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

  private fail(reason: unknown): void {
    this.failure ??= { reason };
    this.wake?.(false);
  }

  /** A slow completion must not make the program deaf to C-c. Says whether the bytes were a signal key. */
  private raiseAtOnce(bytes: Buffer): boolean {
    const key = this.isAwaitingApplication ? bytes.toString("latin1") : "";
    const signal = this.editor.input.signalFor(key);
    if (signal) this.raise(signal, key);
    return signal !== undefined;
  }

  /** Does what the terminal driver would for a signal key. Editing goes on if the process survives. */
  private raise(signal: NodeJS.Signals, key: Key): void {
    const { display, settings } = this.editor;
    const { onSignal, onInterrupt } = this.connection;
    const signals = this.attachment?.signals;
    const handle = (signal === "SIGINT" ? onInterrupt : undefined) ?? onSignal;
    if (!handle && !signals) return;
    if (!handle) stopSparing();
    this.flow.restart();
    display.refresh();
    if (settings.flag("echo-control-characters")) display.echo(isControl(key) ? caretNotation(key) : key);
    this.flush();
    const send = (): unknown =>
      handle ? handle(signal) : process.kill(process.platform === "win32" ? process.pid : 0, signal);
    // An application that is told of C-z is likely to stop its job there and then.
    if (signals && (!handle || signal === "SIGTSTP")) signals.around(signal, send);
    else send();
  }

  private measure(): void {
    this.editor.display.resize(sizeOf(this.connection.output, this.editor.system));
    this.flush();
  }

  private restore(isLeaving = true): void {
    const { display } = this.editor;
    this.flow.restart();
    // After a concealed line, GNU Readline starts a new row only as it turns bracketed paste off.
    if (isLeaving && display.isConcealed && this.modes.isPasteOn) display.leave();
    this.modes.leave(isLeaving);
    this.flush();
  }

  private flush(): void {
    if (this.flow.isStopped) return;
    const { output, isLocal } = this.connection;
    const drawn = this.editor.display.takeOutput();
    const bytes = isLocal && !output.isTTY ? drawn.replaceAll("\r\n", "\n") : drawn;
    if (bytes !== "" && output.writable) output.write(Buffer.from(bytes, "latin1"));
  }
}
