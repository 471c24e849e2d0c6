import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, constants, openSync, writeSync } from "node:fs";
import { constants as osConstants } from "node:os";
import type { Size } from "../../steps/data/terminal";
import { cleanUpOnce } from "../support/cleanup";
import { canLook, Watcher } from "./activity";
import type { Exit } from "./ending";
import { canControlJobs, Job } from "./job";
import { closeTerminal, resizeTerminal, type Launch, type Launched, type OnExit } from "./launch";
import { launchProgram } from "./launcher";
import { placement } from "./placement";
import { isAlive, killAll, killStrays, newestPid, sendSignal } from "./processes";
import { parseStatus, readProc } from "./procfs";
import { takeWaiting, unlessBlocked } from "./reader";
import { launchWarm, type Served } from "./warm-pool";

export type { Launch };

/** How long a warm host may take to begin an editor, and to end one. */
interface HostLimits {
  startMs: number;
  hangMs: number;
}

const SIGNALS = Object.entries(osConstants.signals);

/** A program on a pseudo-terminal. Nothing here blocks or works in the background. */
export class Pty {
  /** Settles once the program has a process. */
  readonly started: Promise<void>;
  readonly exited: Promise<void>;
  exit: Exit | undefined;
  /** Absent before the start, after the close, and where there is no /proc to watch. */
  watcher: Watcher | undefined;
  /** Absent before the start and after the close. */
  private program: Launched | undefined;
  private served: Served | undefined;
  private readonly job: Job | undefined;
  /** Every process that the program starts inherits it, and so can be found. */
  private readonly mark = randomUUID();
  private readonly elderPid = newestPid();
  private readonly killAndRelease: () => void;

  constructor(
    launch: Launch,
    private readonly limits: HostLimits,
  ) {
    this.job = launch.onStop && canControlJobs() ? new Job() : undefined;
    let announceExit: () => void;
    this.exited = new Promise((resolve) => (announceExit = resolve));
    const environment = { ...launch.environment, RLCONFORM_TERMINAL: this.mark };
    this.started = this.start({ ...launch, environment }, (status, signal) => {
      this.exit = signal ? { kind: "crash", signal: signalName(signal) } : { kind: "exit", status };
      announceExit();
    });
    this.started.catch(() => announceExit());
    this.killAndRelease = cleanUpOnce(() => this.release());
  }

  /** A warm host runs the program. */
  get isWarm(): boolean {
    return this.served !== undefined;
  }

  /** The program's process has run an earlier terminal's editor, too. */
  get hasPast(): boolean {
    return this.served !== undefined && this.served.isShared && this.served.isReused;
  }

  /** The job is being held stopped. */
  get isStopped(): boolean {
    return !this.exit && this.job?.isStopped === true;
  }

  /** False from the moment of its death, which `exit` shows a little later. */
  isAlive(): boolean {
    return this.program !== undefined && isAlive(this.program.pid);
  }

  /** The editor runs in a warm host's own process, and so ends without a death. */
  get sharesHost(): boolean {
    return this.served?.isShared === true;
  }

  /** Once an editor that `sharesHost` sleeps, this brings `exit` up to date. */
  async hearFromHost(): Promise<void> {
    await this.served?.host.catchUp();
  }

  /** The next piece of output. The kernel flushes its queue before it says "none", so none means all has been read. */
  read(): Buffer | undefined {
    return this.program && takeWaiting(this.program.master);
  }

  /** Returns how many of the bytes the terminal took. */
  write(bytes: Buffer): number {
    const { program } = this;
    return program ? unlessBlocked(() => writeSync(program.master, bytes)) : 0;
  }

  /** Writes on the program's side. Returns how many of the bytes the terminal took. */
  print(bytes: Buffer): number {
    return this.withSlave((slave) => unlessBlocked(() => writeSync(slave, bytes)));
  }

  resize(size: Size): void {
    if (this.program) resizeTerminal(this.program.master, size);
  }

  /** Signals the job, or the processes in the foreground. Says whether they were there to get it. */
  signal(name: NodeJS.Signals): boolean {
    if (!this.program || this.exit) return false;
    const { pid } = this.program;
    const { foregroundGroup } = parseStatus(readProc(`${pid}/stat`));
    const group = foregroundGroup > 1 && !this.isStopped ? foregroundGroup : (this.job?.group ?? pid);
    return sendSignal(-group, name);
  }

  /** Brings a stopped job back to the foreground. */
  resume(): void {
    if (this.program && this.isStopped) sendSignal(this.program.pid, "SIGUSR1");
  }

  /** The words of `stty -a`, such as `icanon` and `-echo`. */
  settings(): string[] {
    const stty = (slave: number): string =>
      execFileSync("stty", ["-a"], { stdio: [slave, "pipe", "pipe"], encoding: "utf8" });
    return this.withSlave(stty).split(/[\s;]+/);
  }

  /** Takes away the keys that nobody has read, and says whether there were any. */
  dropUnreadKeys(): boolean {
    return this.withSlave(takeWaiting) !== undefined;
  }

  /** Kills every process that the program started and releases the terminal. A warm host is kept if it `isSound`. */
  async close(isSound: boolean): Promise<void> {
    const { served } = this;
    if (served?.isShared && !isSound) served.host.kill();
    this.killAndRelease();
    const timer = served && setTimeout(() => served.host.kill(), this.limits.hangMs);
    await this.exited;
    clearTimeout(timer);
    served?.release();
  }

  private async start(launch: Launch, onExit: OnExit): Promise<void> {
    this.served = await launchWarm(launch, this.limits.startMs, onExit);
    this.program = this.served ?? (await launchProgram(this.job?.underShell(launch) ?? launch, onExit));
    if (canLook) this.watcher = this.served?.watcher ?? new Watcher(this.program.pid, this.job !== undefined);
  }

  private release(): void {
    const { program, watcher, job } = this;
    this.program = this.watcher = undefined;
    if (program) {
      // The killing comes first: an editor that saw its input end might accept the unfinished line.
      this.killProcesses(program.pid, watcher);
      closeTerminal(program.master);
    }
    // A warm host is not the launcher's, and stands for an editor that is too heavy to start anew.
    if (watcher) placement.weigh(this.isWarm ? Infinity : watcher.runMs());
    if (!this.sharesHost) watcher?.close();
    job?.dispose();
  }

  private killProcesses(leader: number, watcher: Watcher | undefined): void {
    const mark = `RLCONFORM_TERMINAL=${this.mark}`;
    const isShared = this.sharesHost;
    const group = this.exit ? undefined : this.job?.group;
    if (group) sendSignal(-group, "SIGKILL");
    // A search for strays has to go through the processes of every other scenario.
    const isAlone = (isShared || !this.exit) && watcher?.hasStayedAlone() === true;
    if (isShared && !isAlone) killStrays(leader, mark, this.elderPid);
    if (!isShared && !isAlone) killAll(leader, mark, this.exit !== undefined);
    if (!isShared && isAlone) sendSignal(-leader, "SIGKILL");
  }

  private withSlave<Result>(use: (slave: number) => Result): Result {
    if (!this.program) throw new Error("the terminal is not open");
    const slave = openSync(this.program.slavePath, constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK);
    try {
      return use(slave);
    } finally {
      closeSync(slave);
    }
  }
}

function signalName(number: number): string {
  return SIGNALS.find(([, value]) => value === number)?.[0] ?? `signal ${number}`;
}
