import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { packageRoot } from "../../harness/support/package";
import { createHeadlessEditor, type CommandEvent, type HeadlessOptions } from "../../reference/headless";

const VI = { initText: "set editing-mode vi" };

function open(options: HeadlessOptions = {}) {
  const told: unknown[] = [];
  const editor = createHeadlessEditor({
    history: ["red oak", "green elm"],
    onAccept: (line) => told.push(line),
    onBell: () => told.push("bell"),
    ...options,
  });
  const line = () => `${editor.message ?? ""}${editor.text.slice(0, editor.point)}‸${editor.text.slice(editor.point)}`;
  const after = (...chunks: (string | Uint8Array)[]) => {
    for (const chunk of chunks) assert.equal(editor.feed(chunk), undefined);
    return line();
  };
  return { editor, told, line, after };
}

test("the example prints what its page shows", () => {
  const output = execFileSync(process.execPath, [join(packageRoot, "examples/headless.mjs")], { encoding: "utf8" });
  assert.ok(readFileSync(join(packageRoot, "docs/library.md"), "utf8").includes(`\`\`\`\n${output}\`\`\``), output);
});

describe("what there is to draw", () => {
  test("positions are indexes into the text", () => {
    const { editor, after } = open();
    assert.equal(after("é \x1b[200~🌲木\x1b[201~"), "é 🌲木‸");
    assert.deepEqual([editor.point, editor.region], [5, { start: 2, end: 5 }]);
    assert.equal(after("\x02"), "é 🌲‸木");
    assert.equal(editor.region, undefined);
  });

  test("the mode, from the init text on", () => {
    const { editor, after } = open(VI);
    const modes = ["", "oak\x1bh", "R", "\x1b\x05"].map((keys) => (after(keys), [editor.mode, editor.isOverwriting]));
    assert.deepEqual(modes.flat(), ["vi-insert", false, "vi-command", false, "vi-insert", true, "emacs", false]);
    assert.equal(open(VI).editor.mode, "vi-insert");
  });

  for (const [pending, options, keys, shown] of [
    [undefined, {}, "(oak)", "(oak)‸"],
    [undefined, { initText: "set blink-matching-paren on" }, "(oak)", "(oak)‸"],
    ["sequence", {}, "oak\x18", "oak‸"],
    ["argument", {}, "oak\x1b12", "(arg: 12) oak‸"],
    ["search", {}, "\x12oa", "(reverse-i-search)`oa': red ‸oak"],
    ["search", VI, "\x1b/oa", "/oa‸"],
    ["motion", VI, "oak\x1bd", "oa‸k"],
    ["character", VI, "oak\x1bdF", "oa‸k"],
    ["character", {}, "\x16", "‸"],
    ["name", { edition: "8.3" }, "\x1bxya", "!ya‸"],
    ["paste", {}, "\x1b[200~oak", "‸"],
  ] as const) {
    test(`after ${JSON.stringify(keys)}, what is pending is ${pending}`, () => {
      const { editor, after } = open(options);
      assert.deepEqual([after(keys), editor.pending], [shown, pending]);
    });
  }

  test("a long list is asked about, and has pages if there is a height", () => {
    const words = ["a1", "a2", "a3", "a4", "a5", "a6"];
    const { editor, after } = open({ complete: () => words, initText: "set completion-query-items 5" });
    const list = (keys: string) => (after(keys), [editor.completions.join(" "), editor.question, editor.pending]);
    assert.deepEqual(list("\x1b?"), ["", "Display all 6 possibilities? (y or n)", "answer"]);
    assert.deepEqual(list("y"), ["a1 a2 a3 a4 a5 a6", undefined, undefined]);
    assert.deepEqual(list("a"), ["", undefined, undefined]);
    editor.resize({ columns: 10, rows: 3 });
    assert.deepEqual(list("\x1b?y"), ["a1 a2 a4 a5", "--More--", "answer"]);
    assert.deepEqual(list(" "), ["a1 a2 a3 a4 a5 a6", undefined, undefined]);
  });

  test("the bell, a clear screen and printed rows are told", () => {
    const { told, after } = open({ onClearScreen: () => told.push("clear"), onPrint: (rows) => told.push(rows) });
    after("\x02\x0c");
    assert.deepEqual(told, ["bell", "clear"]);
    const dumping = open({ initText: '"\\C-o": dump-macros\n"\\C-t": "é"', onPrint: (rows) => told.push(rows) });
    dumping.after("\x0f");
    assert.match(String(told[2]), /\\C-t outputs/);
  });
});

