import { execFileSync } from "node:child_process";
import { closeSync, constants, openSync, writeSync } from "node:fs";
import type { Size } from "../../steps/data/terminal";
import { UsageError } from "../support/errors";
import { takeWaiting, unlessBlocked } from "./descriptors";
import { nodePty } from "./node-pty";

/** node-pty's descriptors are inherited by every child, and a terminal hangs up only when all have closed it. */
const openDescriptors = new Set<number>();

export function highestTerminalDescriptor(): number {
  return Math.max(-1, ...openDescriptors);
}

/** The harness's side of a pseudo-terminal. Nothing here blocks or works in the background. */
export class Pty {
  private isClosed = false;

  /** `slave` is the program's side. It is held until the program has it, since macOS forgets the settings at its last close. */
  constructor(
    private readonly master: number,
    readonly path: string,
    private slave?: number,
  ) {
    openDescriptors.add(master);
    if (slave !== undefined) openDescriptors.add(slave);
  }

  static open({ columns, rows }: Size): Pty {
    const binding = nodePty();
    try {
      const { master, slave, pty } = binding.open(columns, rows);
      return new Pty(master, pty, slave);
    } catch (cause) {
      throw new UsageError("cannot open a pseudo-terminal: the system has none left, or `ulimit -n` is too low", {
        cause,
      });
    }
  }

  /** Has `start` put a program on a new terminal. If that gives nothing or throws, the terminal is closed. */
  static async openFor<Started>(size: Size, start: (pty: Pty) => Promise<Started>): Promise<Started> {
    const pty = Pty.open(size);
    let started: Started | undefined;
    try {
      return (started = await start(pty));
    } finally {
      if (started) pty.releaseSlave();
      else pty.close();
    }
  }

  /** The next piece of output. The kernel flushes its queue before it says "none", so none means all has been read. */
  read(): Buffer | undefined {
    return this.isClosed ? undefined : takeWaiting(this.master);
  }

  /** Returns how many of the bytes the terminal took. */
  write(bytes: Buffer): number {
    return this.isClosed ? 0 : unlessBlocked(() => writeSync(this.master, bytes));
  }

  /** Writes on the program's side. Returns how many of the bytes the terminal took. */
  print(bytes: Buffer): number {
    return this.withSlave((slave) => unlessBlocked(() => writeSync(slave, bytes)));
  }

  resize({ columns, rows }: Size): void {
    if (!this.isClosed) nodePty().resize(this.master, columns, rows, 0, 0);
  }

  /** The words of `stty -a`, such as `icanon` and `-echo`. */
  settings(): string[] {
    const stty = (slave: number): string =>
      execFileSync("stty", ["-a"], { stdio: [slave, "pipe", "pipe"], encoding: "utf8" });
    return this.withSlave(stty).split(/[\s;]+/);
  }

  /** Takes away the keys that nobody has read, and says whether there were any. */
  dropUnreadKeys(): boolean {
    return this.withSlave(takeWaiting) !== undefined;
  }

  withSlave<Result>(use: (slave: number) => Result): Result {
    if (this.isClosed) throw new Error("the terminal is closed");
    const slave = openSync(this.path, constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK);
    try {
      return use(slave);
    } finally {
      closeSync(slave);
    }
  }

  /** Hangs up. */
  close(): void {
    this.releaseSlave();
    if (!this.isClosed) release(this.master);
    this.isClosed = true;
  }

  /** Leaves the program's side to the program. */
  private releaseSlave(): void {
    if (this.slave !== undefined) release(this.slave);
    this.slave = undefined;
  }
}

function release(descriptor: number): void {
  openDescriptors.delete(descriptor);
  closeSync(descriptor);
}
