// All that is read from /proc. Where there is none, each reading comes back empty.
import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync } from "node:fs";
import { constants } from "node:os";
import { isOutOfDescriptors } from "../support/errors";
import { spareDescriptors } from "./descriptors";

/** RLCONFORM_NO_PROC makes any machine behave as one without it, such as a Mac. */
export const hasProc: boolean = !process.env.RLCONFORM_NO_PROC && existsSync("/proc/self/stat");

const buffer = Buffer.alloc(4096);
const MAX_OPEN_FILES = 400;
let openInAll = 0;

function orElse<Value>(nothing: Value, read: () => Value): Value {
  try {
    return hasProc ? read() : nothing;
  } catch (error) {
    // That must not pass for the death of an editor.
    if (isOutOfDescriptors(error)) throw error;
    return nothing;
  }
}

/** Reads short files under /proc. It keeps them open, since opening one costs several times as much as reading it. */
export class ProcFiles {
  private readonly open = new Map<string, number>();

  /** Empty when the process has gone or is not ours to see. */
  read(path: string): string {
    return orElse("", () => {
      const descriptor = this.open.get(path) ?? this.openFile(path);
      return buffer.toString("latin1", 0, readSync(descriptor, buffer, 0, buffer.length, 0));
    });
  }

  close(): void {
    for (const descriptor of this.open.values()) closeSync(descriptor);
    openInAll -= this.open.size;
    this.open.clear();
  }

  private openFile(path: string): number {
    if (this.open.size >= MAX_OPEN_FILES || openInAll >= spareDescriptors() / 2) this.close();
    const descriptor = openSync(`/proc/${path}`, "r");
    this.open.set(path, descriptor);
    openInAll++;
    return descriptor;
  }
}

function readProc(path: string): string {
  const files = new ProcFiles();
  const text = files.read(path);
  files.close();
  return text;
}

export function isInProc(path: string): boolean {
  return hasProc && existsSync(`/proc/${path}`);
}

/** The processes that /proc lists, or the threads in a folder of it. */
export function idsIn(folder = ""): number[] {
  return orElse([], () => readdirSync(`/proc/${folder}`).map(Number).filter(Number.isInteger));
}

/** Each variable as `NAME=VALUE`. */
export function environmentOf(pid: number): string[] {
  return orElse([], () => readFileSync(`/proc/${pid}/environ`, "utf8").split("\0"));
}

export function statusOf(pid: number): Status {
  return parseStatus(readProc(`${pid}/stat`));
}

export interface Status {
  /** Empty when the process has gone. */
  state: string;
  parent: number;
  group: number;
  session: number;
  /** The device number of its controlling terminal, or 0. */
  terminal: number;
  foregroundGroup: number;
  /** The page faults of the children that it has waited for. Each child adds some. */
  childFaults: number;
  /** Children of a process that ignores SIGCHLD vanish without a trace. */
  ignoresChildren: boolean;
  cpuMs: number;
  threads: number;
}

/** /proc counts time in hundredths of a second, whatever the kernel's own tick. */
const TICK_MS = 10;
const SIGCHLD_BIT = 1 << (constants.signals.SIGCHLD - 1);

/** The state alone, from the text of a `stat` file. */
export function parseState(line: string): string {
  return line.charAt(line.lastIndexOf(")") + 2);
}

/** The fields that `Status` has, from after the program's name. Splitting the line would cost more than reading it. */
const STATUS_FIELDS =
  /(\S) (\S+) (\S+) (\S+) (\S+) (\S+) (?:\S+ ){2}(\S+) (?:\S+ ){2}(\S+) (\S+) (?:\S+ ){4}(\S+)(?:(?: \S+){12} (\S+))?/y;

/** Reads the text of a `stat` file. */
export function parseStatus(line: string): Status {
  STATUS_FIELDS.lastIndex = line.lastIndexOf(")") + 2;
  const fields: string[] = STATUS_FIELDS.exec(line) ?? [];
  return {
    state: fields[1] ?? "",
    parent: Number(fields[2]),
    group: Number(fields[3]),
    session: Number(fields[4]),
    terminal: Number(fields[5]),
    foregroundGroup: Number(fields[6]),
    childFaults: Number(fields[7]),
    cpuMs: (Number(fields[8]) + Number(fields[9])) * TICK_MS,
    threads: Number(fields[10]),
    ignoresChildren: (Number(fields[11]) & SIGCHLD_BIT) !== 0,
  };
}
