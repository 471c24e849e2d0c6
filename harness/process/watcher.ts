import { idsIn, isInProc, parseState, parseStatus, ProcFiles, type Status } from "./procfs";

/** One look at the processes in the foreground of a terminal. */
export interface Activity {
  /** There was an instant during the look at which no thread was running or ready to run. */
  asleep: boolean;
  /** Bytes read before that instant, from the terminal or anywhere else. */
  bytesRead: number;
  /** Differs between two looks that find them asleep if any thread ran in between. */
  fingerprint: string;
  cpuMs: number;
}

interface Thread {
  /** Its folder under /proc. */
  path: string;
  /** The scheduler's counters for it, which change whenever it runs. */
  schedule: string;
  isMain: boolean;
  /** It has run lately. Most threads of a runtime seldom do. */
  isLively: boolean;
}

interface Member {
  pid: number;
  threads: Thread[];
  /** It has to sleep for the terminal to settle. */
  matters: boolean;
  bytesRead: number;
  cpuMs: number;
}

/** Whether this system's /proc has all that a `Watcher` needs. */
export const canWatch: boolean = ["io", "schedstat", `task/${process.pid}/children`].every((file) =>
  isInProc(`self/${file}`),
);

/** Watches a terminal's first process and its descendants in /proc. */
export class Watcher {
  private readonly family = new Map<number, Member>();
  private totalRead = 0;
  private sleepingLooksInARow = 0;
  private childFaults = 0;

  /** `isJobShell` says that the leader is our own shell, which acts on every stop of its child. */
  constructor(
    private readonly leader: number,
    private readonly isJobShell = false,
    private readonly proc = new ProcFiles(),
  ) {
    this.adopt(leader);
  }

  /** A count that only grows. Gives nothing when a foreground process keeps its own count from us. */
  bytesRead(): number | undefined {
    for (const member of this.family.values()) {
      const count = /^rchar: (\d+)/.exec(this.proc.read(`${member.pid}/io`))?.[1];
      if (count !== undefined) {
        this.totalRead += Number(count) - member.bytesRead;
        member.bytesRead = Number(count);
      } else if (member.matters && parseState(this.proc.read(`${member.pid}/stat`)) === "S") {
        return undefined;
      }
    }
    return this.totalRead;
  }

  /** Gives nothing when /proc cannot tell. */
  look(): Activity | undefined {
    // A survey is the cheap way to find it awake, and wasted on an editor that is done before each first look.
    const mayBeAsleep = this.sleepingLooksInARow >= 2 || this.survey();
    const bytesRead = mayBeAsleep ? this.bytesRead() : this.totalRead;
    const fingerprint = mayBeAsleep && bytesRead !== undefined ? this.fingerprintOfSleep() : undefined;
    const asleep = fingerprint !== undefined;
    this.sleepingLooksInARow = asleep ? this.sleepingLooksInARow + 1 : 0;
    if (bytesRead === undefined) return undefined;
    return { asleep, bytesRead, fingerprint: fingerprint ?? "", cpuMs: this.cpuMs() };
  }

  /** How long its threads had run or stood ready to run, at the latest look that found them asleep. */
  awakeMs(): number {
    const threads = [...this.family.values()].flatMap(({ matters, threads }) => (matters ? threads : []));
    const nanoseconds = threads.flatMap(({ schedule }) => schedule.split(" ", 2).map(Number));
    return nanoseconds.reduce((sum, each) => sum + each, 0) / 1e6;
  }

  /** Whether the leader is asleep, has no child, and has had none since this was last asked. Then it left no process. */
  hasStayedAlone(): boolean {
    const isAlone = this.look()?.asleep === true && this.family.size === 1;
    const { childFaults, ignoresChildren } = parseStatus(this.proc.read(`${this.leader}/stat`));
    const hasReaped = childFaults !== this.childFaults;
    this.childFaults = childFaults;
    return isAlone && !hasReaped && !ignoresChildren;
  }

  close(): void {
    this.proc.close();
  }

  private adopt(pid: number): void {
    if (!this.family.has(pid)) this.family.set(pid, { pid, threads: [], matters: false, bytesRead: 0, cpuMs: 0 });
  }

