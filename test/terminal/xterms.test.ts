import assert from "node:assert/strict";
import { test } from "node:test";
import { Terminal as Xterm } from "@xterm/headless";
import fc from "fast-check";
import { viewOf } from "../../harness/model/observation";
import { Emulator } from "../../harness/screen/emulator";
import { drawRow } from "../../harness/screen/screen";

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
  ...["2B", "2T", "S", "M", "J", "3J", "1J", "3X", "2 @", "2'}", "!p"].map((sequence) => `\x1b[${sequence}`),
  ...["6n", "c", "18t", "5 q", "4 q", ">q"].map((sequence) => `\x1b[${sequence}`),
  ...[...MODES.map((mode) => `?${mode}`), "4", "20"].flatMap(switched),
  ...["\x1b]8;;oak\x07", "\x1b]11;?\x07", "\x1b", "\x1b[3", "\x1b]0;oak", "\x1bP+q"],
].map((text) => Buffer.from(text));
const HALF_A_CHARACTER = Buffer.from("木").subarray(0, 2);
const outputOf = (maxLength: number) =>
  fc.array(fc.constantFrom(...PIECES, HALF_A_CHARACTER), { maxLength, size: "max" });
const output = outputOf(40);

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

test("a terminal on whose top rows alone something was drawn is as new afterwards", async () => {
  const queries = [...MODES.map((mode) => `?${mode}`), "4", "20"].map((mode) => `\x1b[${mode}$p`);
  const probe = [...queries, "\x1b[6n", "\x1b8", "\t", "lqk"].map((text) => Buffer.from(text));
  const { shown: asNew } = await show(probe);
  const isAsNew = fc.asyncProperty(outputOf(4), async (earlier) => {
    (await show(earlier)).emulator.dispose();
    const { emulator, shown } = await show(probe);
    assert.deepEqual(shown, asNew);
    assert.equal(emulator.linesAbove(SIZE.rows).length, SIZE.rows);
    emulator.dispose();
  });
  const examples = [...PIECES.map((piece) => [piece]), [Buffer.from("oak\x1bH")]].map((pieces) => [pieces]);
  await fc.assert(isAsNew, {
    seed: 1,
    numRuns: examples.length + 300,
    examples: examples as [Buffer<ArrayBuffer>[]][],
  });
});

test("the screen has every row that xterm's own interface shows", async () => {
  const isComplete = fc.asyncProperty(outputOf(8), async (pieces) => {
    const xterm = new Xterm({ cols: SIZE.columns, rows: SIZE.rows, allowProposedApi: true, logLevel: "off" });
    // xterm's own widths are those of an older Unicode.
    const ascii = pieces.filter((piece) => piece.every((byte) => byte < 0x80));
    await new Promise<void>((resolve) => xterm.write(Buffer.concat(ascii), resolve));
    const { active } = xterm.buffer;
    const rowAt = (row: number) =>
      active
        .getLine(active.baseY + row)
        .translateToString()
        .trimEnd();
    const { emulator, shown } = await show(ascii);
    emulator.dispose();
    assert.deepEqual(
      shown.screen.cells.map((cells) => drawRow(cells)),
      [0, 1, 2, 3].map(rowAt),
    );
  });
  await fc.assert(isComplete, { seed: 1, numRuns: 300 });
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
