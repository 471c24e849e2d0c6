import type { Readable, Writable } from "node:stream";
import { parseSpecialKeys, USUAL_SPECIAL_KEYS, type SpecialKeys } from "../../parts/terminal/special-keys";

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

/** Node cannot read the terminal's special characters, so stty is asked. */
export function specialKeysOf(input: InputStream): SpecialKeys {
  if (!isOwnTerminal(input) || process.platform === "win32") return USUAL_SPECIAL_KEYS;
  // Loaded late, to keep it out of the time to the first prompt.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const env = { PATH: `/bin:/usr/bin:${process.env.PATH}`, LC_ALL: "C" };
  const { status, stdout } = spawnSync("stty", ["-a"], {
    stdio: [input.fd, "pipe", "ignore"],
    encoding: "latin1",
    env,
  });
  return status === 0 ? { eof: USUAL_SPECIAL_KEYS.eof, ...parseSpecialKeys(stdout) } : USUAL_SPECIAL_KEYS;
}
