// What an editor has taken from a stream and not used belongs to whoever reads the stream next.
import type { InputStream } from "./streams";

/** For the next editor, where the stream itself cannot have the bytes back. */
const held = new WeakMap<InputStream, Buffer>();

/** Emptying a stream's buffer makes it fetch more, so taking all for each line would pile a paste up in memory. */
const MAX_TAKEN = 4096;

/** Takes some of what can be had from a paused stream without waiting. */
export function takeWaiting(input: InputStream): Buffer {
  const bytes = held.get(input) ?? Buffer.alloc(0);
  held.delete(input);
  if (bytes.length > 0 || input.readableLength === 0) return bytes;
  const size = input.destroyed ? undefined : Math.min(input.readableLength, MAX_TAKEN);
  const chunk = (input.read(size) as Buffer | string | null) ?? "";
  const endsInHalf = typeof chunk === "string" && /[\ud800-\udbff]/.test(chunk.slice(-1));
  return asBuffer(endsInHalf ? chunk + ((input.read(1) as string | null) ?? "") : chunk);
}

export function hasWaiting(input: InputStream): boolean {
  return held.has(input) || input.readableLength > 0;
}

export function giveBack(input: InputStream, bytes: Buffer): void {
  if (bytes.length === 0) return;
  // Other listeners have had these bytes, and must not get them twice.
  const isOverheard = input.listenerCount("data") > 0;
  if (input.readableEnded || input.destroyed || isOverheard) held.set(input, bytes);
  else if (input.readableEncoding) input.unshift(bytes.toString(), input.readableEncoding);
  else input.unshift(bytes);
}

export function asBuffer(chunk: Buffer | string): Buffer {
  return Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk);
}
