import assert from "node:assert/strict";
import { test } from "node:test";
import { Watcher } from "../../harness/process/watcher";
import type { ProcFiles } from "../../harness/process/procfs";

/**
 * One look at process 7 and its child 8, which wakes it and goes to sleep, just after the given read of /proc.
 * At no instant are both asleep, though each may be seen so.
 */
function lookWithHandOverAfter(handOver: number, earlierLooks: number) {
  let reads = -Infinity;
  const read = (path: string) => {
    const isHandedOver = reads++ > handOver;
    const isWorker = path.includes("task/8") || path.startsWith("8/");
    const state = reads < 0 || isWorker === isHandedOver ? "S" : "R";
    return {
      stat: `${isWorker ? 8 : 7} (host) ${state} 1 7 7 0 7 0 0 0 0 0 0 0 0 0 20 0 1`,
      schedstat: isWorker && isHandedOver ? "200 0 2\n" : "100 0 1\n",
      io: "rchar: 50\n",
      children: isWorker ? "" : "8 ",
    }[path.split("/").at(-1)];
  };
  const watcher = new Watcher(7, false, { read } as ProcFiles);
  // The first look finds the child, while it too is asleep.
  for (let look = 0; look < earlierLooks; look++) watcher.look();
  reads = 0;
  return watcher.look();
}

test("processes that hand work over in the middle of a look are not seen asleep", () => {
  for (let handOver = 0; handOver < 30; handOver++) {
    // After several looks that found them asleep, the watcher takes a shorter way.
    for (const earlierLooks of [1, 4]) {
      assert.equal(lookWithHandOverAfter(handOver, earlierLooks).asleep, false, `after read ${handOver}`);
    }
  }
});

test("an editor that has run between two looks has another fingerprint, and its reads are counted", () => {
  const files = { stat: "7 (host) S 1 7 7 0 7 0 0 0 0 0 0 0 0 0 20 0 1", schedstat: "100 0 1\n", io: "rchar: 50\n" };
  const watcher = new Watcher(7, false, { read: (path) => files[path.split("/").at(-1)] ?? "" } as ProcFiles);
  const before = watcher.look();
  assert.deepEqual([before.asleep, watcher.look()], [true, before]);
  Object.assign(files, { schedstat: "200 0 2\n", io: "rchar: 51\n" });
  const after = watcher.look();
  assert.deepEqual([after.asleep, after.bytesRead], [true, 51]);
  assert.notEqual(after.fingerprint, before.fingerprint);
});
