import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { UsageError } from "../support/errors";
import type { Task } from "./tasks";
import type { Finding } from "./trial";

export interface Reply {
  id: number;
  finding?: Finding;
  error?: string;
  isUsage?: boolean;
}

/** Worker processes; node-pty cannot be used from threads. A worker ends, and cleans up, when this process does. */
export class Pool {
  private readonly workers: ChildProcess[];
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private sent = 0;

  /** Each worker has `lanes` tasks in hand, so that its core has work while one waits for a timer. */
  constructor(
    jobs: number,
    private readonly lanes: number,
  ) {
    this.workers = Array.from({ length: jobs }, () => {
      // The path also holds from harness/cli, into whose main.js the build bundles this file.
      const worker = fork(require.resolve("../compare/worker"), { stdio: ["ignore", "ignore", "inherit", "ipc"] });
      const failAll = (cause: string): void => this.waiting.forEach((settle, id) => settle({ id, error: cause }));
      worker.on("message", (reply: Reply) => this.waiting.get(reply.id)?.(reply));
      worker.on("error", (error) => failAll(`a worker process failed: ${error.message}`));
      worker.on("exit", (status, signal) => failAll(`a worker process ended (${signal ?? status})`));
      return worker;
    });
  }

  async each<Item>(
    items: readonly Item[],
    taskOf: (item: Item) => Task,
    onDone: (item: Item, finding: Finding | undefined) => void,
  ): Promise<void> {
    const queue = items.values();
    const lanes = Array.from({ length: this.lanes }, () => this.workers).flat();
    await Promise.all(
      lanes.map(async (worker) => {
        for (const item of queue) onDone(item, await this.ask(worker, taskOf(item)));
      }),
    );
  }

  async close(): Promise<void> {
    const running = this.workers.filter(({ connected }) => connected);
    for (const worker of running) worker.disconnect();
    await Promise.all(running.map((worker) => once(worker, "exit")));
  }

  private async ask(worker: ChildProcess, task: Task): Promise<Finding | undefined> {
    const id = this.sent++;
    const { finding, error, isUsage } = await new Promise<Reply>((resolve) => {
      this.waiting.set(id, resolve);
      worker.send({ id, task });
    });
    this.waiting.delete(id);
    if (error !== undefined) throw isUsage ? new UsageError(error) : new Error(error);
    return finding;
  }
}
