import { Abort, EndOfInput, type Task } from "../task";
import { type Bytes, type Key } from "../text/bytes";
import { isContinuation, sequenceLength, type Charset } from "../text/charset";

/** Macros may call macros this deep. */
export const MAX_MACRO_DEPTH = 16;
/** One typed key may set off this many keys of macros. */
export const MAX_MACRO_KEYS = 1_000_000;

/** Where keys come from: those put back, then running macros, then the terminal. */
export class Input {
  /** The keys that stand for signals. Raw mode has turned the driver's own handling off. */
  signalKeys = new Map<Key, NodeJS.Signals>();
  private typed: Bytes = "";
  private position = 0;
  private macroKeys = 0;
  private isClosed = false;
  private readonly putBack: Key[] = [];
  private readonly macros: { keys: Bytes; position: number }[] = [];

  /** `idle` brings the screen up to date before each wait. */
  constructor(private readonly idle: () => Task) {}

  push(bytes: Bytes): void {
    this.typed = this.typed.slice(this.position) + bytes;
    this.position = 0;
  }

  close(): void {
    this.isClosed = true;
  }

  /** Whether a key can be read without waiting. */
  get isReady(): boolean {
    return this.putBack.length > 0 || this.position < this.typed.length || this.macroHasKeys;
  }

  /** A macro counts as running until a key is read from beyond its end. */
  get macroDepth(): number {
    return this.macros.length;
  }

  get macroHasKeys(): boolean {
    return this.macros.some(({ keys, position }) => position < keys.length);
  }

  /** The next key. Unless it is wanted `literally`, a signal key sends its signal instead. */
  *key(literally = false): Task<Key> {
    for (;;) {
      const queued = this.putBack.pop() ?? this.macroKey();
      if (queued !== undefined) return queued;
      while (!this.isReady) {
        if (this.isClosed) throw new EndOfInput();
        yield* this.arrives();
      }
      this.macroKeys = 0;
      const key = this.typed.charAt(this.position++);
      const signal = literally ? undefined : this.signalKeys.get(key);
      if (!signal) return key;
      yield { for: "signal", signal, key };
    }
  }

  /** The character that starts with `first`, whole. */
  *rest(first: Key, charset: Charset): Task<Bytes> {
    let character = first;
    while (charset.isUtf8 && character.length < sequenceLength(first)) {
      const key = yield* this.key();
      if (!isContinuation(key)) return this.unread(key), character;
      character += key;
    }
    return character;
  }

  /** The next character, whole. */
  *character(charset: Charset): Task<Bytes> {
    return yield* this.rest(yield* this.key(), charset);
  }

  /** Everything up to a terminator, as it is. */
  *upTo(terminator: Bytes): Task<Bytes> {
    let text = "";
    let tail = "";
    while (tail !== terminator) {
      const piece = this.takeBefore(terminator.charAt(0), tail) || (yield* this.key(true));
      text += piece;
      tail = (tail + piece).slice(-terminator.length);
    }
    return text.slice(0, -terminator.length);
  }

  /** Says whether a key comes within the time. */
  *arrives(timeoutMs?: number): Task<boolean> {
    if (!this.isReady) yield* this.idle();
    if (!this.isReady && !this.isClosed) yield { for: "input", timeoutMs };
    return this.isReady;
  }

  /** Takes the keys that have been typed ahead, for as long as they pass the test. */
  takeTyped(test: (key: Key) => boolean): Bytes {
    if (this.putBack.length > 0 || this.macros.length > 0) return "";
    const { typed, position: start } = this;
    const passes = (key: Key): boolean => key !== "" && !this.signalKeys.has(key) && test(key);
    while (passes(typed.charAt(this.position))) this.position++;
    return typed.slice(start, this.position);
  }

  /** Passes over these keys, if they have been typed ahead. */
  skip(keys: Bytes): boolean {
    const isNext = this.putBack.length === 0 && !this.macroHasKeys && this.typed.startsWith(keys, this.position);
    if (isNext) this.position += keys.length;
    return isNext;
  }

  /** Makes these keys the next to be read. */
  unread(keys: Bytes): void {
    this.putBack.push(...[...keys].reverse());
  }

  play(keys: Bytes, times = 1): void {
    this.macroKeys += keys.length * times;
    if (this.macroKeys > MAX_MACRO_KEYS) throw new Abort(`macros cannot type more than ${MAX_MACRO_KEYS} keys at once`);
    if (this.macros.length > MAX_MACRO_DEPTH) throw new Abort("maximum macro execution nesting level exceeded");
    this.macros.push({ keys: keys.repeat(times), position: 0 });
  }

  stopMacros(): void {
    this.macros.length = 0;
  }

  /** Takes, in one piece, the typed bytes that cannot be part of a terminator. */
  private takeBefore(start: Key, tail: Bytes): Bytes {
    if (tail.includes(start) || this.putBack.length > 0 || this.macros.length > 0) return "";
    const found = this.typed.indexOf(start, this.position);
    const piece = this.typed.slice(this.position, found < 0 ? undefined : found);
    this.position += piece.length;
    return piece;
  }

  private macroKey(): Key | undefined {
    for (let macro; (macro = this.macros.at(-1)); this.macros.pop()) {
      if (macro.position < macro.keys.length) return macro.keys.charAt(macro.position++);
    }
    return undefined;
  }
}
