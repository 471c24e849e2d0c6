import { ESC, type Bytes, type Key } from "../../text/bytes";
import { isContinuation, sequenceLength, type Charset } from "../../text/charset";
import { Abort, EndOfInput, type KeySignal, type Task } from "../../text/task";
import { USUAL_SPECIAL_KEYS, type SpecialKeys } from "../terminal/stty";

export const PASTE_START = `${ESC}[200~`;
export const PASTE_END = `${ESC}[201~`;

/** Macros may call macros this deep. */
export const MAX_MACRO_DEPTH = 16;
/** One typed key may set off this many keys of macros. */
export const MAX_MACRO_KEYS = 1_000_000;

/** Keys that come before the terminal's: a running macro, or keys that were read too far. */
interface Source {
  keys: Bytes;
  position: number;
  isMacro: boolean;
}

/** Where keys come from: the latest source that still has some, and then the terminal. */
export class Input {
  /** The keys that stand for signals. Raw mode has turned the driver's own handling off. */
  private readonly signalKeys = new Map<Key, KeySignal>();
  private special = USUAL_SPECIAL_KEYS;
  private next = (): Bytes => "";
  private typed: Bytes = "";
  private position = 0;
  private macroKeys = 0;
  private isClosed = false;
  private quoting = false;
  private sources: Source[] = [];
  private consumed: Bytes = "";

  /** `idle` brings the screen up to date before each wait. */
  constructor(private readonly idle: () => Task) {}

  get specialKeys(): SpecialKeys {
    return this.special;
  }

  useSpecialKeys(keys: SpecialKeys): void {
    this.special = keys;
    this.signalKeys.clear();
    if (keys.intr !== undefined) this.signalKeys.set(keys.intr, "SIGINT");
    if (keys.quit !== undefined) this.signalKeys.set(keys.quit, "SIGQUIT");
    if (keys.susp !== undefined) this.signalKeys.set(keys.susp, "SIGTSTP");
  }

  signalFor(key: Key): KeySignal | undefined {
    return this.signalKeys.get(key);
  }

  /** `next` gives some of the keys that have been typed, or none. It is asked only when one more is needed. */
  pullFrom(next: () => Bytes): void {
    this.next = next;
  }

  /** Gives up the typed keys that have been pulled and not read. */
  takeUnused(): Bytes {
    const unused = this.typed.slice(this.position);
    this.typed = "";
    this.position = 0;
    return unused;
  }

  /** The keys that the present command has read, from any source, and not put back. */
  get keysOfCommand(): Bytes {
    return this.consumed;
  }

  startCommand(): void {
    this.consumed = "";
  }

  close(): void {
    this.isClosed = true;
  }

  /** Whether a key can be read without waiting. */
  get isReady(): boolean {
    return this.hasQueued || this.hasTyped(1);
  }

  /** The key that is awaited is wanted as it is, whatever it means to the terminal. */
  get isQuoting(): boolean {
    return this.quoting;
  }

  /** A macro counts as running until a key is read from beyond its end. */
  get macroDepth(): number {
    return this.sources.filter(({ isMacro }) => isMacro).length;
  }

  /** Whether the next key comes from anywhere but the terminal. */
  get hasQueued(): boolean {
    return this.sources.some(({ keys, position }) => position < keys.length);
  }

  /** The next key. Unless it is wanted `literally`, a signal key sends its signal instead. */
  *key(literally = false): Task<Key> {
    for (;;) {
      const queued = this.queuedKey();
      if (queued !== undefined) return this.consume(queued);
      while (!this.isReady) {
        if (this.isClosed) throw new EndOfInput();
        this.quoting = literally;
        try {
          yield* this.arrives();
        } finally {
          this.quoting = false;
        }
      }
      this.macroKeys = 0;
      const key = this.typed.charAt(this.position++);
      const signal = literally ? undefined : this.signalKeys.get(key);
      if (!signal) return this.consume(key);
      yield { for: "signal", signal, key };
    }
  }

