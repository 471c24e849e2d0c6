import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { Keyboard } from "../../harness/recording/keyboard";
import { framesOf } from "../../harness/traces/frames";
import { readTrace } from "../../harness/traces/read";
import { stabilize } from "../../harness/traces/stable-output";
import { bytesToText, textToBytes } from "../../steps/keys/bytes";
import { keyName } from "../../steps/keys/key-names";
import { parseKey } from "../../steps/keys/keys";
import { parseStep, printStatement } from "../../steps/vocabulary";
import { scratch } from "../support/cli";

const seeded = { seed: 1, numRuns: 300 };
const piece = fc.oneof(
  fc.uint8Array({ maxLength: 3 }).map((bytes) => Buffer.from(bytes)),
  fc
    .constantFrom("é", "木", "🌲", "\u{10ffe9}", "\\", '"', "'", "{", "}", "{TAB}", "{1..3}", "\x1b")
    .map((text) => Buffer.from(text)),
);
const anyBytes = fc.array(piece, { maxLength: 8 }).map((pieces) => Buffer.concat(pieces));
const output = (bytes: string | Buffer) => ({ kind: "output", time: 0, bytes: Buffer.from(bytes) });

test("any bytes are stored as well-formed text, and come back", () => {
  const holds = (bytes: Buffer) => textToBytes(Buffer.from(bytesToText(bytes)).toString()).equals(bytes);
  fc.assert(fc.property(anyBytes, holds), seeded);
  assert.equal(bytesToText(Buffer.from("é木")), "é木");
});

test("any bytes can be written in a step, and are read back", () => {
  const holds = (bytes: Buffer) => {
    const [step] = printStatement({ setup: { history: [bytesToText(bytes)] } });
    const entries = parseStep(step).setup.history;
    return entries.length === 1 && textToBytes(entries[0]).equals(bytes);
  };
  fc.assert(fc.property(anyBytes, holds), seeded);
});

test("every ASCII key has a name that sends it, with and without ESC", () => {
  for (let byte = 0; byte < 128; byte++) {
    for (const bytes of [Buffer.of(byte), Buffer.of(0x1b, byte)])
      assert.deepEqual(parseKey(keyName(bytes)).bytes, bytes);
  }
});

test("a character or a temporary path that is split over reads is whole and stable", () => {
  const whole = Buffer.from("木 /tmp/rlconform-a1B2c3/home é");
  for (let cut = 1; cut < whole.length; cut++) {
    const events = stabilize([output(whole.subarray(0, cut)), output(whole.subarray(cut))], "/tmp/rlconform-a1B2c3");
    assert.equal(events.map(({ bytes }) => bytes.toString()).join(""), "木 /tmp/rlconform-XXXXXX/home é");
  }
});

test("frames show each key's screen, and only the last of a long session", async () => {
  const typing = (text: string) => [...text].flatMap((key) => [{ ...output(key), kind: "input" }, output(key)]);
  const size = { columns: 80, rows: 24 };
  const framesFor = (events) => framesOf({ setup: { size }, events }, { lineIn: ({ rows }) => rows[0].slice(2) });
  assert.deepEqual(framesFor([output("> "), ...typing("a ")]), [
    { input: "", screen: ["> ‸"], line: "‸" },
    { input: "a", screen: ["> a‸"], line: "a‸" },
    { input: "SPC", screen: ["> a ‸"], line: "a ‸" },
  ]);
  const frames = framesFor(typing(`${"a".repeat(1000)}z`));
  assert.ok(frames.length > 10 && JSON.stringify(frames).length < 30_000);
  assert.match(frames.at(-1).screen.at(-1), /az‸$/);
});

test("the keyboard splits keys, waits for the rest of one, and drops the terminal's answers", () => {
  const keyboard = new Keyboard();
  const take = (text: string) => keyboard.take(Buffer.from(text, "latin1")).map(String);
  assert.deepEqual(take("a\x1b[D\x1bf\x1b[3;7R\x1b\x1b[A\xc3"), ["a", "\x1b[D", "\x1bf", "\x1b", "\x1b[A"]);
  assert.deepEqual(take("\xa9\x1b[200~oak\n"), ["é"]);
  assert.deepEqual(take("elm\x1b[201~\x1b"), ["\x1b[200~oak\nelm\x1b[201~", "\x1b"]);
});

const HEADER = '{"version":2,"width":80,"height":24}';
const read = (contents: string | Buffer) => readTrace(join(scratch({ "é t.cast": contents }), "é t.cast"));

test("a trace reads the same with a byte-order mark, CRLF or UTF-16", () => {
  const text = `${HEADER}\n[0.1,"i","é"]\n[0.2,"r","9x9"]\n[0.3,"x","0"]\n`;
  assert.equal(read(text).events.length, 2);
  for (const saved of [`\ufeff${text}`, text.replaceAll("\n", "\r\n"), Buffer.from(`\ufeff${text}`, "utf16le")]) {
    assert.deepEqual(read(saved), read(text));
  }
});

test("a malformed trace gets its file, its line and the cause", () => {
  const withOwn = (own: object) => HEADER.replace("}", `,"rlconform":${JSON.stringify(own)}}`);
  for (const [text, complaint] of [
    ["", /t\.cast:1: the file is empty/],
    ['[0,"i","a"]', /:1: the header is missing/],
    [HEADER.replace("2", "4"), /:1: version: this release reads asciicast versions 2 and 3/],
    [withOwn({ format: 2 }), /:1: rlconform.format: this release reads format 1/],
    [withOwn({ format: 1, setup: { files: ["../../oak"] } }), /:1: .*inside the working folder/],
    [`${HEADER}\n\n[0,"i","a`, /:3: not valid JSON/],
    [`${HEADER}\n[0,"i"]`, /:2: an event must be/],
    [
      `${HEADER}\n${JSON.stringify([0, "a", '{"kind":"create","files":["../oak"]}'])}`,
      /:2: .*inside the working folder/,
    ],
    [`${HEADER}\n[0,"r","wide"]`, /:2: a resize must be/],
    [`${HEADER}\n[2,"i","a"]\n[1,"o","a"]`, /:3: this event is earlier/],
  ] as const) {
    assert.throws(() => read(text), complaint);
  }
});
