import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, constants, openSync, readSync, writeSync } from "node:fs";
import { constants as osConstants } from "node:os";
import { cleanUpOnce } from "../support/cleanup";
import { codeOf } from "../support/errors";
import { canLook, look, type Activity } from "./activity";
import { binding, type Launch } from "./launch";
import { launchProgram } from "./launcher";
import { isAlive, killAll } from "./processes";
import { ProcFiles } from "./procfs";
import type { Size } from "./screen";

export type { Launch };

export interface Exit {
  status: number;
  signal?: string;
}

const chunk = Buffer.alloc(64 * 1024);

/** A program on a pseudo-terminal. Nothing here blocks or works in the background. */
export class Pty {
  /** Settles once the program has a process. */
  readonly started: Promise<void>;
  readonly exited: Promise<void>;
  exit: Exit | undefined;
  /** Kills every process that the program started and releases the terminal. */
  readonly close: () => void;
  private pid: number | undefined;
  private isClosed = false;
  private readonly master: number;
  private readonly slavePath: string;
  private readonly proc = new ProcFiles();

  constructor(launch: Launch) {
    const mark = randomUUID();
    let announceExit: () => void;
    this.exited = new Promise((resolve) => (announceExit = resolve));
    const environment = { ...launch.environment, RLCONFORM_TERMINAL: mark };
    const { master, slavePath, pid } = launchProgram({ ...launch, environment }, (status, signal) => {
      this.exit = signal ? { status, signal: signalName(signal) } : { status };
      announceExit();
    });
    this.master = master;
    this.slavePath = slavePath;
    this.started = pid.then((started) => void (this.pid = started));
    this.started.catch(() => announceExit());
    this.close = cleanUpOnce(() => {
      // The killing comes first: an editor that saw its input end might accept the unfinished line.
      if (this.pid) killAll(this.pid, `RLCONFORM_TERMINAL=${mark}`, this.exit !== undefined);
      this.isClosed = true;
      this.proc.close();
      closeSync(master);
    });
  }

  /** What the program is doing; nothing when /proc cannot tell. */
  look(): Activity | undefined {
    return canLook && this.pid && !this.isClosed ? look(this.pid, this.proc) : undefined;
  }

  /** False from the moment of its death, which `exit` shows a little later. */
  isAlive(): boolean {
    return this.pid !== undefined && isAlive(this.pid);
  }

  /** The next piece of output. The kernel flushes its queue before it says "none", so none means all has been read. */
  read(): Buffer | undefined {
    const length = this.isClosed ? 0 : unlessBlocked(() => readSync(this.master, chunk));
    return length > 0 ? Buffer.from(chunk.subarray(0, length)) : undefined;
  }

  /** Returns how many of the bytes the terminal took. */
  write(bytes: Buffer): number {
    return this.isClosed ? 0 : unlessBlocked(() => writeSync(this.master, bytes));
  }

  resize({ columns, rows }: Size): void {
    binding.resize(this.master, columns, rows, 0, 0);
  }

  /** Tells the program that the terminal is going away. Says whether it was there to be told. */
  hangUp(): boolean {
    try {
      return this.pid !== undefined && process.kill(this.pid, "SIGHUP");
    } catch {
      return false;
    }
  }

  /** The words of `stty -a`, such as `icanon` and `-echo`. */
  settings(): string[] {
    const slave = openSync(this.slavePath, constants.O_RDONLY | constants.O_NOCTTY);
    try {
      return execFileSync("stty", ["-a"], { stdio: [slave, "pipe", "pipe"], encoding: "utf8" }).split(/[\s;]+/);
    } finally {
      closeSync(slave);
    }
  }
}

function unlessBlocked(transfer: () => number): number {
  // "Nothing to read" comes as an exception several times a key, and its stack trace would cost more than the call.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return transfer();
  } catch (error) {
    // EIO: no process has the other side open any more.
    if (codeOf(error) === "EAGAIN" || codeOf(error) === "EIO") return 0;
    throw error;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function signalName(number: number): string {
  return Object.entries(osConstants.signals).find(([, value]) => value === number)?.[0] ?? `signal ${number}`;
}
