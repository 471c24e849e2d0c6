import { whileWaiting } from "../support/waiting";
import type { Activity } from "./watcher";
import { EditorEnded } from "./ending";
import { backOff, pause } from "./pausing";
import type { Program } from "./program";

export interface Timing {
  /** `exact` watches the target in /proc, where that is possible; `quiet` waits for its output to stop. */
  method: "exact" | "quiet";
  /** How long the output must stop, when that is all there is to go by. */
  quietMs: number;
  /** For an editor that draws on a timer: how long its output must also stop after the last key of a step. */
  drawDelayMs: number;
  /** How long after it has gone to sleep an editor may still draw. Unlike `drawDelayMs`, a spinner cannot prolong it. */
  lagMs?: number;
  /** For an editor that naps in the middle of its work: how long it must sleep unbroken after every key. */
  idleMs: number;
  /** For an editor that polls for signals: how long its output must stop after a resize or another signal. */
  resizeDelayMs: number;
  /** How long a failing check waits for the screen to change. */
  graceMs: number;
  /** How long a target may work on one key, or leave it unread. */
  hangMs: number;
  /** How long a target may take to show its prompt. */
  startMs: number;
}

/** Moves pending input and output along, and says whether there was any. */
export type Pump = () => boolean;

/** What a target must do before it counts as settled. */
export interface Demand {
  /** What `mark` gave just before the keys were written. */
  before?: Mark;
  /** How many bytes it must read. */
  bytes?: number;
  /** It was sent a signal, or a key that may become one. */
  signalled?: boolean;
  /** It may have a good reason not to read them: it is stopped, or flow control took the key or holds it up. */
  mayNotRead?: boolean;
  /** How long its output must have stopped as well. */
  stillMs?: number;
  limitMs?: number;
}

type Mark = Pick<Activity, "bytesRead" | "fingerprint">;

/** What has been seen during one wait. */
interface Progress {
  started: number;
  lastOutput: number;
  lastRan: number;
  first?: Activity;
  previous?: Activity;
  linesAreBuffered?: boolean;
}

/** The wait is over, or goes on after this many milliseconds, or after a pause of the usual length. */
type Finding = "settled" | number | "unsettled";

/** A sleeping target that has not read its keys after this long is asked why. */
const UNREAD_MS = 60;
/** More reads than keys mean that the count proves less, so the keys get this long to arrive. */
const ARRIVAL_MS = 2;
/** The same for a target that has shown no sign of them, whose reads may all have been a timer's. */
const SILENT_ARRIVAL_MS = 15;
/** However long a target must stay still, a query of its own is answered within this time. */
const LONGEST_UNHEARD_MS = 5;
/** A target that got no processor is not hanging, but even on a busy machine we give up at this many times the limit. */
const PATIENCE = 4;
/** A key takes about this long to arrive, so a count of bytes read that is no older is as good as a new one. */
const STILL_TRUE_MS = 0.1;
/** Even under a flood, signals and timers get their turn after this many pieces of output. */
const PIECES_A_TURN = 8;

function waitOut(ms: number): Promise<void> {
  return ms > ARRIVAL_MS ? whileWaiting(pause(ms)) : pause(ms);
}

/** Decides when a target has done all that it will do. */
export class Settler {
  /** Exact settling was asked for, but /proc could not tell, so the quiet period is used. */
  hasFallenBack = false;
  /** The target has hung or flooded. */
  hasFailed = false;
  /** What the count of bytes read must reach for the target to have the terminal's latest reply. */
  private replyReadAt = 0;
  /** The look that ended the latest wait. */
  private latest: { activity: Activity; at: number } | undefined;

  constructor(
    private readonly program: Program,
    private readonly timing: Timing,
    private readonly pump: Pump,
  ) {}

  private get watcher(): Program["watcher"] {
    return this.timing.method === "exact" && !this.hasFallenBack ? this.program.watcher : undefined;
  }

  /** A count that grows while the target works or waits for a processor. Without /proc it stays at 0. */
  get awakeMs(): number {
    return this.watcher?.awakeMs() ?? 0;
  }

  /** How far the target has come, to compare with after some keys or a signal. */
  mark(willSignal: boolean): Mark | undefined {
    const { latest } = this;
    if (latest && !willSignal && performance.now() - latest.at < STILL_TRUE_MS) return latest.activity;
    const fingerprint = (willSignal && this.watcher?.look()?.fingerprint) || "";
    const bytesRead = this.watcher?.bytesRead();
    return bytesRead === undefined ? undefined : { bytesRead, fingerprint };
  }

  /** A target that wakes by itself may leave raw mode meanwhile, so a key should not be written while it is awake. */
  async awaitSleep(): Promise<void> {
    const started = performance.now();
    while (!this.program.exit && this.watcher?.look()?.asleep === false) {
      const waitedMs = performance.now() - started;
      if (waitedMs > this.timing.hangMs) return;
      await backOff(waitedMs);
    }
  }

