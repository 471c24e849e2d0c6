import assert from "node:assert/strict";
import { test } from "node:test";
import { Watcher } from "../../harness/terminal/activity";
import type { ProcFiles } from "../../harness/terminal/procfs";

/** One look at a process with a single thread, which runs for a moment just after the given read of /proc. */
function lookWithWakeAfter(wakeAfter: number) {
  let reads = 0;
  const read = (path: string) => {
    const hasRun = reads++ > wakeAfter;
    return {
      stat: `7 (host) S 1 7 7 0 7 0 0 0 0 0 0 0 0 0 20 0 1`,
      schedstat: hasRun ? "200 0 2\n" : "100 0 1\n",
      io: `rchar: ${hasRun ? 51 : 50}\n`,
      children: "",
    }[path.split("/").at(-1)];
  };
  return { activity: new Watcher(7, false, { read } as ProcFiles).look(), reads };
}

test("an editor that wakes in the middle of a look is not seen asleep with keys that it read afterwards", () => {
  const { activity: undisturbed, reads } = lookWithWakeAfter(Infinity);
  assert.equal(undisturbed.asleep, true);
  for (let wakeAfter = 0; wakeAfter < reads; wakeAfter++) {
    const { asleep, bytesRead, fingerprint } = lookWithWakeAfter(wakeAfter).activity;
    assert.ok(!(asleep && bytesRead === 51 && fingerprint === undisturbed.fingerprint), `after read ${wakeAfter}`);
  }
  assert.equal(lookWithWakeAfter(reads - 2).activity.asleep, false);
});
