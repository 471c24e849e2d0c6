// A worker process of `rlconform compare`. It works on each task as soon as it is sent one.
import { exitOnSignals } from "../support/cleanup";
import { messageOf, UsageError } from "../support/errors";
import type { Reply } from "./pool";
import { performTask, type Task } from "./tasks";

function answer(reply: Reply): void {
  if (process.connected) process.send?.(reply, () => undefined);
}

exitOnSignals();
process.on("disconnect", () => process.exit());
process.on("message", ({ id, task }: { id: number; task: Task }) => {
  performTask(task).then(
    (finding) => answer({ id, finding }),
    (error: unknown) => {
      const isUsage = error instanceof UsageError;
      answer({ id, error: (!isUsage && error instanceof Error && error.stack) || messageOf(error), isUsage });
    },
  );
});