  /** The terminal is about to answer a query, and a target that sleeps before it has the answer is not done. */
  expectReply(bytes: number): void {
    this.replyReadAt = Math.max(this.replyReadAt, this.watcher?.bytesRead() ?? 0) + bytes;
  }

  /**
   * Returns once the target has read its keys, all its threads have been asleep at once, and no output has come since;
   * or once it has exited. Without /proc it waits for a quiet period.
   */
  async settle(demand: Demand): Promise<void> {
    const started = performance.now();
    const progress: Progress = { started, lastOutput: started, lastRan: started };
    // A look straight after the write would only find the target at work.
    if (demand.bytes) await backOff(0);
    for (let finding; (finding = this.examine(demand, progress)) !== "settled";) {
      if (finding === "exited") return;
      await (finding === "unsettled" ? backOff(performance.now() - progress.lastOutput) : waitOut(finding));
    }
    await this.program.catchUp();
  }

  /** Takes the output that there is, and looks at the target. */
  private examine(demand: Demand, progress: Progress): Finding | "exited" {
    try {
      for (let pieces = 0; pieces < PIECES_A_TURN; pieces++) {
        if (this.pump()) progress.lastOutput = performance.now();
        // The order matters: output written before this look is read by the pump after it.
        const hasExited = this.program.exit !== undefined;
        const now = performance.now();
        const activity = hasExited ? undefined : this.watcher?.look();
        const hadOutput = activity?.asleep !== false && this.pump();
        if (hadOutput) progress.lastOutput = performance.now();
        if (hasExited && (!hadOutput || now - progress.started > this.timing.quietMs)) return "exited";

        const finding = activity
          ? this.judgeActivity(activity, demand, progress, now)
          : this.judgeQuiet(demand, progress, now);
        this.latest = activity && finding === "settled" ? { activity, at: now } : undefined;
        if (finding === "settled" || !hadOutput) return finding;
      }
      return 0;
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }

  private judgeQuiet({ stillMs = 0, limitMs = this.timing.hangMs }: Demand, progress: Progress, now: number): Finding {
    const { quietMs, method } = this.timing;
    this.hasFallenBack ||= method === "exact" && !this.program.exit;
    const remainingMs = progress.lastOutput + Math.max(quietMs, stillMs) - now;
    if (remainingMs <= 0 && this.program.isAlive()) return "settled";
    if (now - progress.started > limitMs + quietMs) throw new EditorEnded({ kind: "flood", symptom: "endless" });
    return "unsettled";
  }

  private judgeActivity(activity: Activity, demand: Demand, progress: Progress, now: number): Finding {
    const { limitMs = this.timing.hangMs } = demand;
    const { cpuMs } = (progress.first ??= activity);
    if (!activity.asleep || activity.fingerprint !== progress.previous?.fingerprint) progress.lastRan = now;
    progress.previous = activity;
    const isIdle = activity.asleep && progress.lastOutput <= now;
    const finding = isIdle ? this.judgeSleeper(activity, demand, progress, now) : "unsettled";
    if (finding !== "settled" && (activity.cpuMs - cpuMs > limitMs || now - progress.started > limitMs * PATIENCE)) {
      throw new EditorEnded({ kind: "hang", symptom: "busy" });
    }
    return finding;
  }

  private judgeSleeper(activity: Activity, demand: Demand, progress: Progress, now: number): Finding {
    const { before, bytes = 0, signalled = false, stillMs = 0, limitMs = this.timing.hangMs } = demand;
    const { started, lastOutput, lastRan } = progress;
    const unread = before ? bytes - (activity.bytesRead - before.bytesRead) : 0;
    const ignoredSignal = signalled && activity.fingerprint === before?.fingerprint;
    if (unread <= 0 && !ignoredSignal && activity.bytesRead >= this.replyReadAt) {
      const arrivalMs = lastOutput > started ? ARRIVAL_MS : SILENT_ARRIVAL_MS;
      const arrivedAt = unread === 0 || signalled ? started : started + arrivalMs;
      const remainingMs = Math.max(arrivedAt, lastOutput + stillMs, lastRan + this.timing.idleMs) - now;
      return remainingMs <= 0 ? "settled" : Math.min(remainingMs, LONGEST_UNHEARD_MS);
    }
    if (now - Math.max(lastRan, lastOutput) <= Math.max(UNREAD_MS, stillMs, this.timing.idleMs)) return "unsettled";

    this.replyReadAt = 0;
    if (unread <= 0 || demand.mayNotRead) return "settled";
    // In canonical mode the terminal keeps the keys until the line ends.
    if ((progress.linesAreBuffered ??= this.program.pty.settings().includes("icanon"))) return "settled";
    if (now - lastRan <= limitMs) return "unsettled";
    if (this.program.pty.dropUnreadKeys()) throw new EditorEnded({ kind: "hang", symptom: "deaf" });
    // A process that we cannot see has read them.
    this.hasFallenBack = true;
    return "settled";
  }
}
