import { execFileSync } from "node:child_process";
import { closeSync, constants, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { unlessBlocked } from "../process/descriptors";

const CHUNK_BYTES = 4096;

/**
 * Keeps a host busy after its first line, with no help from the host: the file that it records lines in is a full
 * pipe, so the write waits until the pipe is emptied.
 */
export class BusyApplication {
  private readonly pipe: number;
  private fillerBytes = 0;
  private drained: Buffer | undefined;

  constructor(acceptedFile: string) {
    unlinkSync(acceptedFile);
    execFileSync("mkfifo", [acceptedFile]);
    this.pipe = openSync(acceptedFile, constants.O_RDWR | constants.O_NONBLOCK);
    const fill = (): number => unlessBlocked(() => writeSync(this.pipe, Buffer.alloc(CHUNK_BYTES)));
    for (let written = fill(); written > 0; written = fill()) this.fillerBytes += written;
  }

  finish(): void {
    const chunk = Buffer.alloc(CHUNK_BYTES);
    const take = (): number => unlessBlocked(() => readSync(this.pipe, chunk));
    this.drained ??= Buffer.alloc(0);
    for (let read = take(); read > 0; read = take())
      this.drained = Buffer.concat([this.drained, chunk.subarray(0, read)]);
  }

  /** What the host has written, which is nothing while it is busy. */
  recorded(): Buffer {
    if (this.drained) this.finish();
    return this.drained?.subarray(this.fillerBytes) ?? Buffer.alloc(0);
  }

  close(): void {
    closeSync(this.pipe);
  }
}
