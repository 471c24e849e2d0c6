// Spreads tasks over this process and workers beside it. They are processes, since node-pty cannot be used from threads.
import { fork } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { spareDescriptors } from "../process/descriptors";
import { awaitDeath } from "../process/processes";
import { cleanUpOnce, exitOnSignals } from "../support/cleanup";
import { causeOf, isOutOfDescriptors, messageOf, UsageError } from "../support/errors";
import { workThrough, type Width } from "./lanes";

/** A kind of task. Tasks and results are plain data. */
export interface Work<Task, Result> {
  perform(task: Task): Promise<Result>;
  /** The path of a module that calls `serveAsWorker` with this work. */
  worker: string;
  /** How many tasks make it worth starting a process. */
  tasksPerProcess: number;
}

export interface Batch<Task, Result> {
  tasks: readonly Task[];
  /** How many tasks are under way at once. Without it, as many as keep the cores at work. */
  jobs?: number;
  onResult(result: Result, index: number): void;
  /** Gives the result of a task that threw, or whose worker died. Without it the batch ends with that error. */
  recover?(error: Error): Result;
}

/** While one editor deals with a key the harness has time for another, and many more can wait meanwhile. */
const FOR_EACH_CORE: Width = { working: 2, total: 16 };
/** Two editors with their terminals and hosts, and as many again for /proc. */
const DESCRIPTORS_FOR_TASK = 32;
const WORKER_EXIT_MS = 3000;

type Assignment<Task> = [index: number, task: Task];
type Report<Result> = { index: number } & (
  { result: Result } | { error: { message: string; stack?: string; isUsage?: boolean } }
);

/** The width of each process that a batch is spread over. */
export function widthsOf(worthStarting: number, jobs: number | undefined, cores = availableParallelism()): Width[] {
  const working = jobs ?? cores * FOR_EACH_CORE.working;
  const total = jobs ?? cores * FOR_EACH_CORE.total;
  const length = Math.min(worthStarting, working, cores);
  const most = 1 + Math.floor(spareDescriptors() / DESCRIPTORS_FOR_TASK);
  const share = (count: number, index: number): number => Math.min(Math.ceil((count - index) / length), most);
  return Array.from({ length }, (_, index) => ({ working: share(working, index), total: share(total, index) }));
}

/** Starts the tasks in order, and returns once each has its result. */
export async function runInPool<Task, Result>(work: Work<Task, Result>, batch: Batch<Task, Result>): Promise<void> {
  const { tasks, jobs, onResult, recover } = batch;
  const [own, ...others] = widthsOf(Math.ceil(tasks.length / work.tasksPerProcess), jobs);
  if (!own) return;
  const queue = [...tasks.entries()].reverse();
  const take = (): Assignment<Task> | undefined => queue.pop();
  const stops: (() => void)[] = [];
  let owed = tasks.length;
  try {
    await new Promise<void>((resolve, reject) => {
      const accept = (report: Report<Result>): void => {
        try {
          onResult(resultIn(report, recover), report.index);
          if (--owed === 0) resolve();
        } catch (error) {
          reject(error instanceof Error ? error : new Error(String(error)));
        }
      };
      stops.push(...others.map((width) => startWorker(work.worker, width, take, accept)));
      void workOn(work, own, take, accept);
    });
  } finally {
    queue.length = 0;
    for (const stop of stops) stop();
  }
}

/** Makes this process a worker, which asks its parent for one task after another. */
export function serveAsWorker<Task, Result>(work: Work<Task, Result>): void {
  // The batch may have ended meanwhile, so a message that cannot be sent is no error.
  const tell = (message: "next" | Report<Result>): unknown =>
    process.send?.(message, undefined, undefined, () => undefined);
  const take = async (): Promise<Assignment<Task> | undefined> => {
    tell("next");
    const [assignment] = (await once(process, "message")) as [Assignment<Task>];
    return assignment;
  };
  exitOnSignals();
  process.on("disconnect", () => process.exit());
  void workOn(work, JSON.parse(process.argv[2] ?? "") as Width, take, tell);
}

function workOn<Task, Result>(
  work: Work<Task, Result>,
  width: Width,
  take: () => Assignment<Task> | undefined | Promise<Assignment<Task> | undefined>,
  report: (report: Report<Result>) => unknown,
): Promise<void> {
  async function* assignments(): AsyncIterable<Assignment<Task>> {
    for (let next = await take(); next; next = await take()) yield next;
  }
  return workThrough(assignments(), width, async ([index, task]) => {
    try {
      report({ index, result: await work.perform(task) });
    } catch (error) {
      const stack = error instanceof Error ? error.stack : undefined;
      report({
        index,
        error: {
          message: isOutOfDescriptors(error) ? causeOf(error) : messageOf(error),
          stack,
          isUsage: error instanceof UsageError,
        },
      });
    }
  });
}

function resultIn<Result>(report: Report<Result>, recover?: (error: Error) => Result): Result {
  if (!("error" in report)) return report.result;
  const { message, stack, isUsage } = report.error;
  const error = isUsage ? new UsageError(message) : Object.assign(new Error(message), stack && { stack });
  if (recover) return recover(error);
  throw error;
}

/** Returns the function that stops it. */
function startWorker<Task, Result>(
  path: string,
  width: Width,
  take: () => Assignment<Task> | undefined,
  accept: (report: Report<Result>) => void,
): () => void {
  const child = fork(path, [JSON.stringify(width)], { stdio: ["ignore", "ignore", "inherit", "ipc"] });
  const inHand = new Set<number>();
  const settle = (report: Report<Result>): void => {
    if (inHand.delete(report.index)) accept(report);
  };
  const giveUp = (): void => {
    for (const index of inHand) settle({ index, error: { message: "its worker process ended before it did" } });
  };
  child.on("disconnect", giveUp).on("error", giveUp);
  child.on("message", (message: "next" | Report<Result>) => {
    if (message !== "next") return settle(message);
    const assignment = child.connected && take();
    if (!assignment) return;
    inHand.add(assignment[0]);
    child.send(assignment, () => undefined);
  });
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
