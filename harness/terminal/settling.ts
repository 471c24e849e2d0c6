import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { Activity } from "./activity";
import { nap } from "./processes";
import type { Pty } from "./pty";

export interface Timing {
  /** `exact` watches the target in /proc, where that is possible; `quiet` waits for its output to stop. */
  method: "exact" | "quiet";
  /** How long the output must stop, when that is all there is to go by. */
  quietMs: number;
  /** For an editor that draws on a timer: how long its output must also stop after the last key of a step. */
  drawDelayMs: number;
  /** For an editor that naps in the middle of its work: how long it must sleep unbroken after every key. */
  idleMs: number;
  /** For an editor that polls for a new size: how long its output must stop after a resize. */
  resizeDelayMs: number;
  /** How long a failing check waits for the screen to change. */
  graceMs: number;
  /** How long a target may work on one key, or leave it unread. */
  hangMs: number;
  /** How long a target may take to show its prompt. */
  startMs: number;
}

/** The target hangs or floods. */
export class Unsettled extends Error {}

/** Moves pending input and output along, and says whether there was any. */
export type Pump = () => Promise<boolean>;

/** What a target must do before it counts as settled. */
export interface Demand {
  /** The look taken just before the keys were written. */
  before?: Activity;
  /** How many bytes it must read. */
  bytes?: number;
  /** It was sent a signal, or a key that may become one. */
  signalled?: boolean;
  /** How long its output must have stopped as well. */
  stillMs?: number;
  limitMs?: number;
}

/** A sleeping target that has not read its keys after this long is asked why. */
const UNREAD_MS = 60;
/** A target that got no processor is not hanging, but even on a busy machine we give up at this many times the limit. */
const PATIENCE = 4;

/** Decides when a target has done all that it will do. */
export class Settler {
  /** What the count of bytes read must reach for the target to have the terminal's latest reply. */
  private replyReadAt = 0;

  constructor(
    private readonly pty: Pty,
    private readonly timing: Timing,
    private readonly pump: Pump,
  ) {}

  look(): Activity | undefined {
    return this.timing.method === "exact" ? this.pty.look() : undefined;
  }

  /** The terminal is about to answer a query, and a target that sleeps before it has the answer is not done. */
  expectReply(bytes: number): void {
    this.replyReadAt = Math.max(this.replyReadAt, this.look()?.bytesRead ?? 0) + bytes;
  }

  /**
   * Returns once the target has read its keys, all its threads have slept through two looks, and no output came
   * between them; or once it has exited. Without /proc it waits for a quiet period.
   */
  async settle({
    before,
    bytes = 0,
    signalled = false,
    stillMs = 0,
    limitMs = this.timing.hangMs,
  }: Demand): Promise<void> {
    const started = performance.now();
    let lastOutput = started;
    let lastRan = started;
    let first = before;
    let previous: Activity | undefined;
    let linesAreBuffered: boolean | undefined;

    // A look straight after the write would only find the target at work.
    if (bytes > 0) nap(0.05);
    for (let round = 0; ; round++) {
      // The order matters: output written before this look is read by the pump after it.
      const hasExited = this.pty.exit !== undefined;
      const now = performance.now();
      const current = hasExited ? undefined : this.look();
      const hadOutput = await this.pump();
      if (hadOutput) lastOutput = performance.now();
      if (hasExited && (!hadOutput || now - started > this.timing.quietMs)) return;

      if (!current) {
        const isQuiet = now - lastOutput >= Math.max(this.timing.quietMs, stillMs);
        if (isQuiet && !hadOutput && this.pty.isAlive()) return;
        if (now - started > limitMs + this.timing.quietMs) throw new Unsettled("the editor does not stop writing");
      } else {
        first ??= current;
        const isIdle = current.asleep && previous?.asleep === true && previous.fingerprint === current.fingerprint;
        if (!isIdle) lastRan = now;
        const unread = before ? bytes - (current.bytesRead - before.bytesRead) : 0;
        const ignoredSignal = signalled && current.fingerprint === before?.fingerprint;
        if (isIdle && !hadOutput) {
          // More reads than keys mean that the count proves less, so the keys get a moment longer to arrive.
          const confirmed = unread === 0 || signalled || now - started >= 2;
          const isStill = now - lastOutput >= stillMs && now - lastRan >= this.timing.idleMs;
          const hasReply = current.bytesRead >= this.replyReadAt;
          if (unread <= 0 && confirmed && !ignoredSignal && isStill && hasReply) return;
          if (now - Math.max(lastRan, lastOutput) > Math.max(UNREAD_MS, stillMs, this.timing.idleMs)) {
            this.replyReadAt = 0;
            // In canonical mode the terminal keeps the keys until the line ends.
            if (unread <= 0 || (linesAreBuffered ??= this.pty.settings().includes("icanon"))) return;
            if (now - lastRan > limitMs) throw new Unsettled("the editor hangs: it has stopped reading keys");
          }
        }
        if (current.cpuMs - first.cpuMs > limitMs || now - started > limitMs * PATIENCE) {
          throw new Unsettled("the editor hangs: it is still busy long after the last key");
        }
        const mayHaveSettled = current.asleep && !isIdle && unread <= 0;
        previous = current;
        if (mayHaveSettled && round < 50) continue;
      }
      // Even under a flood, signals and timers must get their turn.
      if (hadOutput && round % 8 === 7) await nextTurn();
      if (!hadOutput) await pause(now - started);
    }
  }
}

/** Most keys take a fraction of a millisecond, which is finer than Node's timers go. */
async function pause(waitedMs: number): Promise<void> {
  if (waitedMs > 4) return sleep(Math.min(waitedMs / 20, 10));
  nap(0.05 + waitedMs / 4);
  await nextTurn();
}
