import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { forkOnNewTerminal } from "../../harness/process/fork";
import { Pty } from "../../harness/process/pty";
import { setUpTerminal } from "../../harness/process/spawner";
import { Emulator } from "../../harness/screen/emulator";
import { readLine, showsLine } from "../../harness/screen/line";
import { drawScreen } from "../../harness/screen/screen";
import { timingSchema } from "../../harness/targets/schema";
import { Terminal } from "../../harness/terminal/terminal";
import { inApplicationMode, parseKey, parseKeys } from "../../steps/keys/keys";
import { toBytes, toNotation } from "../../steps/keys/notation";
import { join } from "node:path";
import fc from "fast-check";
import { scratch } from "../support/cli";
import { onLinux } from "../support/fakes";

describe("keys", () => {
  test("send what an xterm sends", () => {
    const sent = { a: "a", é: "é", "C-a": "\x01", "C-@": "\0", "C-SPC": "\0", "C-_": "\x1f", "C-?": "\x7f", RET: "\r" };
    const meta = { "M-DEL": "\x1b\x7f", "M-C-y": "\x1b\x19", "C-M-y": "\x1b\x19", "M--": "\x1b-", "-": "-" };
    const named = { Up: "\x1b[A", "C-Left": "\x1b[1;5D", Delete: "\x1b[3~", "M-Delete": "\x1b[3;3~", Quote: '"' };
    for (const [name, bytes] of Object.entries({ ...sent, ...meta, ...named })) {
      assert.equal(parseKey(name).bytes.toString(), bytes, name);
    }
    assert.deepEqual(
      parseKeys(" C-x  C-u ").map(({ name }) => name),
      ["C-x", "C-u"],
    );
  });

  test("only the cursor keys change in application mode", () => {
    const sent = (name: string) => inApplicationMode(parseKey(name).bytes).toString();
    assert.deepEqual(["Up", "End", "Delete", "M-["].map(sent), ["\x1bOA", "\x1bOF", "\x1b[3~", "\x1b["]);
  });

  test("a mistyped name gets a suggestion", () => {
    assert.throws(() => parseKey("Ctrl+a"), /did you mean "C-a"/);
    assert.throws(() => parseKey("M-Lefft"), /did you mean "M-Left"/);
    assert.throws(() => parseKey("C-1"), /a terminal cannot send it/);
    assert.throws(() => parseKey("constructor"), /there is no key/);
    assert.throws(() => parseKeys(" "), /the space bar is SPC/);
  });
});

describe("the brace notation", () => {
  test("names keys and bytes, and leaves other braces alone", () => {
    assert.equal(toBytes("a{TAB}{C-a}{xE9}{b}{oak}{}").toString("latin1"), "a\t\x01\xe9{b}{oak}{}");
    assert.equal(toNotation(Buffer.from("c3a9e9091b7f", "hex")), "é{xE9}{TAB}{ESC}{DEL}");
  });

  test("gives any bytes back", () => {
    const roundTrip = fc.property(fc.uint8Array(), (array) => toBytes(toNotation(Buffer.from(array))).equals(array));
    fc.assert(roundTrip, { seed: 1, numRuns: 500 });
  });
});

