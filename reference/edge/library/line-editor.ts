import { inspect } from "node:util";
import { assign } from "../../behaviour/init-file/variables";
import { DEFAULT_EDITION, editionNamed } from "../../editions";
import type { Editor } from "../../editor/editor";
import { expandTilde } from "../../parts/system/tilde";
import { decode, encode } from "../../text/bytes";
import type { Command, CommandContext, History, KeymapName } from "../embedding/api";
import { applicationOf } from "../embedding/callbacks";
import { bind, defineCommand, set } from "../embedding/customising";
import { SavedHistory } from "../embedding/saved-history";
import { applyDefaults, StandardEditor } from "../start";
import { TerminalDriver, type Connection } from "../terminal/driver";
import { nodeSystem } from "../terminal/node-system";
import { PlainLines } from "../terminal/plain-lines";
import { isSpared } from "../terminal/sparing";
import { isOwnTerminal, type InputStream, type OutputStream } from "../terminal/streams";
import type { EditorOptions, LineEditor, ReadOptions } from "./api";
import { HistoryFile } from "./history-file";

const EDITIONS: readonly string[] = ["8.2", "8.3"] satisfies EditorOptions["edition"][];
const CLOSED = Symbol("closed");
const INTERRUPTED = Symbol("interrupted");

/** The read in hand. */
interface Reading {
  source: TerminalDriver | PlainLines;
  prompt: string;
  /** Gives up the present line. */
  attempt?: AbortController;
  /** The application's way to give up the whole read. */
  signal?: AbortSignal;
  /** Later reads that wait for this one to wind up. */
  followers: (() => void)[];
}

export function createEditor(options: EditorOptions = {}): LineEditor {
  return new StreamEditor(options);
}

function coreFor(options: EditorOptions): Editor {
  const { edition = DEFAULT_EDITION, initFile, env = process.env } = options;
  if (!EDITIONS.includes(edition)) throw new RangeError(`edition must be "8.2" or "8.3", not ${inspect(edition)}`);
  const application = { ...applicationOf(options), initFile: initFile && encode(initFile) };
  // A Node program speaks UTF-8 to a modern terminal unless the environment says otherwise.
  const system = nodeSystem({ ...env, LANG: env.LANG || "C.UTF-8", TERM: env.TERM || "xterm" });
  const editor = new StandardEditor(application, system, editionNamed(edition));
  applyDefaults(editor);
  return editor;
}

class StreamEditor implements LineEditor {
  readonly history: History;
  private readonly core: Editor;
  private readonly connection: Connection;
  private readonly source: TerminalDriver | PlainLines;
  private reading: Reading | undefined;
  private isClosed = false;

  constructor(private readonly options: EditorOptions) {
    const { historyFile, onSignal, onWarning = (message) => this.print(`readline: ${message}`) } = options;
    const input: InputStream = options.input ?? process.stdin;
    const output: OutputStream = options.output ?? process.stdout;
    const onInterrupt = options.onInterrupt && this.interrupt;
    this.core = coreFor(options);
    this.connection = {
      input,
      output,
      redrawsAfterStop: true,
      onSignal,
      onInterrupt,
      onWarning: (message) => onWarning(decode(message)),
    };
    const isTerminal = options.terminal ?? (input.isTTY === true && output.isTTY === true);
    this.source = isTerminal ? new TerminalDriver(this.core, this.connection) : new PlainLines(input);

    const path = historyFile && decode(expandTilde(encode(historyFile), this.core.system));
    const file = path ? new HistoryFile(path, onWarning) : undefined;
    this.history = new SavedHistory(this.core, file, options.historyFileLimit);
  }

  readLine(prompt = "", options?: ReadOptions): Promise<string | undefined> {
    return this.read(prompt, options);
  }

  async *lines(prompt: string | (() => string) = "", options?: ReadOptions): AsyncGenerator<string, void> {
    for (;;) {
      const line = await this.read(prompt, options);
      if (line === undefined) return;
      yield line;
    }
  }

  bind(keys: string, action: string | { macro: string }, keymap?: KeymapName): void {
    bind(this.core, keys, action, keymap);
  }

  set(variable: string, value: string | number | boolean): void {
    set(this.core, variable, value);
  }

