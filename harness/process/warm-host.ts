import { spawn, type ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, openSync } from "node:fs";
import type { Socket } from "node:net";
import { constants, devNull } from "node:os";
import { createInterface } from "node:readline";
import { cleanUpOnce, temporaryFolder } from "../support/cleanup";
import { Watcher } from "./activity";
import { inheritedDescriptors, nulTerminated, variablesOf, type Launch, type OnExit } from "./launch";
import { pause } from "./pausing";
import { awaitDeath, killAll } from "./processes";
import { takeWaiting } from "./reader";

/** A Node process writes its coverage as it exits, so under c8 it is given the time. */
const COVERAGE_GRACE_MS = 10_000;
const KEPT_ERROR_LENGTH = 1000;

type Ending = Parameters<OnExit>;

/** The editor that a host has made for a terminal. */
interface Editor {
  pid: number;
  ended: Promise<Ending>;
}

/** A process that serves one terminal after another, as docs/warm-hosts.md describes. */
export class WarmHost {
  terminalsServed = 0;
  hasEnded = false;
  /** The end of what it has said that is no part of the contract. */
  complaints = "";
  /** For editors that run in the host's own process. It lasts, since opening a runtime's files in /proc is costly. */
  readonly watcher: Watcher | undefined;
  private readonly child: ChildProcess;
  private readonly mark = randomUUID();
  private readonly end: () => void;
  private isServing = false;
  /** Takes the number that the host owes next, or nothing if it has died. */
  private onAnswer: ((answer: number | undefined) => void) | undefined;
  private death: Ending = [0, constants.signals.SIGKILL];

  constructor([program = "", ...args]: readonly string[], environment: Record<string, string>) {
    const home = temporaryFolder();
    const env = { HOME: home.path, TMPDIR: home.path, ...environment, RLCONFORM_WARM: "1", RLCONFORM_HOST: this.mark };
    const child = (this.child = spawnWithoutTerminals(program, args, env, home.path));
    this.watcher = child.pid === undefined ? undefined : new Watcher(child.pid);
    this.end = cleanUpOnce(() => {
      this.hasEnded = true;
      const isReaped = child.exitCode !== null || child.signalCode !== null;
      if (child.pid && !isReaped && !this.isServing && environment.NODE_V8_COVERAGE) {
        child.stdin?.destroy();
        awaitDeath(child.pid, COVERAGE_GRACE_MS);
      }
      if (child.pid) killAll(child.pid, `RLCONFORM_HOST=${this.mark}`, isReaped);
      home.discard();
    });
    child.on("error", (error) => this.complain(error.message)).on("error", () => this.bury());
    child.on("exit", (status, signal) => {
      this.death = [status ?? 0, signal ? constants.signals[signal] : 0];
      this.bury();
    });
    const pipes = [child.stdin, child.stdout, child.stderr] as [Socket, Socket, Socket];
    for (const pipe of pipes) pipe.on("error", () => undefined).unref();
    createInterface(pipes[1]).on("line", (line) => this.take(line));
    pipes[2].on("data", (bytes: Buffer) => this.complain(bytes.toString()));
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  /** Gives nothing if the host names no process in time. */
  serve(slavePath: string, launch: Launch, limitMs: number): Promise<Editor | undefined> {
    if (this.hasEnded) return Promise.resolve(undefined);
    this.isServing = true;
    this.child.ref();
    this.child.stdin?.write(nulTerminated([slavePath, launch.folder, ...variablesOf(launch), ""]));
    const timer = setTimeout(() => this.kill(), limitMs);
    return new Promise((resolve) => {
      this.onAnswer = (pid) => {
        clearTimeout(timer);
        // The harness signals this process, and to `kill` a number below 2 means many processes.
        if (pid === undefined || pid <= 1) return resolve(undefined);
        const ended = new Promise<Ending>((end) => (this.onAnswer = (answer) => end(this.finish(answer))));
        resolve({ pid, ended });
      };
    });
  }

  /** Returns once all that the host has answered so far has had its effect. */
  async catchUp(): Promise<void> {
    // Waiting for the event loop to poll the pipe would take two of its turns after every key.
    const answers = this.child.stdout as Socket & { _handle: { fd: number } | null };
    const bytes = answers._handle && takeWaiting(answers._handle.fd);
    if (!bytes) return;
    answers.push(bytes);
    await pause(0);
  }

  kill(): void {
    this.end();
  }

  private finish(answer: number | undefined): Ending {
    this.terminalsServed++;
    this.isServing = false;
    this.child.unref();
    return answer === undefined ? this.death : [Math.max(answer, 0), Math.max(-answer, 0)];
  }

  private take(line: string): void {
    if (this.onAnswer && /^-?\d+$/.test(line)) return this.answer(Number(line));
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

  private bury(): void {
    this.kill();
    this.watcher?.close();
    this.answer(undefined);
  }
}

/** Starts a session leader that has no terminal, and has the null device in place of the open ones. */
function spawnWithoutTerminals(
  program: string,
  args: string[],
  env: Record<string, string>,
  cwd: string,
): ChildProcess {
  const nothing = openSync(devNull, "r");
  const length = Math.max(2, ...inheritedDescriptors) + 1;
  const stdio = Array.from({ length }, (_, descriptor) => (descriptor <= 2 ? "pipe" : nothing));
  try {
    return spawn(program, args, { stdio, detached: true, cwd, env });
  } finally {
    closeSync(nothing);
  }
}
