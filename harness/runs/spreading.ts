import { fork } from "node:child_process";
import { availableParallelism } from "node:os";
import type { Scenario } from "../features/catalogue";
import type { TraceChoice, Verdict } from "../model/results";
import { canLook } from "../process/activity";
import { awaitDeath } from "../process/processes";
import { cleanUpOnce } from "../support/cleanup";
import type { Subject, WorldParameters } from "../targets/subject";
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
/**
 * How a run without `--jobs` uses each core. While one editor deals with a key, the harness has time for others.
 * Every process of the harness has its own code to compile, and an editor that starts anew leaves it less to do.
 */
const FOR_EACH_CORE = {
  fresh: { processes: 2 / 3, working: 4, total: 16 },
  // Each warm host at work has code to compile too, and pushes the others' out of the processor's caches.
  warm: { processes: 1, working: 2, total: 24 },
};
/** From how many places in the features a run sets out. */
const STRANDS = 16;
const WORKER_EXIT_MS = 3000;

/** The width of each process that a job is spread over. */
export function widthsOf({ scenarios, subject, jobs }: Job, cores = availableParallelism()): Width[] {
  const worthStarting = Math.ceil(scenarios.length / SCENARIOS_PER_PROCESS);
  // Where a quiet period stands for settling, an editor that had to wait for a core would be judged too early.
  const editors = jobs ?? (canLook && subject.target.timing.method === "exact" ? undefined : cores);
  if (editors === undefined) return overlapping(Math.min(cores, worthStarting), subject.target.warm !== undefined);
  const processes = Math.min(editors, cores, worthStarting);
  return Array.from({ length: processes }, (_, index) => {
    const share = Math.ceil((editors - index) / processes);
    return { working: share, total: share };
  });
}

function overlapping(cores: number, isWarm: boolean): Width[] {
  const { processes, working, total } = isWarm ? FOR_EACH_CORE.warm : FOR_EACH_CORE.fresh;
  const length = Math.round(cores * processes);
  const share = (count: number): number => Math.round((count * cores) / length);
  return Array.from({ length }, () => ({ working: share(working), total: share(total), isElastic: !isWarm }));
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
  // The worker ends its editors as it exits. The reports are made meanwhile, but this process must not end first.
  const awaitExit = cleanUpOnce(() => {
    if (child.kill("SIGTERM") && child.pid) awaitDeath(child.pid, WORKER_EXIT_MS);
  });
  child.on("exit", awaitExit);
  return () => {
    child.kill("SIGTERM");
    child.unref();
    child.channel?.unref();
  };
}