  defineCommand(name: string, command: Command): void {
    const { source } = this;
    // Only a driver runs commands.
    const lend: CommandContext["withTerminal"] = async (action) =>
      source instanceof TerminalDriver ? source.lendTerminal(action) : action();
    defineCommand(this.core, name, command, lend);
  }

  print(text: string): void {
    const { source } = this.reading ?? { source: this.source };
    if (source instanceof TerminalDriver) source.print(encode(`${text}\n`));
    else this.connection.output.write(`${text}\n`);
  }

  setPrompt(prompt: string): void {
    if (!this.reading) return;
    this.reading.prompt = prompt;
    if (this.reading.source instanceof TerminalDriver) this.reading.source.setPrompt(encode(prompt));
  }

  close(): void {
    this.isClosed = true;
    this.reading?.attempt?.abort(CLOSED);
  }

  private readonly interrupt = (): void => this.reading?.attempt?.abort(INTERRUPTED);

  private readonly catchSignal = (): void => {
    if (!isSpared()) this.interrupt();
  };

  /** Reads a line, starting again after each that C-c gives up. */
  private async read(prompt: string | (() => string), options: ReadOptions = {}): Promise<string | undefined> {
    // A read that has been given up takes a turn of the event loop to end, which its caller need not wait for.
    while (this.reading && (this.isClosed || this.reading.signal?.aborted)) {
      await new Promise<void>((resolve) => this.reading?.followers.push(resolve));
    }
    if (this.reading) throw new Error("a line is already being read");
    const { onInterrupt, keepInHistory = (text) => text.trim() !== "" } = this.options;
    const source = options.secret ? this.secretSource() : this.source;
    const firstPrompt = typeof prompt === "string" ? prompt : prompt();
    const reading: Reading = { source, prompt: firstPrompt, signal: options.signal, followers: [] };
    // Between two attempts the terminal is in line mode, where C-c is the signal itself.
    const catchesSignal = onInterrupt && source instanceof TerminalDriver && isOwnTerminal(this.connection.input);
    if (catchesSignal) process.on("SIGINT", this.catchSignal);
    this.reading = reading;
    try {
      let line = await this.attempt(reading, options);
      while (line === INTERRUPTED) {
        onInterrupt?.();
        if (typeof prompt !== "string") reading.prompt = prompt();
        line = await this.attempt(reading, { ...options, text: "" });
      }
      const mayBeKept = source instanceof TerminalDriver && !options.secret;
      if (line !== undefined && mayBeKept && keepInHistory(line)) this.history.add(line);
      return line;
    } finally {
      this.reading = undefined;
      if (catchesSignal) process.off("SIGINT", this.catchSignal);
      for (const goOn of reading.followers) goOn();
    }
  }

  private async attempt(reading: Reading, options: ReadOptions): Promise<string | undefined | typeof INTERRUPTED> {
    const { signal, text = "", secret: isSecret } = options;
    signal?.throwIfAborted();
    if (this.isClosed) return undefined;
    const attempt = new AbortController();
    const abort = (): void => attempt.abort(signal?.reason);
    reading.attempt = attempt;
    signal?.addEventListener("abort", abort);
    try {
      const request = { signal: attempt.signal, text: encode(text), isSecret };
      const bytes = await reading.source.read(encode(reading.prompt), request);
      if (bytes === undefined) return undefined;
      // A SIGINT that came during the line's last command is told only after it.
      return attempt.signal.reason === INTERRUPTED ? INTERRUPTED : decode(bytes);
    } catch (error) {
      if (error === CLOSED) return undefined;
      if (error === INTERRUPTED) return INTERRUPTED;
      throw error;
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  /** An editor for one line, so that no kill ring, search, macro or callback of this one ever holds the secret. */
  private secretSource(): TerminalDriver | PlainLines {
    const { connection, source } = this;
    if (source instanceof PlainLines && !connection.input.isTTY) return source;
    const core = coreFor({ ...this.options, complete: () => [] });
    assign(core, "editing-mode", this.core.settings.text("editing-mode") ?? "emacs");
    // A terminal would echo the secret even though the output goes elsewhere.
    const output = source instanceof TerminalDriver ? connection.output : process.stderr;
    return new TerminalDriver(core, { ...connection, output, onWarning: () => undefined });
  }
}
