import { spawn, type ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, openSync } from "node:fs";
import type { Socket } from "node:net";
import { devNull } from "node:os";
import { createInterface } from "node:readline";
import { cleanUpOnce } from "../support/cleanup";
import { causeOf } from "../support/errors";
import type { Exit } from "./ending";
import { variablesOf, type Launch } from "./launch";
import { awaitDeath, exitOf, killGroup, killStrays } from "./processes";
import { highestTerminalDescriptor, type Pty } from "./pty";

/** A Node process writes its coverage as it exits, so under c8 it is given the time. */
const COVERAGE_GRACE_MS = 10_000;
const KEPT_ERROR_LENGTH = 1000;

/** The process that leads a terminal's session. */
export interface Leader {
  pid: number;
  exited: Promise<Exit>;
}

interface Extras {
  /** How long the server may take to name a process. */
  limitMs?: number;
  /** Further fields of the request. */
  fields?: string[];
  /** Takes the replies that are not numbers. Without it, such a reply ends the server. */
  onNote?(note: string): void;
}

/** A process that serves one terminal after another, as docs/targets.md describes: a warm host, or the spawner. */
export class Server {
  terminalsServed = 0;
  hasEnded = false;
  /** The end of what it has said that is no part of the contract. */
  complaints = "";
  /** Kills it and all that it started. */
  readonly kill: () => void;
  private readonly child: ChildProcess;
  private isServing = false;
  /** Takes the number that the server owes next, or nothing if it has died. */
  private onAnswer: ((answer: number | undefined) => void) | undefined;
  private onNote: Extras["onNote"];
  private death: Exit = { kind: "crash", signal: "SIGKILL" };

  /** `onEnd` is called once it has been killed, or has died. */
  constructor(command: readonly string[], environment: Record<string, string>, folder: string, onEnd?: () => void) {
    const mark = randomUUID();
    const child = (this.child = spawnWithoutTerminals(command, { ...environment, RLCONFORM_HOST: mark }, folder));
    this.kill = cleanUpOnce(() => {
      this.hasEnded = true;
      if (child.pid) this.killProcesses(child.pid, `RLCONFORM_HOST=${mark}`, "NODE_V8_COVERAGE" in environment);
      onEnd?.();
    });
    child.on("error", (error) => {
      this.complain(causeOf(error));
      this.bury();
    });
    child.on("exit", (status, signal) => {
      this.death = signal ? { kind: "crash", signal } : exitOf(status ?? 0);
      this.bury();
    });
    // A process that could not be started has no pipes, and its error is on the way.
    if (child.pid === undefined) return;
    const pipes = [child.stdin, child.stdout, child.stderr] as [Socket, Socket, Socket];
    for (const pipe of pipes) pipe.on("error", () => undefined).unref();
    createInterface(pipes[1]).on("line", (line) => this.take(line));
    pipes[2].on("data", (bytes: Buffer) => this.complain(bytes.toString()));
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  /** Gives nothing if the server names no process. */
  serve(pty: Pty, launch: Launch, { limitMs, fields = [], onNote }: Extras): Promise<Leader | undefined> {
    if (this.hasEnded) return Promise.resolve(undefined);
    this.isServing = true;
    this.onNote = onNote;
    this.child.ref();
    this.child.stdin?.write(nulTerminated([pty.path, launch.folder, ...variablesOf(launch), ...fields, ""]));
    const timer = limitMs === undefined ? undefined : setTimeout(this.kill, limitMs);
    return new Promise((resolve) => {
      this.onAnswer = (pid) => {
        clearTimeout(timer);
        // The harness signals this process, and to `kill` a number below 2 means many processes.
        if (pid === undefined || pid <= 1) return resolve(undefined);
        const exited = new Promise<Exit>((end) => (this.onAnswer = (answer) => end(this.finish(answer))));
        resolve({ pid, exited });
      };
    });
  }

  private finish(answer: number | undefined): Exit {
    this.terminalsServed++;
    this.isServing = false;
    this.child.unref();
    return answer === undefined ? this.death : exitOf(Math.max(answer, 0), Math.max(-answer, 0));
  }

  private take(line: string): void {
    if (this.onAnswer && /^-?\d+$/.test(line)) return this.answer(Number(line));
    if (this.onNote) return this.onNote(line);
    this.complain(`${line}\n`);
    this.kill();
  }

  private answer(number: number | undefined): void {
    const { onAnswer } = this;
    this.onAnswer = undefined;
    onAnswer?.(number);
  }

  private complain(text: string): void {
    this.complaints = (this.complaints + text).slice(-KEPT_ERROR_LENGTH);
  }

  private killProcesses(pid: number, mark: string, writesCoverage: boolean): void {
    const { exitCode, signalCode, stdin } = this.child;
    const isReaped = exitCode !== null || signalCode !== null;
    if (writesCoverage && !isReaped && !this.isServing) {
      stdin?.destroy();
      awaitDeath(pid, COVERAGE_GRACE_MS);
    }
    killGroup(pid, isReaped);
    killStrays(pid, mark);
  }

  private bury(): void {
    this.kill();
    this.answer(undefined);
  }
}

/** Texts as C strings, each of which ends at its first NUL. */
function nulTerminated(fields: string[]): string {
  return fields.map((field) => `${field.split("\0")[0]}\0`).join("");
}

/** Starts a session leader that has no terminal, and has the null device in place of the open ones. */
function spawnWithoutTerminals(
  [program = "", ...args]: readonly string[],
  env: Record<string, string>,
  cwd: string,
): ChildProcess {
  const nothing = openSync(devNull, "r");
  const length = Math.max(2, highestTerminalDescriptor()) + 1;
  const stdio = Array.from({ length }, (_, descriptor) => (descriptor <= 2 ? "pipe" : nothing));
  try {
    return spawn(program, args, { stdio, detached: true, cwd, env });
  } finally {
    closeSync(nothing);
  }
}
