import { chmodSync, existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import * as nodePty from "node-pty";
import type { Size } from "./screen";

/** The terminal's special characters, by their stty names, with their pinned values. */
export const SPECIAL_KEYS = {
  erase: 0x7f,
  kill: 0x15,
  werase: 0x17,
  lnext: 0x16,
  eof: 0x04,
  intr: 0x03,
  quit: 0x1c,
  susp: 0x1a,
} as const;

export interface Launch {
  command: readonly string[];
  environment: Record<string, string>;
  folder: string;
  size: Size;
  /** On top of `SPECIAL_KEYS`; undefined disables one. */
  specialKeys: Record<string, number | undefined>;
}

export type OnExit = (status: number, signal: number) => void;

/** A program on its way to running on a new pseudo-terminal. */
export interface Launched {
  master: number;
  slavePath: string;
  pid: Promise<number>;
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
  resize(descriptor: number, columns: number, rows: number, pixelsWide: number, pixelsHigh: number): void;
}

// node-pty's streams read and write in the background and drop output at exit. Settling needs to know that
// nothing is in flight, so we hold the descriptor ourselves. This is why its version is pinned.
export const binding = (nodePty as unknown as { native: Binding }).native;

// Flow control is off because C-s would freeze the terminal.
const PINNED_FLAGS = "-ixon -ixoff icanon echo echoctl isig iexten icrnl opost onlcr";

export function specialKeysOf({ specialKeys }: Launch): [string, number | undefined][] {
  return Object.entries(SPECIAL_KEYS).map(([name, byte]) => [name, name in specialKeys ? specialKeys[name] : byte]);
}

export function variablesOf({ environment }: Launch): string[] {
  return Object.entries(environment).map(([name, value]) => `${name}=${value}`);
}

/** The portable way: node-pty forks this process, and a shell pins the settings. */
export function launchByFork(launch: Launch, onExit: OnExit): Launched {
  const { command, folder, size } = launch;
  const specials = specialKeysOf(launch).map(([name, byte]) => `${name} '${sttyWord(byte).replace("'", `'\\''`)}'`);
  const args = ["-c", `command -p stty ${PINNED_FLAGS} ${specials.join(" ")} && exec "$@"`, "sh", ...command];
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
  return { master: fd, slavePath: pty, pid: Promise.resolve(pid) };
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
