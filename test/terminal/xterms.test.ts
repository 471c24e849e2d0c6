import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { viewOf } from "../../harness/model/observation";
import { Emulator } from "../../harness/terminal/emulator";

const SIZE = { columns: 12, rows: 4 };
const MODES = [1, 2, 3, 5, 6, 7, 12, 25, 45, 47, 66, 1000, 1004, 1006, 1047, 1048, 1049, 2004, 2026];
const switched = (mode: string) => [`\x1b[${mode}h`, `\x1b[${mode}l`, `\x1b[${mode}$p`];

/** What changes a terminal's state, what shows that state, and what breaks off in the middle. */
const PIECES = [
  ...["oak", "walnut and hazel", "木", "🥲", "e\u0301", "\u0301", "lqk", "\r", "\n", "\n\n\n\n\n", "\b", "\t", "\x07"],
  ...["\x0e", "\x0f", "\x1b(0", "\x1b)0", "\x1b7", "\x1b8", "\x1bH", "\x1bM", "\x1b=", "\x1b#8", "\x1bP$q q\x1b\\"],
  ...["1;31m", "7m", "44m", "4:3m", "3g", "2;3r", "3;5H", "s", "u", "K", "2J", "2b", "@", "P", "L", '1"q', "?2J"].map(
    (sequence) => `\x1b[${sequence}`,
  ),
  ...["6n", "c", "18t", "5 q", "4 q", ">q"].map((sequence) => `\x1b[${sequence}`),
  ...[...MODES.map((mode) => `?${mode}`), "4", "20"].flatMap(switched),
  ...["\x1b]8;;oak\x07", "\x1b]11;?\x07", "\x1b", "\x1b[3", "\x1b]0;oak", "\x1bP+q"],
].map((text) => Buffer.from(text));
const HALF_A_CHARACTER = Buffer.from("木").subarray(0, 2);
const output = fc.array(fc.constantFrom(...PIECES, HALF_A_CHARACTER), { maxLength: 40, size: "max" });

async function show(pieces: Buffer[]) {
  const replies: string[] = [];
  const emulator = new Emulator(SIZE, (bytes) => replies.push(bytes.toString()));
  for (const piece of pieces) emulator.write(piece);
  const shown = { ...viewOf(emulator), scrollback: emulator.scrollback(), bells: emulator.bells, replies };
  return { emulator, shown };
}

test("a terminal that is used again shows and answers what a new one does", async () => {
  const isAsNew = fc.asyncProperty(output, output, async (earlier, later) => {
    // An emulator that is never disposed of leaves no xterm for the next.
    const first = await show(later);
    (await show(earlier)).emulator.dispose();
    assert.deepEqual((await show(later)).shown, first.shown);
  });
  await fc.assert(isAsNew, { seed: 1, numRuns: 300 });
});

test("a closed terminal cannot be read, since another may be drawing on its xterm", () => {
  const emulator = new Emulator(SIZE, () => undefined);
  emulator.dispose();
  assert.throws(() => emulator.screen(), /has been closed/);
});

test("a combining mark that stands alone at the end of a row is not lost", async () => {
  const { shown } = await show([Buffer.from("tree\x1b[5G\u0301")]);
  assert.deepEqual(shown.rows, ["tree\u0301‸"]);
});