  /** Brings the family up to date, and says whether it may be asleep. */
  private survey(): boolean {
    let mayBeAsleep = true;
    for (const member of this.family.values()) {
      const { pid } = member;
      const status = parseStatus(this.proc.read(`${pid}/stat`));
      if (status.state === "" && pid === this.leader) return false;
      if (status.state === "") {
        this.family.delete(pid);
        continue;
      }
      member.matters = pid === this.leader || isInForeground(status) || this.isJob(status);
      if (member.threads.length !== status.threads) member.threads = threadsOf(pid, status.threads);
      member.cpuMs = status.cpuMs;
      if (member.matters) mayBeAsleep &&= this.isAtRest(pid, status);
    }
    return mayBeAsleep;
  }

  private cpuMs(): number {
    let total = 0;
    for (const { matters, cpuMs } of this.family.values()) if (matters) total += cpuMs;
    return total;
  }

  /**
   * Threads are read one by one, and one may wake another meanwhile. So they count as asleep only if their counters
   * are the same before and after all of them were seen asleep. Gives nothing if they were not.
   */
  private fingerprintOfSleep(): string | undefined {
    for (const isThorough of [false, true]) {
      const fingerprint = this.readSchedules(isThorough);
      if (!this.areAllAsleep()) return undefined;
      if (this.readSchedules(true) === fingerprint) return fingerprint;
    }
    return undefined;
  }

  private isJob({ parent }: Status): boolean {
    return this.isJobShell && parent === this.leader;
  }

  private isAtRest(pid: number, status: Status): boolean {
    if (status.state === "T") return !(this.isJob(status) && isInForeground(status));
    // A dead child may lie unreaped for long, but the death of the leader is about to be reported.
    if (status.state === "Z") return pid !== this.leader && !this.isJob(status);
    return status.state === "S";
  }

  /**
   * Also finds new children, which only a thread that has run can have. Unless it `isThorough`, it takes old counters
   * for the threads that seldom run; should one have run, the next reading differs.
   */
  private readSchedules(isThorough: boolean): string {
    let schedules = "";
    for (const { threads, matters } of this.family.values()) {
      for (const thread of threads) {
        if (isThorough || thread.isLively) this.readSchedule(thread, isThorough);
        if (matters) schedules += thread.schedule;
      }
    }
    return schedules;
  }

  private readSchedule(thread: Thread, isThorough: boolean): void {
    const schedule = this.proc.read(`${thread.path}/schedstat`);
    if (schedule === thread.schedule) {
      if (!isThorough && !thread.isMain) thread.isLively = false;
      return;
    }
    thread.schedule = schedule;
    thread.isLively = true;
    const children = this.proc.read(`${thread.path}/children`).split(" ").filter(Boolean);
    for (const child of children) this.adopt(Number(child));
  }

  private areAllAsleep(): boolean {
    for (const member of this.family.values()) {
      const { pid, threads, matters } = member;
      const status = parseStatus(this.proc.read(`${pid}/stat`));
      // A process or thread that is new, or has just come to the foreground, is looked at next time.
      if (threads.length !== status.threads || (!matters && isInForeground(status))) return false;
      member.cpuMs = status.cpuMs;
      if (!matters) continue;
      if (!this.isAtRest(pid, status)) return false;
      for (const { path, isMain } of threads) {
        if (isMain) continue;
        const state = parseState(this.proc.read(`${path}/stat`));
        // The thread has ended, and another has taken its place in the count.
        if (state === "") member.threads = [];
        if (state !== "S" && state !== "T") return false;
      }
    }
    return true;
  }
}

/** Of its own terminal, which is not ours behind a relay such as `script`. */
function isInForeground({ group, foregroundGroup }: Status): boolean {
  return group === foregroundGroup;
}

function threadsOf(pid: number, count: number): Thread[] {
  const threads = count === 1 ? [pid] : idsIn(`${pid}/task`);
  return threads.map((thread) => ({
    path: `${pid}/task/${thread}`,
    schedule: "",
    isMain: thread === pid,
    isLively: true,
  }));
}
