import { inspect } from "node:util";
import { assign, variableNamed } from "../../behaviour/init-file/variables";
import { DEFAULT_EDITION, editionNamed } from "../../editions";
import type { Application } from "../../editor/application";
import type { Editor } from "../../editor/editor";
import { expandTilde } from "../../parts/system/tilde";
import { decode, encode } from "../../text/bytes";
import { parseEscapes } from "../../text/escapes";
import { applyDefaults, StandardEditor } from "../start";
import { Driver } from "../terminal/driver";
import { nodeSystem } from "../terminal/node-system";
import { PlainLines } from "../terminal/plain-lines";
import type { InputStream, OutputStream } from "../terminal/streams";
import type { Command, EditorOptions, History, KeymapName, LineEditor, ReadOptions } from "./api";
import { commandInBytes, completerInBytes } from "./callbacks";
import { HistoryFile } from "./history-file";
import { SavedHistory } from "./saved-history";

const EDITIONS: readonly string[] = ["8.2", "8.3"] satisfies EditorOptions["edition"][];
const CLOSED = Symbol("closed");

export function createEditor(options: EditorOptions = {}): LineEditor {
  return new StreamEditor(options);
}

function coreFor(options: EditorOptions): Editor {
  const { name = "other", edition = DEFAULT_EDITION, initFile, env = process.env, complete } = options;
  if (!EDITIONS.includes(edition)) throw new RangeError(`edition must be "8.2" or "8.3", not ${inspect(edition)}`);
  const application: Application = {
    name: encode(name),
    initFile: initFile && encode(initFile),
    complete: complete && completerInBytes(complete),
  };
  // A Node program speaks UTF-8 to a modern terminal unless the environment says otherwise.
  const system = nodeSystem({ ...env, LANG: env.LANG || "C.UTF-8", TERM: env.TERM || "xterm" });
  const editor = new StandardEditor(application, system, editionNamed(edition));
  applyDefaults(editor);
  return editor;
}

class StreamEditor implements LineEditor {
  readonly history: History;
  private readonly core: Editor;
  private readonly source: Driver | PlainLines;
  private readonly output: OutputStream;
  private reading: AbortController | undefined;
  private isClosed = false;

  constructor(private readonly options: EditorOptions) {
    const { historyFile, onSignal, onWarning = (message) => this.print(`readline: ${message}`) } = options;
    const input: InputStream = options.input ?? process.stdin;
    const output: OutputStream = options.output ?? process.stdout;
    const core = coreFor(options);
    this.output = output;
    this.core = core;
    const isTerminal = options.terminal ?? (input.isTTY === true && output.isTTY === true);
    this.source = isTerminal
      ? new Driver(core, { input, output, onSignal, onWarning: (message) => onWarning(decode(message)) })
      : new PlainLines(input);

    const file = historyFile
      ? new HistoryFile(decode(expandTilde(encode(historyFile), core.system)), onWarning)
      : undefined;
    this.history = new SavedHistory(core, file, options.historyFileLimit);
  }

  async readLine(prompt = "", { signal }: ReadOptions = {}): Promise<string | undefined> {
    if (this.reading) throw new Error("a line is already being read");
    signal?.throwIfAborted();
    if (this.isClosed) return undefined;
    const reading = new AbortController();
    this.reading = reading;
    const abort = (): void => reading.abort(signal?.reason);
    signal?.addEventListener("abort", abort);
    try {
      const bytes = await this.source.read(encode(prompt), reading.signal);
      return bytes === undefined ? undefined : this.accept(decode(bytes));
    } catch (error) {
      if (error === CLOSED) return undefined;
      throw error;
    } finally {
      signal?.removeEventListener("abort", abort);
      this.reading = undefined;
    }
  }

  async *lines(prompt: string | (() => string) = "", options?: ReadOptions): AsyncGenerator<string, void> {
    for (;;) {
      const line = await this.readLine(typeof prompt === "string" ? prompt : prompt(), options);
      if (line === undefined) return;
      yield line;
    }
  }

  bind(keys: string, action: string | { macro: string }, keymap?: KeymapName): void {
    const { commands, keymaps } = this.core;
    // ESC and the key is what terminals send for a meta key, so \M- means that here in any locale.
    const sequence = parseEscapes(encode(keys.replace(/(?<=^|[^\\](?:\\\\)*)((?:\\C-)?)\\M-/g, "\\e$1")), "none");
    if (sequence === "") throw new Error("cannot bind an empty key sequence");
    const binding = typeof action === "string" ? commands.find(action) : { macro: encode(action.macro) };
    if (binding === undefined) throw new Error(`there is no command named "${action as string}"`);
    for (const name of keymap ? [keymap] : ["emacs", "vi-insert"]) {
      const map = keymaps.named(name);
      if (!map) throw new Error(`there is no keymap named "${name}"`);
      map.bind(sequence, binding);
    }
  }

  set(variable: string, value: string | number | boolean): void {
    const name = variableNamed(this.core, variable);
    if (!name) throw new Error(`there is no variable named "${variable}"`);
    const text = typeof value === "boolean" ? (value ? "on" : "off") : String(value);
    if (!assign(this.core, name, encode(text))) throw new Error(`${name} cannot be set to "${text}"`);
  }

  defineCommand(name: string, command: Command): void {
    if (!/^[\w-]+$/.test(name)) throw new Error(`a command's name has letters, digits and dashes only, not "${name}"`);
    this.core.commands.define(name, commandInBytes(command));
  }

  print(text: string): void {
    if (this.source instanceof Driver) this.source.print(encode(`${text}\n`));
    else this.output.write(`${text}\n`);
  }

  close(): void {
    this.isClosed = true;
    this.reading?.abort(CLOSED);
  }

  private accept(line: string): string {
    const { keepInHistory = (text) => text.trim() !== "" } = this.options;
    if (this.source instanceof Driver && keepInHistory(line)) this.history.add(line);
    return line;
  }
}
