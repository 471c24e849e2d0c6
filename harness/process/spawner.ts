// The client of spawner.pl. Perl is on macOS and nearly every Linux, and unlike a shell it tells a signal from a status.
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { UsageError } from "../support/errors";
import { packageRoot } from "../support/package";
import { sttyArguments, type Launch } from "./launch";
import type { Pty } from "./pty";
import { Server, type Leader } from "./server";

const SCRIPT = join(packageRoot, "harness", "process", "spawner.pl");

/** A program under job control, as the spawner last told of it. */
export interface Job {
  group: number;
  isStopped: boolean;
}

const idle: Server[] = [];
let perl: string | undefined;

/** The path of a Perl that has its POSIX module, or an empty string. */
function findPerl(): string {
  const options = { encoding: "utf8", env: { PATH: process.env.PATH } } as const;
  const { status, stdout } = spawnSync("perl", ["-MPOSIX", "-e", "print $^X"], options);
  return status === 0 ? stdout : "";
}

/** Without it, programs are forked from Node, and `Launch.onStop` has no effect. */
export function hasSpawner(): boolean {
  return (perl ??= findPerl()) !== "";
}

/** Sets a terminal up, and starts the program on it. */
export async function spawnOn(pty: Pty, launch: Launch): Promise<Leader & { job?: Job }> {
  const { command, onStop } = launch;
  const job: Job = { group: 0, isStopped: false };
  const onNote = (note: string): void => {
    const [state, group] = note.split(" ");
    job.group = Number(group);
    job.isStopped = state === "stopped";
  };
  const fields = [
    ...sttyArguments(launch).map((word) => `=stty=${word}`),
    ...command.map((word) => `=command=${word}`),
    ...(onStop ? [`=on-stop=${onStop}`] : []),
  ];
  const spawner = takeSpawner();
  const leader = await spawner.serve(pty, launch, { fields, onNote });
  if (!leader) throw new UsageError(`cannot start a process: ${spawner.complaints.trim() || "the spawner has died"}`);
  void leader.exited.then(() => idle.push(spawner));
  return onStop ? { ...leader, job } : leader;
}

/** Gives a terminal the settings that a program would start with, for one that is running already. */
export async function setUpTerminal(pty: Pty, launch: Launch): Promise<void> {
  if (hasSpawner()) await spawnOn(pty, { ...launch, command: [], environment: {} });
  else pty.withSlave((slave) => execFileSync("stty", sttyArguments(launch), { stdio: [slave, "ignore", "pipe"] }));
}

function takeSpawner(): Server {
  for (let spawner = idle.pop(); spawner; spawner = idle.pop()) if (!spawner.hasEnded) return spawner;
  return new Server([(perl ??= findPerl()), SCRIPT], {}, "/");
}
