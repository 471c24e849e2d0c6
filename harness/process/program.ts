import { randomUUID } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import { cleanUpOnce } from "../support/cleanup";
import type { Exit } from "./ending";
import { forkOnNewTerminal } from "./fork";
import { reportedSize, type Launch } from "./launch";
import { isAlive, killGroup, killStrays, newestPid, sendSignal } from "./processes";
import { statusOf } from "./procfs";
import { Pty } from "./pty";
import type { Leader } from "./server";
import { hasSpawner, spawnOn, type Job } from "./spawner";
import { startWarm, type WarmHost } from "./warm-hosts";
import { canWatch, Watcher } from "./watcher";

type Started = Leader & { pty: Pty; job?: Job; host?: WarmHost };

/** How long a warm host may take to begin an editor, and to end one. */
interface Limits {
  startMs: number;
  hangMs: number;
}

/** A program on a pseudo-terminal, from its start to the end of all that it started. */
export class Program {
  readonly pty: Pty;
  readonly exited: Promise<unknown>;
  exit: Exit | undefined;
  /** Absent where there is no /proc to watch. */
  readonly watcher: Watcher | undefined;
  /** It runs in a warm host's process that has run an earlier terminal's editor, too. */
  readonly hasPast: boolean;
  private readonly killAndHangUp = cleanUpOnce(() => this.kill());

  static async start(launch: Launch, limits: Limits): Promise<Program> {
    const mark = randomUUID();
    const marked = { ...launch, environment: { ...launch.environment, RLCONFORM_TERMINAL: mark } };
    const elder = newestPid();
    const started = (await startWarm(marked, limits.startMs)) ?? (await startAnew(marked));
    return new Program(started, limits, { mark: `RLCONFORM_TERMINAL=${mark}`, elder });
  }

  /** Every process that the program starts inherits the `mark`, and has a higher id than the `elder`. */
  private constructor(
    private readonly started: Started,
    private readonly limits: Limits,
    private readonly family: { mark: string; elder: number },
  ) {
    const { pty, pid, exited, job, host } = started;
    this.pty = pty;
    this.exited = exited.then((exit) => (this.exit = exit));
    this.hasPast = this.sharesHost && host?.isUsed === true;
    if (canWatch) this.watcher = this.sharesHost ? host?.watcher : new Watcher(pid, job !== undefined);
  }

  get isWarm(): boolean {
    return this.started.host !== undefined;
  }

  /** The job is being held stopped. */
  get isStopped(): boolean {
    return !this.exit && this.started.job?.isStopped === true;
  }

  /** False from the moment of its death, which `exit` shows a little later. */
  isAlive(): boolean {
    return isAlive(this.started.pid);
  }

  /** Once the program sleeps, this brings `exit` and `isStopped` up to date with the replies that are on their way. */
  async catchUp(): Promise<void> {
    if (!this.sharesHost && !this.started.job) return;
    // The event loop reads its pipes once between any two turns.
    await nextTurn();
    await nextTurn();
  }

  /** Signals the job, or the processes in the foreground. Says whether they were there to get it. */
  signal(name: NodeJS.Signals): boolean {
    if (this.exit) return false;
    const { pid, job } = this.started;
    const { foregroundGroup } = statusOf(pid);
    const group = foregroundGroup > 1 && !this.isStopped ? foregroundGroup : (job?.group ?? pid);
    return sendSignal(-group, name);
  }

  /** Brings a stopped job back to the foreground. */
  resume(): void {
    if (this.isStopped) sendSignal(this.started.pid, "SIGUSR1");
  }

  /** Kills every process that the program started and releases the terminal. A warm host is kept if it `isSound`. */
  async close(isSound: boolean): Promise<void> {
    const { host } = this.started;
    if (this.sharesHost && !isSound) host?.kill();
    this.killAndHangUp();
    const timer = host && setTimeout(() => host.kill(), this.limits.hangMs);
    await this.exited;
    clearTimeout(timer);
    host?.release();
  }

  /** The editor runs in a warm host's own process, so it is hung up on and not killed. */
  private get sharesHost(): boolean {
    return this.started.host?.pid === this.started.pid;
  }

  private kill(): void {
    const { sharesHost, exit, watcher, family } = this;
    const { pid, job } = this.started;
    // A search for strays has to go through the processes of every other scenario.
    const isAlone = (sharesHost || !exit) && watcher?.hasStayedAlone() === true;
    if (job && !exit) sendSignal(-job.group, "SIGKILL");
    if (!sharesHost) killGroup(pid, exit !== undefined);
    if (!isAlone) killStrays(pid, family.mark, family.elder);
    // Only now: an editor that saw its input end might accept the unfinished line.
    this.pty.close();
    if (!sharesHost) watcher?.close();
  }
}

async function startAnew(launch: Launch): Promise<Started> {
  if (!hasSpawner()) return forkOnNewTerminal(launch);
  return Pty.openFor(reportedSize(launch), async (pty) => ({ ...(await spawnOn(pty, launch)), pty }));
}
