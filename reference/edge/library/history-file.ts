import { isUtf8 } from "node:buffer";
import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import type { Bytes } from "../../text/bytes";
import { cleanText, isUtf16 } from "../../text/saved-text";
import { draftOf, withLock } from "./file-lock";
import {
  formatEntry,
  formatHistory,
  parseHistory,
  startsWithTimestamp,
  timestampNow,
  type SavedEntry,
} from "../embedding/history-format";

/** Of a larger file, only this much of the end is read. */
const MAX_READ_BYTES = 64 * 2 ** 20;
const { O_APPEND, O_CREAT, O_NONBLOCK, O_RDONLY, O_RDWR } = fs.constants;

interface OpenFile {
  descriptor: number;
  stats: fs.Stats;
}

/**
 * A history file that neither a crash nor a second process can spoil. An entry is appended in one write. Any other
 * change is written to a new file, which then takes the name. Trouble gives a warning, once for each kind.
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
      const entries = withFile(this.path, O_RDONLY, (file) => entriesIn(file, MAX_READ_BYTES)).map(({ text }) => text);
      const isReadable = isUtf8(Buffer.from(entries.join("\n"), "latin1"));
      if (!isReadable) this.warn("some entries will look wrong", "the file is not UTF-8");
      return entries;
    } catch (error) {
      if (!isMissing(error)) this.warn("the history cannot be read", error);
      return [];
    }
  }

  append(entry: Bytes): void {
    try {
      fs.mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      this.inTurn((path) => withFile(path, O_RDWR | O_APPEND | O_CREAT, (file) => appendTo(file, entry)));
    } catch (error) {
      this.warn("the history is not being saved", error);
    }
  }

  /** Keeps only some of the entries that the file has now, which include those of other processes. */
  keep(choose: (entries: SavedEntry[]) => SavedEntry[]): void {
    try {
      this.inTurn((path) =>
        withFile(path, O_RDWR, (file) => {
          const entries = entriesIn(file, Infinity);
          const kept = choose(entries);
          if (kept.length < entries.length) replace(path, file, formatHistory(kept));
        }),
      );
    } catch (error) {
      if (!isMissing(error)) this.warn("entries cannot be removed from the history file", error);
    }
  }

  /** The change gets the file's real path, so that a link stays a link. A device such as /dev/null needs no lock. */
  private inTurn(change: (path: string) => void): void {
    const stats = fs.statSync(this.path, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) return change(this.path);
    const path = stats ? fs.realpathSync(this.path) : this.path;
    withLock(path, () => change(path));
  }

  private warn(effect: string, cause: unknown): void {
    const words = cause instanceof Error ? cause.message.replace(/^E[A-Z]+: ([^,]*).*/s, "$1") : String(cause);
    if (!this.warned.has(effect)) this.onWarning(`${this.path}: ${effect}: ${words}`);
    this.warned.add(effect);
  }
}

const isMissing = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === "ENOENT";

function withFile<Result>(path: string, flags: number, use: (file: OpenFile) => Result): Result {
  // Without O_NONBLOCK a named pipe would be waited on for ever.
  const descriptor = fs.openSync(path, flags | O_NONBLOCK, 0o600);
  try {
    const stats = fs.fstatSync(descriptor);
    if (stats.isDirectory()) throw new Error("it is a folder");
    return use({ descriptor, stats });
  } finally {
    fs.closeSync(descriptor);
  }
}

function readPart({ descriptor }: OpenFile, start: number, end: number): Bytes {
  const buffer = Buffer.allocUnsafe(Math.max(0, end - start));
  return buffer.toString("latin1", 0, buffer.length && fs.readSync(descriptor, buffer, 0, buffer.length, start));
}

const startOf = (file: OpenFile): Bytes => readPart(file, 0, Math.min(64, file.stats.size));

const hasTimestamps = (file: OpenFile): boolean => startsWithTimestamp(cleanText(startOf(file)));

function entriesIn(file: OpenFile, maxBytes: number): SavedEntry[] {
  const { size } = file.stats;
  const start = Math.max(0, size - maxBytes);
  // A crash can leave a file with NULs at its end.
  const text = cleanText(readPart(file, start, size)).replaceAll("\0", "");
  return parseHistory(start > 0 ? text.slice(text.indexOf("\n") + 1) : text, hasTimestamps(file));
}

function refuseUtf16(file: OpenFile): void {
  if (isUtf16(startOf(file))) throw new Error("the file is UTF-16; save it as UTF-8");
}

function appendTo(file: OpenFile, text: Bytes): void {
  refuseUtf16(file);
  const { descriptor } = file;
  const { size } = file.stats;
  const isStamped = size === 0 ? startsWithTimestamp(text) : hasTimestamps(file);
  const isTorn = size > 0 && readPart(file, size - 1, size) !== "\n";
  const entry = formatEntry({ text, timestamp: isStamped ? timestampNow() : undefined });
  const record = Buffer.from(isTorn ? `\n${entry}` : entry, "latin1");
  const written = fs.writeSync(descriptor, record);
  if (written === record.length) return;
  // Half an entry could be fetched and run, so it is taken back unless another process has written after it.
  if (fs.fstatSync(descriptor).size === size + written) fs.ftruncateSync(descriptor, size);
  throw new Error("there is no room for the file to grow");
}

function replace(path: string, old: OpenFile, contents: Bytes): void {
  refuseUtf16(old);
  const draft = draftOf(path);
  try {
    writeDraft(draft, contents, old.stats);
    if (fs.statSync(path).ino !== old.stats.ino) throw new Error("another program has just replaced it");
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
  // Other programs, such as GNU Readline, append without taking the lock.
  const late = readPart(old, old.stats.size, fs.fstatSync(old.descriptor).size);
  if (late !== "") fs.appendFileSync(path, late, "latin1");
}

function writeDraft(path: string, contents: Bytes, { mode, uid, gid }: fs.Stats): void {
  fs.rmSync(path, { force: true });
  const descriptor = fs.openSync(path, "wx", 0o600);
  try {
    fs.writeFileSync(descriptor, contents, "latin1");
    fs.fchmodSync(descriptor, mode & 0o777);
    // Under sudo the file must stay its owner's.
    if (process.getuid?.() === 0) fs.fchownSync(descriptor, uid, gid);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