describe("keys in pieces", () => {
  test("an arrow, a character's bytes and its two halves", () => {
    assert.equal(open().after("oak\x1b", "[", "D"), "oa‸k");
    assert.equal(open().after("\x1b2", Uint8Array.of(0xe6, 0x9c), Uint8Array.of(0xa8), "\ud83c", "\udf32"), "木木🌲‸");
  });

  test("an arrow after vi's r is still one key, and a paste in a search still a paste", () => {
    assert.equal(open(VI).after("oak\x1br\x1b", "[D"), "o‸ak");
    assert.equal(open().after("\x12\x1b[2", "00~oa\x1b[201~"), "(reverse-i-search)`oa': red ‸oak");
  });

  test("a lone ESC acts when the timer runs out, or when it is said to have", (context) => {
    context.mock.timers.enable({ apis: ["setTimeout"] });
    const { editor, told, after } = open({ ...VI, onChange: () => told.push(editor.mode) });
    after("oak\x1b");
    context.mock.timers.tick(499);
    assert.deepEqual(told, ["vi-insert"]);
    context.mock.timers.tick(1);
    assert.deepEqual(told, ["vi-insert", "vi-command"]);
    const search = open();
    search.after("\x12oa\x1b");
    search.editor.flush();
    assert.equal(search.after("f"), "red f‸oak");
  });
});

describe("the ends of a line", () => {
  test("lines are accepted in order, and all but blank ones are kept", () => {
    const { editor, told, after } = open({ onEnd: () => told.push("end") });
    assert.equal(after("ash\r \r\x04fir"), "fir‸");
    assert.deepEqual(told, ["ash", " ", "end"]);
    assert.deepEqual(editor.history.entries(), ["red oak", "green elm", "ash"]);
  });

  test("C-c gives up the line, even in a search, only if there is onInterrupt", () => {
    const { told, after } = open({ onInterrupt: () => told.push("interrupt"), onSignal: (name) => told.push(name) });
    assert.equal(after("ash\x1a\x12oa\x03fir"), "fir‸");
    assert.deepEqual(told, ["SIGTSTP", "interrupt"]);
    assert.equal(open().after("ash\x03"), "ash‸");
  });
});

describe("promises and errors", () => {
  test("keys wait for a promise, and feed gives one", async () => {
    const { editor, told, line } = open({
      complete: async () => ["oak"],
      onAccept: (accepted) => Promise.resolve().then(() => told.push(accepted, editor.text)),
    });
    const first = editor.feed("o\te");
    assert.deepEqual([line(), editor.pending], ["o‸", "promise"]);
    await Promise.all([first, editor.feed("lm\rash")]);
    assert.deepEqual([line(), editor.pending, told], ["ash‸", undefined, ["oak elm", ""]]);
  });

  test("C-c, or setting the text, does not wait for a slow completion, whose answer is dropped", async () => {
    for (const [giveUp, shown] of [
      [(editor) => editor.feed("\x03"), "‸"],
      [(editor) => editor.setText("elm"), "elm‸"],
    ] as const) {
      let answer;
      const { editor, line } = open({ complete: () => new Promise((resolve) => (answer = resolve)), onInterrupt() {} });
      const fed = editor.feed("o\t");
      giveUp(editor);
      await fed;
      answer(["oak"]);
      await new Promise(setImmediate);
      assert.equal(line(), shown);
    }
  });

  test("a function's error comes out of feed, and no key is lost", async () => {
    const throwing = open({ complete: () => assert.fail("no words") });
    assert.throws(() => throwing.editor.feed("oak\t elm"), /no words/);
    assert.equal(throwing.after("s"), "oak elms‸");
    const rejecting = open({ complete: () => Promise.reject(new Error("no words")) });
    await assert.rejects(rejecting.editor.feed("oak\t elm") as Promise<void>, /no words/);
    assert.equal(rejecting.after("s"), "oak elms‸");
  });

  test("bad input is named", () => {
    const { editor } = open();
    assert.throws(() => open({ edition: "9" as never }), /edition must be one of "2.0".* not "9"/);
    assert.throws(() => open({ history: "oak" as never }), /history must be an array/);
    assert.throws(() => editor.feed(13 as never), /a string or a Uint8Array/);
    assert.throws(() => editor.setText("oak", NaN), /point must be a whole number/);
    assert.throws(() => editor.resize({ columns: 0 }), /0 columns/);
  });
});

