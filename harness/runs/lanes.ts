import type { Verdict } from "../model/results";
import { messageOf } from "../support/errors";
import { onWaiting, waitingCount } from "../support/waiting";
import type { WorldParameters } from "../targets/subject";
import { runCase, type Case } from "./cucumber";

/** How many scenarios one process has in hand. */
export interface Width {
  /** Those that are at work, and not just letting time pass. */
  working: number;
  total: number;
}

/** A scenario, with its position in the run. */
export interface Assignment extends Case {
  index: number;
}

export interface Supply {
  /** The next scenario, if there is one just now. */
  take(): Assignment | undefined;
  onVerdict(index: number, verdict: Verdict): void;
}

/** Runs scenarios side by side in this process. */
export class Lanes {
  readonly close = onWaiting(() => queueMicrotask(() => this.fill()));
  private inHand = 0;

  constructor(
    private readonly parameters: WorldParameters,
    private readonly width: Width,
    private readonly supply: Supply,
  ) {}

  /** Starts as many scenarios as there is room for. It goes on by itself until the supply runs dry. */
  fill(): void {
    while (this.inHand < Math.min(this.width.total, this.width.working + waitingCount())) {
      const next = this.supply.take();
      if (!next) return;
      this.inHand++;
      void this.run(next);
    }
  }

  private async run(assignment: Assignment): Promise<void> {
    const asVerdict = (error: unknown): Verdict => ({ outcome: "error", reason: messageOf(error) });
    const verdict = await runCase(assignment, this.parameters).catch(asVerdict);
    this.inHand--;
    this.supply.onVerdict(assignment.index, verdict);
    this.fill();
  }
}
