// node-pty's streams read and write in the background and drop output at exit. Settling needs to know that nothing is
// in flight, so we hold the descriptors ourselves, through its untyped export `native`. So its version is pinned.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { familySync, MUSL } from "detect-libc";
import { messageOf, UsageError } from "../support/errors";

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
  open(columns: number, rows: number): { master: number; slave: number; pty: string };
  resize(descriptor: number, columns: number, rows: number, pixelWidth: number, pixelHeight: number): void;
}

let binding: Binding | undefined;

/** It is loaded on first use, so that commands which start no editor work without it. */
export function nodePty(): Binding {
  return (binding ??= load());
}

function load(): Binding {
  const root = dirname(require.resolve("node-pty/package.json"));
  const rebuild = "npm_config_build_from_source=true npm rebuild node-pty";
  // The ready-made build may even load there, and then crash the process at the first start.
  if (familySync() === MUSL && !existsSync(join(root, "build/Release/pty.node"))) {
    throw new UsageError(
      "this system's C library is musl, as on Alpine, and node-pty's ready-made build needs glibc\n" +
        `Use a system with glibc, such as Debian. Or install python3, make and g++, and try: ${rebuild}`,
    );
  }
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would load it before the check.
    return (require("node-pty") as { native: Binding }).native;
  } catch (error) {
    throw new UsageError(`cannot load node-pty: ${messageOf(error)}\nTo build it for this system: ${rebuild}`);
  }
}