describe("the line check", () => {
  for (const [what, output, right, wrong] of [
    ["the text and the cursor", "> oak\b", ["oa‸k", "oak"], ["oak‸", "oa", "oaks", "ak"]],
    ["blanks before the cursor", "> oak  ", ["oak  ‸", "oak"], ["oak‸", "oak ‸"]],
    ["a wrapped line", "> oak elm ash", ["oak elm ash‸"], ["oak elm", "ash‸"]],
    ["a cursor that waits at the margin", "> oak elms", ["oak elms‸"], ["oak elm‸s"]],
    ["a cursor that has wrapped", "> oak elms \r", ["oak elms‸"], ["‸oak elms"]],
    ["a wide character that does not fit", "> oak elm山", ["oak elm山‸"], ["oak elm‸山"]],
    ["only the latest line", "> oak\r\n> ", ["‸"], ["oak"]],
    ["a line that has been left", "> oak\r\n", [], ["oak", "oak‸"]],
    ["litter below the line", "> oak\r\nelm\x1b[A\x1b[6G", ["oak‸\nelm"], ["oak‸"]],
    ["another prompt", "$ oak", [], ["oak‸"]],
  ] as const) {
    test(what, async () => {
      const screen = await screenAfter(output);
      for (const line of right) assert.ok(showsLine(screen, "> ", line), line);
      for (const line of wrong) assert.ok(!showsLine(screen, "> ", line), line);
    });
  }

  test("reads the line back for a message", async () => {
    assert.equal(readLine(await screenAfter("> oak elm ash\b"), "> "), "oak elm as‸h");
    assert.equal(readLine(await screenAfter("> \r\noak"), "> "), "{LFD}oak‸");
    assert.equal(readLine(await screenAfter("$ oak"), "> "), undefined);
  });

  async function screenAfter(output: string) {
    const emulator = new Emulator({ columns: 10, rows: 4 }, () => undefined);
    emulator.write(output);
    return emulator.screen();
  }
});

describe("a terminal", onLinux, () => {
  const launch = (script: string, folder = "/") => ({
    command: ["/bin/sh", "-c", script],
    environment: { PATH: process.env.PATH ?? "" },
    folder,
    size: { columns: 60, rows: 5 },
    specialKeys: { erase: 0x23, susp: undefined },
  });

  async function screenOf(script: string, folder?: string) {
    const terminal = new Terminal(launch(script, folder), timingSchema.parse({}));
    do await terminal.settle();
    while (!terminal.exit);
    const rows = drawScreen(terminal.emulator.screen(), false);
    await terminal.close();
    return rows;
  }

  test("keeps what a program wrote as it exited", async () => {
    assert.deepEqual(await screenOf("stty size; echo oak"), ["5 60", "oak"]);
  });

  test("has the same settings and signals with the spawner as without", async () => {
    const folder = scratch();
    const script = (file: string) => `{ stty -a; umask; grep -E '^Sig(Blk|Ign)' /proc/self/status; } > ${file}`;
    await screenOf(script("launched"), folder);
    const { pty, exited } = forkOnNewTerminal(launch(script("forked"), folder));
    await exited;
    pty.close();
    const [launched, forked] = ["launched", "forked"].map((file) => readFileSync(join(folder, file), "utf8"));
    assert.match(launched, /erase = #;[^]*susp = <undef>;[^]*-ixon/);
    assert.equal(launched, forked);
  });

  test("gets the same settings for a warm host as for a new program", async () => {
    const folder = scratch();
    const request = launch("stty -a > launched", folder);
    await screenOf("stty -a > launched", folder);
    const pty = Pty.open(request.size);
    await setUpTerminal(pty, request);
    const pinned = pty.settings();
    pty.close();
    assert.deepEqual(pinned, readFileSync(join(folder, "launched"), "utf8").split(/[\s;]+/));
  });

  test("passes words and variables on as they are", async () => {
    const command = ["/bin/sh", "-c", 'printf "[%s]" "$@" "$OAK"', "sh", "", "=stty=raw", "é $HOME"];
    const terminal = new Terminal({ ...launch(""), command, environment: { OAK: "a=b" } }, timingSchema.parse({}));
    while (!terminal.exit) await terminal.settle();
    const rows = drawScreen(terminal.emulator.screen(), false);
    await terminal.close();
    assert.deepEqual(rows, ["[][=stty=raw][é $HOME][a=b]"]);
  });

  test("leaves no descriptor open, here or in the program", async () => {
    const open = () => readdirSync("/proc/self/fd").length;
    const before = open();
    assert.deepEqual(await screenOf("echo $(ls /proc/self/fd)"), ["0 1 2 3"]);
    for (let round = 0; round < 5; round++) await screenOf("sleep 0.01");
    assert.equal(open(), before);
  });
});