  /** The character that starts with `first`, whole. */
  *rest(first: Key, charset: Charset): Task<Bytes> {
    let character = first;
    while (charset.isUtf8 && character.length < sequenceLength(first)) {
      const key = yield* this.key();
      if (!isContinuation(key)) {
        this.unread(key);
        return character;
      }
      character += key;
    }
    return character;
  }

  /** The next character, whole. */
  *character(charset: Charset): Task<Bytes> {
    return yield* this.rest(yield* this.key(), charset);
  }

  /** The next character, but a key that sends several, such as an arrow, gives ESC and then still acts. */
  *operand(charset: Charset): Task<Bytes> {
    const character = yield* this.character(charset);
    if (character !== ESC || this.hasQueued || !this.isReady) return character;
    if (!this.skip(PASTE_START.slice(1))) {
      this.unread(ESC);
      return ESC;
    }
    // Of a paste, the first character is the operand and the rest are keys. An empty one gives no character.
    const pasted = yield* this.upTo(PASTE_END);
    this.unread(pasted);
    return pasted && (yield* this.character(charset));
  }

  /** Everything up to a terminator. */
  *upTo(terminator: Bytes): Task<Bytes> {
    let text = "";
    let tail = "";
    while (tail !== terminator) {
      const plain = tail.includes(terminator.charAt(0)) ? "" : this.takeTyped((key) => key !== terminator[0]);
      // A signal key that comes by itself was pressed, not pasted.
      const piece = plain || (yield* this.key(this.isReady));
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
    if (this.hasQueued) return "";
    const passes = (key: Key): boolean => key !== "" && !this.signalKeys.has(key) && test(key);
    let taken = "";
    while (this.hasTyped(1)) {
      const start = this.position;
      while (passes(this.typed.charAt(this.position))) this.position++;
      taken += this.typed.slice(start, this.position);
      if (this.position < this.typed.length) break;
    }
    return this.consume(taken);
  }

  /** Passes over these keys, if they have been typed ahead. */
  skip(keys: Bytes): boolean {
    const isAt = (key: Key, index: number): boolean =>
      this.hasTyped(index + 1) && this.typed.charAt(this.position + index) === key;
    const isNext = !this.hasQueued && keys.split("").every(isAt);
    if (isNext) this.position += this.consume(keys).length;
    return isNext;
  }

  /** Makes these keys the next to be read. */
  unread(keys: Bytes): void {
    if (this.consumed.endsWith(keys)) this.consumed = this.consumed.slice(0, this.consumed.length - keys.length);
    this.sources.push({ keys, position: 0, isMacro: false });
  }

  play(keys: Bytes, times = 1): void {
    this.macroKeys += keys.length * times;
    if (this.macroKeys > MAX_MACRO_KEYS) throw new Abort(`macros cannot type more than ${MAX_MACRO_KEYS} keys at once`);
    if (this.macroDepth > MAX_MACRO_DEPTH) throw new Abort("maximum macro execution nesting level exceeded");
    this.sources.push({ keys: keys.repeat(times), position: 0, isMacro: true });
  }

  stopMacros(): void {
    const first = this.sources.findIndex(({ isMacro }) => isMacro);
    if (first >= 0) this.sources = this.sources.slice(0, first);
  }

  private consume(keys: Bytes): Bytes {
    this.consumed += keys;
    return keys;
  }

  /** Whether so many typed keys can be read without waiting. */
  private hasTyped(count: number): boolean {
    while (this.typed.length - this.position < count) {
      const keys = this.next();
      if (keys === "") return false;
      this.typed = this.typed.slice(this.position) + keys;
      this.position = 0;
    }
    return true;
  }

  private queuedKey(): Key | undefined {
    for (let source; (source = this.sources.at(-1)); this.sources.pop()) {
      if (source.position < source.keys.length) return source.keys.charAt(source.position++);
    }
    return undefined;
  }
}
