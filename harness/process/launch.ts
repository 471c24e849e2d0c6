// What a program is started with.
import { SPECIAL_KEYS, type Size } from "../../steps/data/terminal";

export interface Launch {
  command: readonly string[];
  environment: Record<string, string>;
  folder: string;
  size: Size;
  /** On top of `SPECIAL_KEYS`; undefined disables one. */
  specialKeys: Record<string, number | undefined>;
  /** The terminal starts with its echo off, as for a password. */
  hasNoEcho?: boolean;
  /** C-s pauses the output and C-q lets it go on, unless the program turns that off. */
  hasFlowControl?: boolean;
  /** Until the first resize the system gives the size as zero, as on a serial line. The screen keeps `size`. */
  hasZeroSize?: boolean;
  /**
   * Runs the program as a shell's foreground job, which can be stopped. A stopped job is resumed at once, as by `fg`,
   * or held until it is told to go on. Without this the system ignores the signals that stop a program.
   */
  onStop?: "resume" | "hold";
  /** Asks for a warm host, which is started with these variables. It cannot be had with `onStop`. */
  warmEnvironment?: Record<string, string>;
  /** The interrupt or quit key is to come. It may kill the editor, and with it a warm host whose process it shares. */
  hasFatalKey?: boolean;
}

export function reportedSize({ size, hasZeroSize }: Launch): Size {
  return hasZeroSize ? { columns: 0, rows: 0 } : size;
}

/** The arguments of `stty` that give a terminal the same settings on every machine. */
export function sttyArguments(launch: Launch): string[] {
  return [
    ..."-ixoff imaxbel brkint hupcl icanon echoctl isig iexten icrnl opost onlcr iutf8 eol undef eol2 undef".split(" "),
    ...(launch.hasFlowControl ? ["ixon", "-ixany"] : ["-ixon", "ixany"]),
    launch.hasNoEcho ? "-echo" : "echo",
    ...specialKeysOf(launch).flatMap(([name, byte]) => [name, sttyWord(byte)]),
  ];
}

function specialKeysOf({ specialKeys }: Launch): [string, number | undefined][] {
  return Object.entries(SPECIAL_KEYS).map(([name, byte]) => [name, name in specialKeys ? specialKeys[name] : byte]);
}

export function variablesOf({ environment }: Launch): string[] {
  return Object.entries(environment).map(([name, value]) => `${name}=${value}`);
}

function sttyWord(byte: number | undefined): string {
  if (byte === undefined) return "undef";
  return byte < 0x20 || byte === 0x7f ? `^${String.fromCharCode(byte ^ 0x40)}` : String.fromCharCode(byte);
}
