import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { getPriority } from "node:os";
import { test } from "node:test";
import { tuneEngine } from "../../harness/support/engine";
import { onLinux } from "../support/fakes";

test("V8's background threads give way, and the main thread keeps its priority", onLinux, () => {
  const own = getPriority();
  const background = readdirSync("/proc/self/task")
    .map(Number)
    .filter((thread) => thread !== process.pid);
  tuneEngine();
  assert.equal(getPriority(), own);
  assert.deepEqual(new Set(background.map((thread) => getPriority(thread))), new Set([Math.min(own + 10, 19)]));
});
