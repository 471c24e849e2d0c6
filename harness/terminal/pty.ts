import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { chmodSync, closeSync, constants, existsSync, openSync, readSync, statSync, writeSync } from "node:fs";
import { constants as osConstants } from "node:os";
import { dirname, join } from "node:path";
import * as nodePty from "node-pty";
import { cleanUpOnce } from "../support/cleanup";
import { codeOf } from "../support/errors";
import { killAll } from "./processes";
import type { Size } from "./screen";

export interface Launch {
  command: readonly string[];
  environment: Record<string, string>;
  folder: string;
  size: Size;
  /** Arguments for stty, applied after the pinned ones. */
  settings: readonly string[];
}

export interface Exit {
  status: number;
  signal?: string;
}

interface Binding {
  fork(
    file: string,
    args: string[],
    environment: string[],
    folder: string,
    columns: number,
    rows: number,
    uid: number,
    gid: number,
    utf8: boolean,
    spawnHelper: string,
    onExit: (status: number, signal: number) => void,
  ): { fd: number; pid: number; pty: string };
  resize(descriptor: number, columns: number, rows: number): void;
}

// node-pty's streams read and write in the background and drop output at exit. Settling needs to know that
// nothing is in flight, so we hold the descriptor ourselves. This is why its version is pinned.
const binding = (nodePty as unknown as { native: Binding }).native;

// Flow control is off because C-s would freeze the terminal.
const PINNED_SETTINGS =
  "-ixon -ixoff icanon echo echoctl isig iexten icrnl opost onlcr erase ^? kill ^U werase ^W eof ^D".split(" ");

const chunk = Buffer.alloc(64 * 1024);

/** A program on a pseudo-terminal. Nothing here blocks or works in the background. */
export class Pty {
  readonly pid: number;
  readonly exited: Promise<void>;
  exit: Exit | undefined;
  /** Kills every process that the program started and releases the terminal. */
  readonly close: () => void;
  private readonly master: number;
  private readonly slavePath: string;

  constructor({ command, environment, folder, size, settings }: Launch) {
    const mark = `RLCONFORM_TERMINAL=${randomUUID()}`;
    const stty = [...PINNED_SETTINGS, ...settings].map((word) => `'${word.replaceAll("'", `'\\''`)}'`);
    let announceExit: () => void;
    this.exited = new Promise((resolve) => (announceExit = resolve));
    const { fd, pid, pty } = binding.fork(
      "/bin/sh",
      ["-c", `command -p stty ${stty.join(" ")} && exec "$@"`, "sh", ...command],
      [...Object.entries(environment).map(([name, value]) => `${name}=${value}`), mark],
      folder,
      size.columns,
      size.rows,
      -1,
      -1,
      true,
      spawnHelper(),
      (status, signal) => {
        this.exit = signal ? { status, signal: signalName(signal) } : { status };
        announceExit();
      },
    );
    this.pid = pid;
    this.master = fd;
    this.slavePath = pty;
    this.close = cleanUpOnce(() => {
      killAll(pid, mark, this.exit !== undefined);
      closeSync(fd);
    });
  }

  /** The next piece of output. The kernel flushes its queue before it says "none", so none means all has been read. */
  read(): Buffer | undefined {
    const length = unlessBlocked(() => readSync(this.master, chunk));
    return length > 0 ? Buffer.from(chunk.subarray(0, length)) : undefined;
  }

  /** Returns how many of the bytes the terminal took. */
  write(bytes: Buffer): number {
    return unlessBlocked(() => writeSync(this.master, bytes));
  }

  resize({ columns, rows }: Size): void {
    binding.resize(this.master, columns, rows);
  }

  /** Tells the program that the terminal is going away. Says whether it was there to be told. */
  hangUp(): boolean {
    try {
      return process.kill(this.pid, "SIGHUP");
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
  try {
    return transfer();
  } catch (error) {
    // EIO: no process has the other side open any more.
    if (codeOf(error) === "EAGAIN" || codeOf(error) === "EIO") return 0;
    throw error;
  }
}

function signalName(number: number): string {
  return Object.entries(osConstants.signals).find(([, value]) => value === number)?.[0] ?? `signal ${number}`;
}

/** Only macOS starts programs through this helper, which node-pty ships without its run bit. */
function spawnHelper(): string {
  if (process.platform !== "darwin") return "";
  const root = dirname(require.resolve("node-pty/package.json"));
  const built = join(root, "build/Release/spawn-helper");
  const path = existsSync(built) ? built : join(root, `prebuilds/darwin-${process.arch}/spawn-helper`);
  if ((statSync(path).mode & 0o100) === 0) chmodSync(path, 0o755);
  return path;
}
