import assert from "node:assert/strict";
import { test } from "node:test";
import { look } from "../../harness/terminal/activity";
import type { ProcFiles } from "../../harness/terminal/procfs";
import type { Pty } from "../../harness/terminal/pty";
import { Settler } from "../../harness/terminal/settling";

/** One look at a process with a single thread. */
function lookAt(state: string, cpuNs: number, bytesRead: number) {
  const files = {
    stat: `7 (host) ${state} 1 7 7 0 7 0 0 0 0 0 0 0 0 0 20 0 1`,
    schedstat: `${cpuNs} 0 1\n`,
    io: `rchar: ${bytesRead}\n`,
    children: "",
  };
  return look(7, { read: (path: string) => files[path.split("/").at(-1)] } as ProcFiles);
}

test("an editor that wakes in the middle of a look has not settled", async () => {
  const before = lookAt("S", 100, 50);
  const torn = lookAt("S", 100, 51);
  const looks = [before, torn, lookAt("R", 150, 51), lookAt("S", 200, 51), lookAt("S", 200, 51)];
  const timing = { method: "exact", idleMs: 0, hangMs: 5000 } as never;
  const settler = new Settler({ look: () => looks.shift() } as Pty, timing, async () => false);
  await settler.settle({ before, bytes: 1 });
  assert.deepEqual(looks, []);
});
