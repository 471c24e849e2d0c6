import { execFileSync } from "node:child_process";
import { chmodSync, closeSync, existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import * as nodePty from "node-pty";
import { SPECIAL_KEYS, type Size } from "../../steps/data/terminal";
import { addon } from "./addon";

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
   * or held until it is told to go on. Without this the system discards a stop.
   */
  onStop?: "resume" | "hold";
  /** Asks for a warm host, which is started with these variables. It cannot be had with `onStop`. */
  warmEnvironment?: Record<string, string>;
  /** The interrupt or quit key is to come. It may kill the editor, and with it a warm host whose process it shares. */
  hasFatalKey?: boolean;
}

export type OnExit = (status: number, signal: number) => void;

/** A program that runs on a new pseudo-terminal. */
export interface Launched {
  master: number;
  slavePath: string;
  pid: number;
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
    onExit: OnExit,
  ): { fd: number; pid: number; pty: string };
  open(columns: number, rows: number): { master: number; slave: number; pty: string };
  resize(descriptor: number, columns: number, rows: number, pixelWidth: number, pixelHeight: number): void;
}

// node-pty's streams read and write in the background and drop output at exit. Settling needs to know that
// nothing is in flight, so we hold the descriptor ourselves. This is why its version is pinned.
const binding = (nodePty as unknown as { native: Binding }).native;

/** node-pty's descriptors are inherited by every child, and a terminal hangs up only when all have closed it. */
export const inheritedDescriptors = new Set<number>();

export function openTerminal(launch: Launch): { master: number; slave: number; slavePath: string } {
  const { columns, rows } = reportedSize(launch);
  const { master, slave, pty } = binding.open(columns, rows);
  inheritedDescriptors.add(master).add(slave);
  return { master, slave, slavePath: pty };
}

export function closeTerminal(descriptor: number): void {
  inheritedDescriptors.delete(descriptor);
  closeSync(descriptor);
}

export function resizeTerminal(master: number, { columns, rows }: Size): void {
  binding.resize(master, columns, rows, 0, 0);
}

function reportedSize({ size, hasZeroSize }: Launch): Size {
  return hasZeroSize ? { columns: 0, rows: 0 } : size;
}

/** Gives a terminal the settings that a program would start with, for one that is running already. */
export function pinSettings(slave: number, launch: Launch): void {
  const native = addon();
  if (native) native.pinSettings(slave, Buffer.from(settingNumbers(launch)));
  else execFileSync("stty", sttyArguments(launch), { stdio: [slave, "ignore", "pipe"] });
}

/** The settings as settings.h reads them. */
export function settingNumbers(launch: Launch): string {
  const specials = specialKeysOf(launch).map(([, byte]) => byte ?? 0);
  return [launch.hasNoEcho ? 0 : 1, launch.hasFlowControl ? 1 : 0, ...specials].join(" ");
}

/** The arguments of `stty` that give a terminal the same settings on every machine. */
function sttyArguments(launch: Launch): string[] {
  return [
    ..."-ixoff imaxbel brkint hupcl icanon echoctl isig iexten icrnl opost onlcr iutf8".split(" "),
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

/** Texts as C strings, each of which ends at its first NUL. */
export function nulTerminated(fields: string[]): string {
  return fields.map((field) => `${field.split("\0")[0]}\0`).join("");
}

/** The portable way: node-pty forks this process, and a shell pins the settings. */
export function launchByFork(launch: Launch, onExit: OnExit): Launched {
  const { command, folder } = launch;
  const size = reportedSize(launch);
  const settings = sttyArguments(launch).map((word) => `'${word.replace("'", `'\\''`)}'`);
  const args = ["-c", `command -p stty ${settings.join(" ")} && exec "$@"`, "sh", ...command];
  const { fd, pid, pty } = binding.fork(
    "/bin/sh",
    args,
    variablesOf(launch),
    folder,
    size.columns,
    size.rows,
    -1,
    -1,
    true,
    spawnHelper(),
    onExit,
  );
  inheritedDescriptors.add(fd);
  return { master: fd, slavePath: pty, pid };
}

function sttyWord(byte: number | undefined): string {
  if (byte === undefined) return "undef";
  return byte < 0x20 || byte === 0x7f ? `^${String.fromCharCode(byte ^ 0x40)}` : String.fromCharCode(byte);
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
