// The way to start a program where there is no Perl for the spawner.
import { chmodSync, existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { shellCommand } from "../support/words";
import type { Exit } from "./ending";
import { reportedSize, sttyArguments, variablesOf, type Launch } from "./launch";
import { nodePty } from "./node-pty";
import { exitOf } from "./processes";
import { Pty } from "./pty";
import type { Leader } from "./server";

const SAME_USER = -1;

/** node-pty forks this process onto a new terminal, and a shell sets that up. */
export function forkOnNewTerminal(launch: Launch): Leader & { pty: Pty } {
  const { columns, rows } = reportedSize(launch);
  const script = `umask 022 && command -p stty ${shellCommand(sttyArguments(launch))} && exec "$@"`;
  const args = ["-c", script, "sh", ...launch.command];
  let onExit: (exit: Exit) => void;
  const exited = new Promise<Exit>((resolve) => (onExit = resolve));
  const { fd, pid, pty } = nodePty().fork(
    "/bin/sh",
    args,
    variablesOf(launch),
    launch.folder,
    columns,
    rows,
    SAME_USER,
    SAME_USER,
    true,
    spawnHelper(),
    (status, signal) => onExit(exitOf(status, signal)),
  );
  return { pty: new Pty(fd, pty), pid, exited };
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
