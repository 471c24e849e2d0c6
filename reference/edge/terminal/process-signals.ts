import { closeSync, fstatSync, openSync } from "node:fs";
import { isatty } from "node:tty";
import { SignalRelay, SIGNALS } from "./signal-relay";
import { signalsDelivered } from "./turns";

/** A shell passes a hang-up on to its jobs a moment after they can see that the terminal has gone. */
const HANG_UP_MS = 100;

/** What a read does as its process ends, stops and goes on. */
export interface Occupant {
  /** Puts the terminal's settings back. Unless `isLeaving`, the process may well go on at once. */
  release(isLeaving: boolean): void;
  reclaim(): void;
  /** The process has been stopped, and a shell has had the terminal. */
  continued(): void;
  exiting(): void;
}

/**
 * Watches over a read on the process's own terminal. For each signal it restores the terminal and stops listening, so
 * that the signal does just what it would without an editor. A listener such as `signal-exit`'s acts only when alone.
 */
export class ProcessSignals {
  private readonly listeners = new Map(SIGNALS.map((signal) => [signal, () => this.passOn(signal)]));
  private isWatching = true;
  private continuations = 0;
  private hasHungUp = false;
  private onHangUp: (() => void) | undefined;

  constructor(private readonly occupant: Occupant) {
    process.prependListener("exit", this.exiting).prependListener("SIGCONT", this.continued);
    this.listen(SIGNALS);
    SignalRelay.relieve();
  }

  /** Leaves the signals that are under way to a relay. */
  close(): SignalRelay {
    const relay = new SignalRelay();
    this.isWatching = false;
    process.off("exit", this.exiting).off("SIGCONT", this.continued);
    this.stopListening(SIGNALS);
    return relay;
  }

  /** Calls `send` with the terminal restored, since a shell may take it as soon as any process of the job is hit. */
  around(signal: NodeJS.Signals, send: () => void): void {
    const comeBack = this.stepAside(signal);
    try {
      send();
    } finally {
      comeBack();
    }
  }

  /** The terminal has gone. The process dies of SIGHUP, unless it handles that: then `goOn` is called. */
  hangUp(goOn: () => void): void {
    if (this.onHangUp) return;
    this.onHangUp = goOn;
    if (!process.listeners("exit").includes(forgetDeadTerminal)) process.on("exit", forgetDeadTerminal);
    if (this.hasHungUp) goOn();
    else if (process.listenerCount("SIGHUP") <= 1) this.passOn("SIGHUP");
    else setTimeout(goOn, HANG_UP_MS);
  }

  private passOn(signal: NodeJS.Signals): void {
    const comeBack = this.stepAside(signal);
    if (signal === "SIGHUP") {
      this.hasHungUp = true;
      if (this.onHangUp) process.nextTick(this.onHangUp);
    }
    // The other listeners run as soon as this one returns.
    if (process.listenerCount(signal) > 0) process.nextTick(comeBack);
    else if (signal === "SIGTSTP") void this.stopSelf().then(comeBack);
    else process.kill(process.pid, signal);
  }

  private async stopSelf(): Promise<void> {
    const { continuations } = this;
    // If the shell had the terminal already, restoring it has stopped the process, and `fg` has continued it since.
    await signalsDelivered();
    if (continuations === this.continuations) process.kill(process.pid, "SIGTSTP");
  }

  private stepAside(signal: NodeJS.Signals): () => void {
    // A stopped job must be open to `kill`, and so can have no listener of ours.
    const signals = signal === "SIGTSTP" ? SIGNALS : [signal];
    this.stopListening(signals);
    this.occupant.release(process.listenerCount(signal) === 0);
    return () => {
      if (!this.isWatching) return;
      this.occupant.reclaim();
      this.listen(signals);
    };
  }

  private listen(signals: readonly NodeJS.Signals[]): void {
    for (const [signal, listener] of this.listeners) {
      const isWanted = signals.includes(signal) && !process.listeners(signal).includes(listener);
      if (isWanted) process.prependListener(signal, listener);
    }
  }

  private stopListening(signals: readonly NodeJS.Signals[]): void {
    for (const [signal, listener] of this.listeners) if (signals.includes(signal)) process.off(signal, listener);
  }

  private readonly exiting = (): void => this.occupant.exiting();

  private readonly continued = (): void => {
    this.continuations++;
    // A hang-up comes with a SIGCONT.
    if (this.hasHungUp && this.onHangUp) return;
    this.occupant.continued();
    // A job that is stopped is not told of a new size.
    process.kill(process.pid, "SIGWINCH");
  };
}

/** Node aborts if it cannot restore a terminal as it exits. */
function forgetDeadTerminal(): void {
  for (const descriptor of [0, 1, 2]) {
    if (isatty(descriptor) || !fstatSync(descriptor).isCharacterDevice()) continue;
    closeSync(descriptor);
    openSync("/dev/null", "r+");
  }
}
