import assert from "node:assert/strict";
import { test } from "node:test";
import { describeEnding, parseEnding } from "../../harness/process/ending";

/** As released traces have them. */
const STORED = {
  "the editor exited with status 0": { kind: "exit", status: 0 },
  "the editor exited with status 3 before it had all the keys": { kind: "exit", status: 3, before: "keys" },
  "the editor was killed by SIGUSR1": { kind: "crash", signal: "SIGUSR1" },
  "the editor was killed by signal 40 before it showed a prompt": {
    kind: "crash",
    signal: "signal 40",
    before: "prompt",
  },
  "the editor hangs: it is still busy long after the last key": { kind: "hang", symptom: "busy" },
  "the editor hangs: it has stopped reading keys": { kind: "hang", symptom: "deaf" },
  "the editor showed no prompt within 0.7 s": { kind: "hang", symptom: "no-prompt", afterMs: 700 },
  "the terminal takes no output": { kind: "hang", symptom: "blocked" },
  "the editor does not stop writing": { kind: "flood", symptom: "endless" },
  "the editor floods the terminal: it wrote more than 16 MiB": { kind: "flood", symptom: "too-much" },
} as const;

test("each ending that a trace can hold is read, and written in the same words", () => {
  for (const [words, ending] of Object.entries(STORED)) {
    assert.deepEqual(parseEnding(words), ending);
    assert.equal(describeEnding(ending), words);
  }
  assert.equal(parseEnding("the editor went fishing"), undefined);
});
