import { isUtf8 } from "node:buffer";
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
} from "node:fs";
import { closeSync, fsyncSync, openSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { causeOf, UsageError } from "./errors";
import { OWNER } from "./owner";

const MEBIBYTE = 1024 * 1024;
const MAX_FILE_BYTES = 256 * MEBIBYTE;
const WRITE_SIZE = 64 * 1024;

/** Reads a file that a person may have saved: UTF-8 or UTF-16, with any byte-order mark and any line ends. */
export function readText(path: string): string {
  let bytes: Buffer;
  try {
    const status = statSync(path);
    if (status.isCharacterDevice() && path !== "/dev/null") throw new Error("it is a device, not a file");
    if (status.size > MAX_FILE_BYTES) throw new Error(`it is larger than ${MAX_FILE_BYTES / MEBIBYTE} MiB`);
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${causeOf(error)}`);
  }
  return decode(bytes, path).replace(/\r\n?/g, "\n");
}

function decode(bytes: Buffer, path: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-8" && !isUtf8(bytes)) {
    const lines = bytes.toString("latin1").split("\n");
    const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
    throw new UsageError(`${path}:${line}: this line is not valid UTF-8; save the file as UTF-8`);
  }
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0")) throw new UsageError(`${path}: this is not UTF-8 or UTF-16 text; save the file as UTF-8`);
  return text;
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

/** Replaces a file in one step, so that a crash or a full disk leaves the earlier one whole. Large text may come in pieces. */
export function writeText(path: string, text: string | Iterable<string>, { fsync = true } = {}): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(existsSync(path) ? realpathSync(path) : path, typeof text === "string" ? [text] : text, fsync);
  } catch (error) {
    throw writeError(path, error);
  }
}

// write-file-atomic is not used: when the disk fills up it takes a short write for a whole one, and renames the stump.
function replaceFile(path: string, pieces: Iterable<string>, flush: boolean): void {
  const earlier = statSync(path, { throwIfNoEntry: false });
  if (earlier && !earlier.isFile()) return writePieces(path, pieces, false);
  const draft = join(dirname(path), `.rlconform-${OWNER}.draft`);
  try {
    writePieces(draft, pieces, flush);
    if (earlier) chmodSync(draft, earlier.mode);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

function writePieces(path: string, pieces: Iterable<string>, flush: boolean): void {
  const descriptor = openSync(path, "w");
  try {
    let unwritten = "";
    for (const piece of pieces) {
      unwritten += piece;
      if (unwritten.length < WRITE_SIZE) continue;
      writeFileSync(descriptor, unwritten);
      unwritten = "";
    }
    writeFileSync(descriptor, unwritten);
    if (flush) fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function writeError(path: string, error: unknown): UsageError {
  return new UsageError(`cannot write ${path}: ${causeOf(error)}`, { cause: error });
}

/** Makes sure of a folder for output before the work that fills it begins. */
export function requireWritable(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new UsageError(`cannot write in ${folder}: ${causeOf(error)}`);
  }
}

/** The same for every path to a file. Nothing if there is no such file. */
export function realPathOf(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

/** All that is in or below a folder and is no folder itself, sorted. Folders whose names match `skipped` are not entered. */
export function filesBelow(folder: string, skipped: RegExp): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return path;
      return skipped.test(entry.name) ? [] : filesBelow(path, skipped);
    })
    .sort();
}
