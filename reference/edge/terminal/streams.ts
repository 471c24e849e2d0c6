import type { Readable, Writable } from "node:stream";
import { DEFAULT_SIZE } from "../../parts/display/display";
import type { Size } from "../../parts/display/layout";
import type { System } from "../../parts/system/system";
import { parseSettings, USUAL_SETTINGS, type TerminalSettings } from "../../parts/terminal/stty";

/** Any readable stream. A terminal's has the further members. */
export type InputStream = Readable & {
  isTTY?: boolean;
  isRaw?: boolean;
  fd?: number;
  setRawMode?(isRaw: boolean): unknown;
};

/** Any writable stream. One that has a size emits "resize" when that changes. */
export type OutputStream = Writable & { isTTY?: boolean; columns?: number; rows?: number };

/** Whether the stream is a terminal of this process, so that its signal keys are meant for this process. */
export function isOwnTerminal(input: InputStream): input is InputStream & { fd: number } {
  return input.isTTY === true && input.fd !== undefined;
}

/** Node cannot read the terminal's settings, so stty is asked. That comes before raw mode, which changes them. */
export function settingsOf(input: InputStream): TerminalSettings {
  if (!isOwnTerminal(input) || process.platform === "win32") return USUAL_SETTINGS;
  // Loaded late, since only a terminal needs it.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const env = { PATH: `/bin:/usr/bin:${process.env.PATH}`, LC_ALL: "C" };
  const { status, stdout } = spawnSync("stty", ["-a"], {
    stdio: [input.fd, "pipe", "ignore"],
    encoding: "latin1",
    env,
  });
  const settings = status === 0 ? parseSettings(stdout) : USUAL_SETTINGS;
  // A program that has chosen raw mode itself has turned echo off, but hides no secret by that.
  return input.isRaw ? { ...settings, echoes: true } : settings;
}

/** What the stream does not tell of its size comes from COLUMNS and LINES. */
export function sizeOf({ columns, rows }: OutputStream, system: System): Size {
  const variable = (name: string): number => parseInt(system.variable(name) ?? "", 10);
  const [givenColumns, givenRows] = [variable("COLUMNS"), variable("LINES")];
  return {
    columns: columns || (givenColumns > 1 ? givenColumns : DEFAULT_SIZE.columns),
    rows: rows || (givenRows > 0 ? givenRows : DEFAULT_SIZE.rows),
  };
}
