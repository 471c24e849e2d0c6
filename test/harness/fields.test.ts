// A quick look at fields. Their other tests are in test/slow/field-reading.test.ts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { onLinux } from "../support/fakes";
import { EDITING, hostWith } from "../support/fields";
import { play } from "../support/playing";

test("a failure shows the field as it was drawn, and Readline's layout is untestable", onLinux, async () => {
  const subject = await hostWith("box reverse");
  assert.deepEqual(await play(subject, EDITING), {});
  const { failure } = await play(subject, ["the terminal is 20 columns by 6 rows", 'I type "oak"', 'the line is "‸"']);
  assert.deepEqual(failure?.screen, ["╭──────────────────╮", "│ > oak‸            │", "╰──────────────────╯"]);
  assert.match((await play(subject, [{ text: "the screen is:", docString: "> ‸" }])).reason, /Readline's own layout/);
  const exiting = ['I press "C-d"', "the input ends"];
  assert.match((await play(subject, ["the cursor is visible", ...exiting])).reason, /paints its own/);
});

test("late drawing gives no pass for a screen that has not changed yet", onLinux, async () => {
  const steps = ['I type "wren"', 'the line is "wren‸"', 'I type "x"', 'the line is "wren‸"'];
  assert.equal((await play(await hostWith("late"), steps)).failure?.actual, "wrenx‸");
});
