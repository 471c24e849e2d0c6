import { freemem } from "node:os";
import { parseStep } from "../../steps/vocabulary";
import type { Verdict } from "../model/results";
import { messageOf } from "../support/errors";
import { onWaiting, waitingCount } from "../support/waiting";
import type { WorldParameters } from "../targets/subject";
import { runCase, type Case } from "./cases";

/** How many scenarios one process has in hand. */
export interface Width {
  /** Those that are at work, and not just letting time pass. */
  working: number;
  total: number;
  /** All may be at work, as long as scenarios end in quick succession. */
  isElastic?: boolean;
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

/** A wait below this is meant to end before an editor's timer does, such as the one for the rest of a key. */
const SHORT_WAIT_MS = 500;
/** Each new lane may start a warm host. That blocks the process for a moment, and such moments must not add up. */
const WIDENING_MS = 50;
const OPEN_AT_FIRST = 2;
/**
 * At this pace the editors cost less than the harness does, so more of them crowd nobody out. And the harness is
 * quicker when it takes the same step for many in a row.
 */
const QUICK = { scenarios: 8, withinMs: 160 };
/** A lane may hold a whole runtime, such as Java's. Those that only overlap waits are not worth the last of the memory. */
const SPARE_BYTES = 512e6;

function isInAHurry({ steps }: Case): boolean {
  return steps
    .map(parseStep)
    .some(
      (statement) => "action" in statement && statement.action.kind === "wait" && statement.action.ms < SHORT_WAIT_MS,
    );
}

/** Runs scenarios side by side in this process. */
export class Lanes {
  readonly close = onWaiting(() => queueMicrotask(() => this.fill()));
  private inHand = 0;
  private opened: number;
  private isWidening = false;
  /** When the latest scenarios ended. */
  private readonly endings: number[] = [];
  /** Nothing else starts beside a scenario that races an editor's timer, lest the start delay its keys. */
  private isRacing = false;

  constructor(
    private readonly parameters: WorldParameters,
    private readonly width: Width,
    private readonly supply: Supply,
  ) {
    this.opened = Math.min(width.working, OPEN_AT_FIRST);
  }

  /** Starts as many scenarios as there is room for. It goes on by itself until the supply runs dry. */
  fill(): void {
    while (!this.isRacing && this.inHand < this.room()) {
      if (this.inHand === this.opened) return this.widen();
      const next = this.supply.take();
      if (!next) return;
      void this.run(next);
    }
  }

  private room(): number {
    const { working, total, isElastic } = this.width;
    const isQuick = performance.now() - (this.endings.at(-QUICK.scenarios) ?? -Infinity) < QUICK.withinMs;
    return isElastic && isQuick ? total : Math.min(total, working + waitingCount());
  }

  private widen(): void {
    if (this.isWidening) return;
    this.isWidening = true;
    const openOne = (): void => {
      this.isWidening = false;
      if (this.opened >= this.width.working && freemem() < SPARE_BYTES) return;
      this.opened++;
      this.fill();
    };
    setTimeout(openOne, WIDENING_MS).unref();
  }

  private async run(assignment: Assignment): Promise<void> {
    const isRace = isInAHurry(assignment);
    this.inHand++;
    this.isRacing = isRace;
    const asVerdict = (error: unknown): Verdict => ({ outcome: "error", reason: messageOf(error) });
    const verdict = await runCase(assignment, this.parameters).catch(asVerdict);
    this.inHand--;
    if (verdict.outcome !== "untestable") this.endings.push(performance.now());
    if (this.endings.length > QUICK.scenarios) this.endings.shift();
    if (isRace) this.isRacing = false;
    this.supply.onVerdict(assignment.index, verdict);
    this.fill();
  }
}
