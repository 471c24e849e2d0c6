import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { createHeadlessEditor, type CommandEvent } from "../../reference/headless";
import { SEARCH } from "./search";

const SEQUENCES = ["\x1b[200~", "\x1b[201~", "\x1b[D", "\x1b[3~", "\x1bx", "\x12", "é", "🌲", "e\u0301", "df", "\t"];
const byte = fc.oneof(fc.nat(31), fc.nat(127), fc.nat(255), fc.constant(27));
const piece = fc.oneof(
  { arbitrary: byte.map((code) => [code]), weight: 4 },
  fc.constantFrom(...SEQUENCES).map((keys) => [...Buffer.from(keys)]),
);
const bytes = fc.array(piece, { size: "medium" }).map((pieces) => Uint8Array.from(pieces.flat()));
const cuts = fc.array(fc.nat(), { size: "medium" });
const world = fc.record({
  edition: fc.constantFrom("2.0", "6.1", "7.0", "8.2", "8.3"),
  mode: fc.constantFrom("emacs", "vi"),
  LANG: fc.constantFrom("C", "C.UTF-8", "C.UTF-8"),
});

function split(whole: Uint8Array, given: number[]): Uint8Array[] {
  const places = [0, ...given.map((cut) => cut % (whole.length + 1)).sort((a, b) => a - b)];
  return places.map((start, index) => whole.subarray(start, places[index + 1]));
}

function open({ edition, mode, LANG }) {
  const events: CommandEvent[] = [];
  const accepted: string[] = [];
  const editor = createHeadlessEditor({
    edition,
    env: { LANG },
    initText: `set editing-mode ${mode}\nset completion-query-items 3\n"\\C-o": "x\\C-b"`,
    history: ["oak élm (ash)"],
    complete: ({ word }) => ["oak", "oat", "木"].filter((each) => each.startsWith(word)),
    onCommand: (event) => events.push(event),
    onAccept: (line) => accepted.push(line),
    onInterrupt: () => accepted.push("interrupted"),
  });
  return { editor, events, accepted };
}

test("no bytes, split anywhere, crash or hang the headless editor", () =>
  fc.assert(
    fc.property(world, bytes, cuts, fc.infiniteStream(fc.nat(9)), (given, whole, places, whims) => {
      const { editor } = open(given);
      for (const chunk of split(whole, places)) {
        assert.equal(editor.feed(chunk), undefined);
        const whim = whims.next().value;
        if (whim === 0) editor.flush();
        if (whim === 1) editor.setText("é 木", 1);
        const { text, point, region = { start: 0, end: 0 } } = editor;
        assert.ok([point, region.start, region.end].every((index) => index >= 0 && index <= text.length));
      }
      editor.flush();
      editor.setText("ash", 1);
      assert.deepEqual([editor.text, editor.point, editor.pending, editor.message], ["ash", 1, undefined, undefined]);
    }),
    SEARCH,
  ));

test("where the bytes are split makes no difference", () =>
  fc.assert(
    fc.property(world, bytes, cuts, (given, withInterrupts, places) => {
      // Inside a paste, a signal key that comes by itself counts as pressed.
      const whole = withInterrupts.filter((code) => ![0x03, 0x1a, 0x1c].includes(code));
      const [atOnce, inPieces] = [[whole], split(whole, places)].map((chunks) => {
        const { editor, events, accepted } = open(given);
        for (const chunk of chunks) editor.feed(chunk);
        editor.flush();
        return [editor.text, editor.point, editor.pending, events, accepted];
      });
      assert.deepEqual(inPieces, atOnce);
    }),
    SEARCH,
  ));

test("the observer is told of every key once, in order", () =>
  fc.assert(
    fc.property(world, bytes, (given, any) => {
      const ascii = String.fromCharCode(...any.filter((code) => code < 0x80 && ![0x03, 0x1a, 0x1c].includes(code)));
      // A command that takes its character from a paste leaves the pasted text to be read again.
      const keys = ascii.replaceAll("\x1b[200~", "");
      const { editor, events } = open(given);
      editor.feed(keys);
      editor.flush();
      // A command that a macro began may end with typed keys.
      fc.pre(!events.some(({ isFromMacro }) => isFromMacro));
      const told = events.map((event) => event.argumentKeys + event.keys).join("");
      assert.equal(told, editor.pending ? keys.slice(0, told.length) : keys);
    }),
    SEARCH,
  ));
