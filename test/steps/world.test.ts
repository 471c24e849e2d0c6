import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { Emulator } from "../../harness/screen/emulator";
import { isStyleWord } from "../../steps/data/style";
import { parseKey } from "../../steps/keys/keys";
import { rlconform, scratch } from "../support/cli";
import { play, subjectFrom } from "../support/playing";

const SIZE = { columns: 20, rows: 3 };
const block = (text: string, docString: string) => ({ text, docString });

/** A host that runs a shell script of ours, shows the prompt, and leaves the editing to the terminal. */
const scripted = (script: string, fields = {}) =>
  subjectFrom({ command: ["sh", "-c", `${script}; printf '> '; exec cat`], decoration: { learn: false }, ...fields });

describe("the terminal", () => {
  test("sends the keys of the one that TERM names", () => {
    const sent = (term: string) =>
      ["Home", "End", "F1", "C-Left", "S-Delete"].map((name) => parseKey(name, term).bytes.toString().slice(1));
    assert.deepEqual(sent("xterm-256color"), ["[H", "[F", "OP", "[1;5D", "[3;2~"]);
    assert.deepEqual(sent("tmux-256color"), ["[1~", "[4~", "OP", "[1;5D", "[3;2~"]);
    assert.deepEqual(sent("rxvt-unicode"), ["[7~", "[8~", "[11~", "Od", "[3$"]);
  });

  test("has shifted keys, and does not suggest a key that it cannot send", () => {
    const sent = ["S-TAB", "S-a", "C-S-Up", "C-Backspace"].map((name) => parseKey(name).bytes.toString());
    assert.deepEqual(sent, ["\x1b[Z", "A", "\x1b[1;6A", "\b"]);
    assert.throws(() => parseKey("C-RET"), /a terminal cannot send it/);
    assert.throws(() => parseKey("Shift+Left"), /did you mean "S-Left"/);
  });

  test("answers for its colours, version and size", async () => {
    const replies: string[] = [];
    const emulator = new Emulator(SIZE, (bytes) => replies.push(bytes.toString()));
    emulator.write("\x1b]11;?\x07\x1b]4;196;?\x1b\\\x1b[>0q\x1b[18t");
    assert.deepEqual(replies, [
      "\x1b]11;rgb:0000/0000/0000\x07",
      "\x1b]4;196;rgb:ffff/0000/0000\x1b\\",
      "\x1bP>|XTerm(379)\x1b\\",
      "\x1b[8;3;20t",
    ]);
  });

  test("has a word that a step accepts for every style, and calls none of them plain", async () => {
    for (const codes of [1, 2, 3, 4, 5, 7, 8, 9, 53, 31, 90, 107, "38;5;200", "38;2;0;0;3", "48;2;1;2;3"]) {
      const emulator = new Emulator(SIZE, () => undefined);
      emulator.write(`\x1b[${codes}mx`);
      const [word, ...others] = emulator.styleAt({ row: 0, column: 0 });
      assert.ok(word !== "plain" && isStyleWord(word) && others.length === 0, `${codes}: ${word}`);
    }
  });

  test("has current widths, unless the scenario or the target chooses older ones", async () => {
    const steps = ["the terminal is 4 columns by 3 rows", 'the application prints "a🥲"'];
    const [wrapped, whole] = [block("the screen is:", "> a\n🥲"), block("the screen is:", "> a🥲")];
    const [usual, older] = await Promise.all([scripted(":"), scripted(":", { widths: "11" })]);
    assert.deepEqual(await play(usual, [...steps, wrapped]), {});
    assert.deepEqual(await play(usual, ["the terminal's Unicode widths are 11", ...steps, whole]), {});
    assert.deepEqual(await play(older, [...steps, whole]), {});
  });
});

test("the cursor's shape and visibility are checked", async () => {
  const subject = await scripted(String.raw`printf '\033[6 q\033[?25l'`);
  assert.deepEqual(await play(subject, ['the cursor\'s shape is "bar"', "the cursor is hidden"]), {});
  assert.equal((await play(subject, ['the cursor\'s shape is "block"'])).failure?.actual, "bar");
  assert.equal((await play(subject, ["the cursor is visible"])).failure?.message, "the cursor is hidden");
});

test("a restarted editor finds its files, which can be checked", async () => {
  const subject = await scripted("echo started >> ~/log");
  const steps = ['I type "oak"', "I restart the editor", 'the line is "‸"'];
  assert.deepEqual(await play(subject, [...steps, block('the file "~/log" now holds:', "started\nstarted")]), {});
  assert.equal((await play(subject, [block('the file "~/log" now holds:', "elm")])).failure?.actual, "started");
  assert.match((await play(subject, [block('the file "log" now holds:', "elm")])).failure?.message, /no file "log"/);
});

test("a host is told the bindings that steps make, and none of an init file's", async () => {
  const subject = await scripted('cp "${RLCONFORM_BINDINGS:-/dev/null}" told');
  const steps = [
    "the editor is in vi mode",
    `the init file has '"z": undo'`,
    '"C-x k" is bound to kill-region',
    `"q" is bound to yank in vi's command mode`,
    block('the file "told" now holds:', "vi-insert 186b kill-region\nvi-command 71 yank"),
  ];
  assert.deepEqual(await play(subject, steps), {});
});

test("keys repeat, and an editor that runs is not called stopped", async () => {
  const subject = await subjectFrom("reference");
  assert.deepEqual(await play(subject, ['I press "a b" 3 times', 'the line is "ababab‸"']), {});
  assert.equal((await play(subject, ["the editor is stopped"])).failure?.message, "the editor has not stopped");
});

describe("another program's recording", { concurrency: 2 }, () => {
  const lines = (...values) =>
    values.map((value) => `${typeof value === "string" ? value : JSON.stringify(value)}\n`).join("");
  const replay = (text: string) => rlconform(["replay", join(scratch({ "t.cast": text }), "t.cast")]);
  const version3 = { version: 3, term: { cols: 30, rows: 4 } };

  test("is replayed in version 3, with its own prompt and without its banner", async () => {
    const start = [0.2, "o", "Trees 1.0\r\n\x1b[32mtree\x1b[0m: "];
    const cast = (shown: string) =>
      lines(version3, "# a comment", start, [0.3, "i", "o"], [0.01, "o", shown], [0.1, "x", "0"]);
    assert.equal((await replay(cast("o"))).status, 0);
    assert.match((await replay(cast("0"))).stdout, /tree: 0‸[^]*tree: o‸/);
  });

  test("is refused by name in version 1", async () => {
    const { status, stderr } = await replay(JSON.stringify({ version: 1, width: 9, height: 3, stdout: [] }, null, 2));
    assert.equal(status, 2);
    assert.match(stderr, /asciicast version 1/);
  });
});
