import { fork } from "node:child_process";
import { availableParallelism } from "node:os";
import type { Scenario } from "../features/catalogue";
import type { TraceChoice, Verdict } from "../model/results";
import { cleanUpOnce } from "../support/cleanup";
import type { Subject, WorldParameters } from "../targets/subject";
import { canLook } from "../terminal/activity";
import { awaitDeath } from "../terminal/processes";
import { Lanes, type Supply, type Width } from "./lanes";
import type { FromWorker, ToWorker } from "./worker";

export interface Job {
  scenarios: readonly Scenario[];
  subject: Subject;
  /** How many editors run at once. Without it, as many as keep the cores at work. */
  jobs?: number;
  traces: TraceChoice;
}

/** Starting a worker process costs about as much as this many scenarios. */
const SCENARIOS_PER_PROCESS = 40;
/** While one editor deals with a key, the process has time for others. */
const OVERLAPPING: Width = { working: 4, total: 16 };
/** Each warm host at work has its own code to compile, and pushes the others' out of the processor's caches. */
const OVERLAPPING_WARM: Width = { working: 2, total: 16 };
/** From how many places in the features a run sets out. */
const STRANDS = 16;
const WORKER_EXIT_MS = 3000;

/** The width of each process that a job is spread over. */
export function widthsOf({ scenarios, subject, jobs }: Job, cores = availableParallelism()): Width[] {
  const processes = Math.min(jobs ?? cores, cores, Math.ceil(scenarios.length / SCENARIOS_PER_PROCESS));
  // Where a quiet period stands for settling, an editor that had to wait for a core would be judged too early.
  const editors = jobs ?? (canLook && subject.target.timing.method === "exact" ? undefined : cores);
  return Array.from({ length: processes }, (_, index) => {
    if (editors === undefined) return subject.target.warm ? OVERLAPPING_WARM : OVERLAPPING;
    const share = Math.ceil((editors - index) / processes);
    return { working: share, total: share };
  });
}

/** Scenarios that wait, as vi's do for ESC, come in long stretches. Mixed with the others, they leave no core idle. */
export function interleaved<Item>(items: Item[]): Item[] {
  const strandLength = Math.ceil(items.length / STRANDS);
  return items
    .map((item, index) => ({ item, turn: index % strandLength }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);
}

/** Runs a job in this process and in workers beside it, until every scenario has a verdict. */
export async function runJob(job: Job, onVerdict: (scenario: Scenario, verdict: Verdict) => void): Promise<void> {
  const { scenarios, subject, traces } = job;
  const parameters = { ...subject, traces };
  const [own, ...others] = widthsOf(job);
  if (!own) return;
  const inOrder = [...scenarios.entries()];
  const queue = (job.jobs === undefined ? interleaved(inOrder) : inOrder).values();
  const cleanUps: (() => void)[] = [];
  let owed = scenarios.length;
  const finished = new Promise<void>((resolve) => {
    const supply: Supply = {
      take() {
        const [index = 0, next] = queue.next().value ?? [];
        return next && { index, id: next.id, steps: next.steps };
      },
      onVerdict(index, verdict) {
        if (scenarios[index]) onVerdict(scenarios[index], verdict);
        if (--owed === 0) resolve();
      },
    };
    const lanes = new Lanes(parameters, own, supply);
    cleanUps.push(lanes.close, ...others.map((width) => startWorker(parameters, width, supply)));
    lanes.fill();
  });
  await finished.finally(() => cleanUps.forEach((cleanUp) => cleanUp()));
}

/** Returns the function that stops it. */
function startWorker(parameters: WorldParameters, width: Width, supply: Supply): () => void {
  // The path also holds from harness/cli, into whose main.js the build bundles this file.
  const child = fork(require.resolve("../runs/worker"), { stdio: ["ignore", "ignore", "inherit", "ipc"] });
  const send = (message: ToWorker): unknown => child.send(message, () => undefined);
  const inHand = new Set<number>();
  const settle = (index: number, verdict: Verdict): void => {
    if (inHand.delete(index)) supply.onVerdict(index, verdict);
  };
  const giveUp = (): void => {
    for (const index of inHand) settle(index, { outcome: "error", reason: "its worker process ended before it did" });
  };
  child.on("disconnect", giveUp).on("error", giveUp);
  child.on("message", (message: FromWorker) => {
    if (message !== "more") return settle(message.index, message.verdict);
    const next = child.connected && supply.take();
    if (!next) return;
    inHand.add(next.index);
    send(next);
  });
  send({ parameters, width });
  // The worker ends its editors as it exits, and the run must not end before that.
  return cleanUpOnce(() => {
    if (child.kill("SIGTERM") && child.pid) awaitDeath(child.pid, WORKER_EXIT_MS);
  });
}
