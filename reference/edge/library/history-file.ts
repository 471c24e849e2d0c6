import { isUtf8 } from "node:buffer";
import { closeSync, constants, fstatSync, ftruncateSync, mkdirSync, openSync, readSync, writeSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Bytes } from "../../text/bytes";
import { cleanText, isUtf16 } from "../../text/saved-text";

/** Of a larger file, only this much of the end is read. */
const MAX_READ_BYTES = 64 * 2 ** 20;
/** Enough of the start of a file to hold a timestamp, even in UTF-16. */
const FIRST_LINE_BYTES = 64;
const TIMESTAMP = /^#\d+$/;
const { O_APPEND, O_CREAT, O_NONBLOCK, O_RDONLY, O_RDWR } = constants;

/**
 * A history file in GNU Readline's format: an entry a line, each perhaps after a line with `#` and the time.
 * It is only ever appended to, an entry in one write, so that neither a crash nor a second process can spoil it.
 */
export class HistoryFile {
  private readonly path: string;
  private readonly warned = new Set<string>();

  constructor(
    path: string,
    private readonly onWarning: (message: string) => void,
  ) {
    this.path = resolve(path);
  }

  read(): Bytes[] {
    try {
      return this.withFile(O_RDONLY, (descriptor, size) => this.entriesIn(descriptor, size));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") this.warn("the history cannot be read", error);
      return [];
    }
  }

  append(entry: Bytes): void {
    try {
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      this.withFile(O_RDWR | O_APPEND | O_CREAT, (descriptor, size) => appendTo(descriptor, size, entry));
    } catch (error) {
      this.warn("the history is not being saved", error);
    }
  }

  private entriesIn(descriptor: number, size: number): Bytes[] {
    const start = Math.max(0, size - MAX_READ_BYTES);
    // A crash can leave a file with NULs at its end.
    const text = cleanText(readPart(descriptor, start, size)).replaceAll("\0", "");
    const whole = start > 0 ? text.slice(text.indexOf("\n") + 1) : text;
    if (!isUtf8(Buffer.from(whole, "latin1"))) this.warn("some entries will look wrong", "the file is not UTF-8");
    const lines = whole.split("\n").filter((line) => line !== "");
    if (!hasTimestamps(descriptor, size)) return lines;
    // What follows a timestamp is an entry, even if it looks like another.
    let wasTimestamp = false;
    return lines.filter((line) => {
      wasTimestamp = !wasTimestamp && TIMESTAMP.test(line);
      return !wasTimestamp;
    });
  }

  private withFile<Result>(flags: number, use: (descriptor: number, size: number) => Result): Result {
    // Without O_NONBLOCK a named pipe would be waited on for ever.
    const descriptor = openSync(this.path, flags | O_NONBLOCK, 0o600);
    try {
      const stats = fstatSync(descriptor);
      if (stats.isDirectory()) throw new Error("it is a folder");
      return use(descriptor, stats.size);
    } finally {
      closeSync(descriptor);
    }
  }

  private warn(effect: string, cause: unknown): void {
    const words = cause instanceof Error ? cause.message.replace(/^E[A-Z]+: ([^,]*).*/s, "$1") : String(cause);
    if (!this.warned.has(effect)) this.onWarning(`${this.path}: ${effect}: ${words}`);
    this.warned.add(effect);
  }
}

function readPart(descriptor: number, start: number, end: number): Bytes {
  const buffer = Buffer.allocUnsafe(end - start);
  return buffer.toString("latin1", 0, buffer.length && readSync(descriptor, buffer, 0, buffer.length, start));
}

/** As GNU Readline does, this goes by the first line. */
function hasTimestamps(descriptor: number, size: number): boolean {
  const start = readPart(descriptor, 0, Math.min(FIRST_LINE_BYTES, size));
  return TIMESTAMP.test(cleanText(start).split("\n")[0] ?? "");
}

function appendTo(descriptor: number, size: number, entry: Bytes): void {
  if (isUtf16(readPart(descriptor, 0, Math.min(2, size)))) throw new Error("the file is UTF-16; save it as UTF-8");
  const isStamped = size === 0 ? TIMESTAMP.test(entry.split("\n")[0] ?? "") : hasTimestamps(descriptor, size);
  const stamp = isStamped ? `#${Math.floor(Date.now() / 1000)}\n` : "";
  const isTorn = size > 0 && readPart(descriptor, size - 1, size) !== "\n";
  const record = Buffer.from(`${isTorn ? "\n" : ""}${stamp}${entry}\n`, "latin1");
  const written = writeSync(descriptor, record);
  if (written === record.length) return;
  // Half an entry could be fetched and run, so it is taken back unless another process has written after it.
  if (fstatSync(descriptor).size === size + written) ftruncateSync(descriptor, size);
  throw new Error("there is no room for the file to grow");
}
