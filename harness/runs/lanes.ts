import { fork } from "node:child_process";
import type { Scenario } from "../features/catalogue";
import { cleanUpOnce } from "../support/cleanup";
import type { Subject } from "../targets/subject";
import { awaitDeath } from "../terminal/processes";
import { runBatch, type Batch } from "./cucumber";
import type { TraceChoice, Verdict } from "../model/results";
import type { WorkerMessage } from "./worker";

export interface Job {
  scenarios: readonly Scenario[];
  subject: Subject;
  /** How many scenarios may run at once. */
  jobs: number;
  traces: TraceChoice;
}

/** Starting a worker process costs as much as several scenarios. */
const SCENARIOS_PER_LANE = 4;
const MAX_BATCH = 100;
const WORKER_EXIT_MS = 3000;

interface Assignment {
  batch: Batch;
  onVerdict: (index: number, verdict: Verdict) => void;
}

/** Runs a job in this process and, beside it, in a worker for each further job. */
export async function runInLanes(job: Job, onVerdict: (scenario: Scenario, verdict: Verdict) => void): Promise<void> {
  const { scenarios, subject, traces } = job;
  const lanes = Math.min(job.jobs, Math.ceil(scenarios.length / SCENARIOS_PER_LANE));
  let taken = 0;
  const take = (): Assignment | undefined => {
    // Batches shrink towards the end, so that the lanes finish together.
    const share = Math.ceil((scenarios.length - taken) / (lanes === 1 ? 1 : lanes * 3));
    const part = scenarios.slice(taken, (taken += Math.min(share, MAX_BATCH)));
    if (part.length === 0) return undefined;
    return {
      batch: { scenarios: part.map(({ id, steps }) => ({ id, steps })), parameters: { ...subject, traces } },
      onVerdict: (index, verdict) => part[index] && onVerdict(part[index], verdict),
    };
  };

  const workers = Array.from({ length: lanes - 1 }, () => startWorker(take));
  try {
    for (let next = take(); next; next = take()) await runBatch(next.batch, next.onVerdict);
    await Promise.all(workers.map((worker) => worker.finish()));
  } finally {
    for (const worker of workers) worker.stop();
  }
}

interface Worker {
  /** Waits for the batch in hand, if there is one. */
  finish(): Promise<void>;
  stop(): void;
}

function startWorker(take: () => Assignment | undefined): Worker {
  const child = fork(require.resolve("./worker"), { stdio: ["ignore", "ignore", "inherit", "ipc"] });
  let current: Assignment | undefined;
  const done = new Promise<void>((resolve) => {
    child.on("disconnect", resolve).on("error", () => resolve());
    child.on("message", (message: WorkerMessage) => {
      if (message !== "idle") return current?.onVerdict(message.index, message.verdict);
      current = take();
      if (current) child.send(current.batch);
      else resolve();
    });
  });
  return {
    finish: () => (current ? done : Promise.resolve()),
    // The worker ends its editor as it exits, and the run must not end before that.
    stop: cleanUpOnce(() => {
      if (child.kill("SIGTERM") && child.pid) awaitDeath(child.pid, WORKER_EXIT_MS);
    }),
  };
}