describe("steering", () => {
  test("setting the text is one step of undo, and ends an unfinished command", () => {
    const { editor, after } = open();
    after("oak\x1b3");
    editor.setText("木 elm", 2);
    assert.equal(after("s"), "木 s‸elm");
    assert.equal(after("\x1f\x1f"), "oak‸");
  });

  test("a kill after it does not join the kill before", () => {
    const { editor, after } = open();
    after("oak\x17");
    editor.setText("elm");
    assert.equal(after("\x17\x19"), "elm‸");
  });

  test("a listener may set the text and feed keys", () => {
    const { editor, after } = open({ onAccept: (line) => (editor.setText(`${line}:`), void editor.feed("\x01")) });
    assert.equal(after("oak\r"), "‸oak:");
  });

  test("the init text can name the application's commands, and overrules its bindings", () => {
    const { editor, after } = open({ initText: '"\\C-o": shout' });
    editor.defineCommand("shout", (line) => line.replace(0, line.text.length, line.text.toUpperCase()));
    editor.bind("\\C-o", "kill-whole-line");
    editor.bind("\\M-e", { macro: " elm" });
    assert.equal(after("oak\x0f\x1be"), "OAK elm‸");
  });

  test("the init text, however it was saved, can test names and include through a function", () => {
    const initText =
      '\ufeff$if trees\r\n$include a\r\n$endif\r\n$if term=tmux\r\n"b": "elm"\r\n$endif\r\n$include c\r\n$oak';
    const { told, after } = open({
      initText,
      name: "trees",
      env: { TERM: "tmux-256color" },
      readInclude: (path) => (path === "a" ? '"c": "fir"' : assert.fail("no such file")),
      onWarning: (message) => told.push(message),
    });
    assert.equal(after("cb\x1b[1~"), "‸firelm");
    assert.deepEqual(told, ["$include c: no such file", "oak: unknown parser directive"]);
  });

  test("without its functions it finds no file", () => {
    const { told, after } = open({ initText: `$include ${__filename}`, onWarning: (message) => told.push(message) });
    assert.equal(after(`${packageRoot}/package.j\t`), `${packageRoot}/package.j‸`);
    assert.deepEqual(told, ["bell"]);
  });

  test("editors share nothing", () => {
    const first = open();
    first.editor.bind("a", { macro: "b" });
    first.editor.defineCommand("yank", (line) => line.insert("fir"));
    first.after("oak\x17\x1b\n");
    const second = open();
    assert.deepEqual([second.after("a\x19"), second.editor.mode], ["a‸", "emacs"]);
  });
});

describe("the observer is told of", () => {
  const brief = ({ command, macro, keys, argument, argumentKeys, motion, isFromMacro }: CommandEvent) =>
    [isFromMacro ? "+" : "", argumentKeys, argument, keys, command, macro, motion?.keys, motion?.command]
      .filter((part) => part !== undefined && part !== "")
      .join(" ");
  const MACRO = { initText: '"\\C-o": "a\\C-a"\n"\\C-t": universal-argument' };

  for (const [name, options, keys, expected] of [
    ["each character", {}, "é木", ["é self-insert", "木 self-insert"]],
    ["an argument", {}, "\x1b-2\x06", ["\x1b-2 -2 \x06 forward-char"]],
    ["a universal argument", MACRO, "\x14\x14a", ["\x14\x14 16 a self-insert"]],
    ["an unbound key and the end", {}, "\x18z\x04", ["\x18z", "\x04 end-of-file"]],
    ["a macro", MACRO, "\x0f", ["\x0f a\x01", "+ a self-insert", "+ \x01 beginning-of-line"]],
    ["a search, and the key that ends it", {}, "\x12oa\x05", ["\x12oa reverse-search-history", "\x05 end-of-line"]],
    ["a quoted key", {}, "\x16\x01", ["\x16\x01 quoted-insert"]],
    ["a motion", VI, "\x1b2d3fa", ["\x1b vi-movement-mode", "2 2 d3fa vi-delete-to 3fa vi-char-search"]],
  ] as const) {
    test(name, () => {
      const events: CommandEvent[] = [];
      open({ ...options, onCommand: (event) => events.push(event) }).after(keys);
      assert.deepEqual(events.map(brief), expected);
    });
  }

  test("the keymap, with the line as each command left it", () => {
    const seen: string[] = [];
    const { after, line } = open({ ...VI, onCommand: ({ keymap }) => seen.push(`${keymap} ${line()}`) });
    after("a\x1bA\r");
    assert.deepEqual(seen, ["vi-insert a‸", "vi-insert ‸a", "vi-command a‸", "vi-insert a‸"]);
  });
});
