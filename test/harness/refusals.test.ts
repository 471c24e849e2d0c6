import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { definitionsOf, openSubject } from "../../harness/cli/target-options";
import { UsageError } from "../../harness/support/errors";
import { readText, writeText } from "../../harness/support/files";
import { packageRoot } from "../../harness/support/package";
import { findDefinition } from "../../harness/targets/definitions";
import { targetJsonSchema } from "../../harness/targets/schema";
import { rlconform, scratch } from "../support/cli";
import { FAKE_HOST, fakeTarget, feature } from "../support/fakes";

const refusal = (pattern: RegExp) => (error) => error instanceof UsageError && pattern.test(error.message);
const SAMPLE = feature({ one: ['I type "oak"', 'the line is "oak‸"'] });
const targetFile = (text: string | Buffer) => join(scratch({ "my édit/target.json": text }), "my édit");

for (const [what, command, pattern] of [
  ["is missing", ["no-such-editor"], /the program "no-such-editor" was not found/],
  ["exits at once", ["sh", "-c", "echo no licence; exit 4"], /exited with status 4 before[^]*no licence/],
  ["never prompts", ["sleep", "600"], /no prompt within 0.5 s|did not come to rest/],
  ["spins", ["sh", "-c", "while :; do :; done"], /still busy|did not come to rest/],
  ["floods", ["yes"], /floods|still busy|did not come to rest/],
] as const) {
  test(`a target that ${what} is refused in words`, async () => {
    const timing = what === "exits at once" ? {} : { startMs: 500 };
    await assert.rejects(openSubject(findDefinition(targetFile(fakeTarget({ command, timing })))), refusal(pattern));
  });
}

for (const [what, args, pattern] of [
  [
    "an empty selection",
    ["--name", "two", "--host", "--", ...FAKE_HOST],
    /^rlconform: no scenario is selected, out of 1/,
  ],
  ["a target that exits", ["--host", "--", "true"], /^rlconform: target "true" cannot be tested: the editor exited/],
  [
    "an unwritable folder",
    ["--out", "t.feature/out", "--host", "--", ...FAKE_HOST],
    /^rlconform: cannot write in t.feature/,
  ],
] as const) {
  test(`${what} gives status 2 and no stack trace`, async () => {
    const cwd = scratch({ "t.feature": SAMPLE });
    const { status, stderr } = await rlconform(["run", "t.feature", ...args], { cwd });
    assert.equal(status, 2);
    assert.match(stderr, pattern);
    assert.doesNotMatch(stderr, /\n +at /);
    assert.deepEqual(readdirSync(cwd), ["t.feature"]);
  });
}

test("flags that name no target, or two kinds at once, are refused", () => {
  assert.throws(() => definitionsOf([], { host: true }, []), refusal(/--host needs a command/));
  assert.throws(() => definitionsOf([], { prompt: "$ " }, []), refusal(/--prompt needs a command/));
  assert.throws(() => definitionsOf([], { host: true, prompt: "$ " }, ["sh"]), refusal(/do not go together/));
  assert.throws(() => definitionsOf(["gun"], {}, []), refusal(/did you mean "gnu"/));
});

test("a malformed target file gets its file and line", () => {
  const read = (text: string) => () => findDefinition(targetFile(text));
  assert.throws(read('{\n"name": "a",\n"command": ["a"] "x"}'), refusal(/target\.json:3: not valid JSON/));
  assert.throws(read('{\n"name": "a",\n"command": "a"}'), refusal(/target\.json:3: command: /));
  assert.throws(
    read('{"name": "a", "command": ["a"],\n"format": 2}'),
    refusal(/:2: format: this release reads format 1/),
  );
  assert.throws(read('{"name": "a", "command": ["a"],\n"allowAccept": true}'), refusal(/:2: .*allowAccept/));
});

test("a file reads the same however it was saved", () => {
  const text = 'Then the line is "café‸"\nand more\n';
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const saved = [`\ufeff${text}`, text.replaceAll("\n", "\r\n"), utf16, utf16.subarray(2), Buffer.from(utf16).swap16()];
  for (const bytes of saved) assert.equal(readText(join(scratch({ "é f": bytes }), "é f")), text);
  const latin1 = join(scratch({ f: Buffer.from("oak\ncafé\n", "latin1") }), "f");
  assert.throws(() => readText(latin1), refusal(/f:2: this line is not valid UTF-8/));
  assert.throws(() => readText("/dev/zero"), refusal(/it is a device/));
});

test("a write that runs out of room leaves the earlier file whole", () => {
  const folder = scratch();
  const path = join(folder, "results.json");
  writeText(path, "earlier");
  // A limit on the size of files cuts a write short just as a full disk does.
  const script = `try { require(process.argv[1]).writeText(process.argv[2], "x".repeat(9000)) } catch (e) { console.log(e.message) }`;
  const command = [process.execPath, "-e", script, join(packageRoot, "dist/harness/support/files.js"), path];
  const options = { encoding: "utf8", env: { ...process.env, NODE_V8_COVERAGE: "" } } as const;
  const { stdout } = spawnSync("sh", ["-c", 'ulimit -f 4; exec "$@"', "sh", ...command], options);
  assert.match(stdout, /cannot write .*results\.json: it would be larger/);
  assert.equal(readFileSync(path, "utf8"), "earlier");
  assert.deepEqual(readdirSync(folder), ["results.json"]);
});

test("docs/target.schema.json is current", () => {
  const stored = JSON.parse(readText(join(packageRoot, "docs/target.schema.json")));
  assert.deepEqual(stored, JSON.parse(targetJsonSchema()), "run: rlconform targets --schema > docs/target.schema.json");
});
