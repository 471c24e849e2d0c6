// A process that runs the batches that it is sent.
import { exitOnSignals } from "../support/cleanup";
import { EXIT_STATUS, messageOf } from "../support/errors";
import { loadSteps, runBatch, type Batch } from "./cucumber";
import type { Verdict } from "../model/results";

export type WorkerMessage = "idle" | { index: number; verdict: Verdict };

function tell(message: WorkerMessage): void {
  // The run may have ended meanwhile.
  process.send?.(message, undefined, undefined, () => undefined);
}

function whenDone(work: Promise<unknown>): void {
  work.then(
    () => tell("idle"),
    (error: unknown) => {
      console.error(`rlconform: ${messageOf(error)}`);
      process.exit(EXIT_STATUS.couldNotRun);
    },
  );
}

exitOnSignals();
process.on("disconnect", () => process.exit());
process.on("message", (batch: Batch) => whenDone(runBatch(batch, (index, verdict) => tell({ index, verdict }))));
whenDone(loadSteps());
