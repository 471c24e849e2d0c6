// Node queues a signal for the next turn of its loop, and drops it if the last listener goes before then. So when a read
// stops listening, these listeners stand in for it for a while. They do what the signal would have done without them.
import { signalsDelivered } from "./turns";

/** Signals that would end or stop the process with the terminal still set up for editing. */
export const SIGNALS: readonly NodeJS.Signals[] = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGTSTP"];

/** Lines that follow each other within this time are taken for one paste. */
export const PASTE_GAP_MS = 100;

/** The relay that is listening. A process has one at most. */
let current: SignalRelay | undefined;

function passOn(signal: NodeJS.Signals): void {
  process.off(signal, passOn);
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

export class SignalRelay {
  private timer: NodeJS.Timeout | undefined;

  /** To be made while the read still listens. */
  constructor() {
    current?.end();
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
    for (const signal of SIGNALS) process.prependListener(signal, passOn);
  }

  /** For a read that has begun to listen. */
  static relieve(): void {
    current?.end();
  }

  /** Safe only straight after the loop has turned, or while another listens. */
  end(): void {
    if (current !== this) return;
    for (const signal of SIGNALS) process.off(signal, passOn);
    clearTimeout(this.timer);
    current = undefined;
  }

  /**
   * Stays until the next read, if that comes soon. Even straight after a turn, a signal can arrive in the microseconds
   * before its listener goes, and the lines of a paste would repeat that risk thousands of times a second.
   */
  linger(): void {
    if (current !== this) return;
    // If C-z stopped a child and not the program that is waiting for it, the job would hang.
    process.off("SIGTSTP", passOn);
    this.timer = setTimeout(() => void signalsDelivered().then(() => this.end()), PASTE_GAP_MS);
  }
}
