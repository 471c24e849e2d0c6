import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { playScenario } from "../../harness/driver/play";
import { parsed } from "../../harness/runs/job";
import { onLinux } from "../support/fakes";
import { subjectFrom } from "../support/playing";

test("a failure's frames have their styles, and their size where that is not the last", async () => {
  const steps = ['I paste "oak"', 'I press "C-b"', "I resize the terminal to 30 columns by 8 rows", 'the line is "‸"'];
  const scenario = parsed({ name: "t", steps: steps.map((text) => ({ text })) });
  const { failure } = await playScenario(await subjectFrom("reference"), scenario, "failed");
  assert.deepEqual(failure.size, { columns: 30, rows: 8 });
  assert.deepEqual(
    failure.frames.map(({ size, styled }) => [size?.columns, styled]),
    [
      [80, undefined],
      [80, [{ row: 0, column: 2, text: "oak", style: "reverse" }]],
      [80, undefined],
      [undefined, undefined],
    ],
  );
});

test("a frame is early if the next key did not wait for it, however long that key took to come", onLinux, async () => {
  const command = [process.execPath, join(__dirname, "../support/field-host.cjs"), "sluggish"];
  const subject = await subjectFrom({ command, timing: { lagMs: 5 } });
  const steps = ['I type "oak"', 'I press "C-b C-b"', 'the line is "‸"'].map((text) => ({ text }));
  const { failure } = await playScenario(subject, parsed({ name: "t", steps }), "failed");
  assert.deepEqual(
    failure.frames.filter(({ early }) => early).map(({ line }) => line),
    ["o‸", "oa‸"],
  );
});
