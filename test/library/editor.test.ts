import assert from "node:assert/strict";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { describe, test } from "node:test";
import { createEditor } from "../../reference";
import { scratch } from "../support/cli";
import { onTerminal } from "./terminal";

async function all(lines: AsyncIterable<string>) {
  const collected = [];
  for await (const line of lines) collected.push(line);
  return collected;
}

describe("reading", () => {
  test("a line is edited, returned and kept in the history", async () => {
    const { editor, send, press, rows } = onTerminal();
    const line = editor.readLine("木> ");
    await send("élm");
    await press("C-a");
    await send("oak ");
    assert.deepEqual(await rows(), ["木> oak ‸élm"]);
    await press("RET");
    assert.equal(await line, "oak élm");
    assert.deepEqual(editor.history.entries(), ["oak élm"]);
  });

  test("half a character is drawn as the replacement character, which takes a column on any terminal", async () => {
    const { editor, send, press, rows } = onTerminal();
    editor.bind("\\C-o", "backward-byte");
    void editor.readLine("> ");
    await send("é");
    await press("C-o x");
    assert.deepEqual(await rows(), ["> \ufffdx‸\ufffd"]);
  });

  test("a tab or a newline in a search string leaves the line in its place", async () => {
    const { editor, press, rows } = onTerminal();
    void editor.readLine("> ");
    await press("a C-v TAB b C-v LFD c C-a C-s C-y");
    assert.deepEqual(await rows(), ["(i-search)`a    b", "c': ‸a   b", "c"]);
  });

  test("lines that are typed ahead all arrive, each with its own prompt", async () => {
    const { editor, send, rows } = onTerminal({ keepInHistory: (line) => line !== "elm" });
    let count = 0;
    const lines = all(editor.lines(() => `${++count}> `));
    await send("oak\relm\r\x04");
    assert.deepEqual(await lines, ["oak", "elm"]);
    assert.deepEqual(await rows(), ["1> oak", "2> elm", "3>", "‸"]);
    assert.deepEqual(editor.history.entries(), ["oak"]);
  });

  test("an abort rejects with its reason, restores the terminal, and leaves the next line empty", async () => {
    const { editor, emulator, send, rows } = onTerminal();
    const controller = new AbortController();
    const refusal = assert.rejects(editor.readLine("> ", { signal: controller.signal }), /too slow/);
    await send("oak\x12");
    controller.abort(new Error("too slow"));
    await refusal;
    await rows();
    assert.ok(!emulator.isOn("bracketed paste"));
    await assert.rejects(editor.readLine("> ", { signal: controller.signal }), /too slow/);
    const next = editor.readLine("> ");
    await send("elm\r");
    assert.equal(await next, "elm");
  });

  test("close ends the read in hand, and a second read at once is refused", async () => {
    const { editor, input } = onTerminal();
    const line = editor.readLine("> ");
    await assert.rejects(editor.readLine("> "), /already being read/);
    editor.close();
    assert.equal(await line, undefined);
    assert.equal(await editor.readLine("> "), undefined);
    assert.equal(input.listenerCount("data"), 0);
  });

  test("piped input yields its lines, with no prompt and no editing", async () => {
    const output = new PassThrough();
    const bytes = Buffer.from("\ufeffoak\r\n\né\x01lm\nash");
    const editor = createEditor({ input: Readable.from([...bytes].map((byte) => Buffer.of(byte))), output });
    assert.deepEqual(await all(editor.lines("> ")), ["oak", "", "é\x01lm", "ash"]);
    assert.equal(output.read(), null);
    assert.deepEqual(editor.history.entries(), []);
  });

  test("signal keys go to onSignal", async () => {
    const signals = [];
    const { editor, press } = onTerminal({ onSignal: (signal) => signals.push(signal) });
    const line = editor.readLine("> ");
    await press("a C-c C-z b RET");
    assert.deepEqual([await line, signals], ["ab", ["SIGINT", "SIGTSTP"]]);
  });
});

describe("printing", () => {
  test("goes above a prompt of two rows and a wrapped line", async () => {
    const { editor, send, press, rows } = onTerminal({}, { columns: 10, rows: 8 });
    void editor.readLine("trees\n> ");
    await send("oak elm ash");
    await press("M-b");
    editor.print("news");
    assert.deepEqual(await rows(), ["news", "trees", "> oak elm", "‸ash"]);
  });

  test("waits while a question is on the screen", async () => {
    const { editor, press, rows } = onTerminal({ complete: () => ["oak", "elm"] });
    editor.set("completion-query-items", 2);
    void editor.readLine("> ");
    await press("M-?");
    editor.print("news");
    await press("n");
    assert.deepEqual(await rows(), [">", "Display all 2 possibilities? (y or n)", "news", "> ‸"]);
  });
});

describe("completion", () => {
  test("gets positions in the string, and keys wait for a slow answer", async () => {
    let request, answer;
    const complete = (given) => ((request = given), new Promise<string[]>((resolve) => (answer = resolve)));
    const { editor, send, rows } = onTerminal({ complete });
    void editor.readLine("> ");
    await send("木 ca\tnow");
    assert.deepEqual(request, { word: "ca", line: "木 ca", start: 2, end: 4 });
    answer(["café"]);
    assert.deepEqual(await rows(), ["> 木 café now‸"]);
  });

  test("that fails rejects the read", async () => {
    const { editor, press } = onTerminal({ complete: () => Promise.reject(new Error("no words")) });
    const refusal = assert.rejects(editor.readLine("> "), /no words/);
    await press("TAB");
    await refusal;
  });
});

describe("customising", () => {
  test("a command gets the line and the argument, and is one step of undo", async () => {
    const { editor, send, press, rows } = onTerminal();
    editor.defineCommand("bracket", async (line) => {
      line.insert("]".repeat(line.count));
      await Promise.resolve();
      line.replace(0, 0, "[");
      line.point = line.text.indexOf("]");
    });
    editor.bind("\\M-q", "bracket");
    void editor.readLine("> ");
    await send("木🌲");
    await press("M-2 M-q");
    assert.deepEqual(await rows(), ["> [木🌲‸]]"]);
    await press("C-_");
    assert.deepEqual(await rows(), ["> 木🌲‸"]);
  });

  test("the init file can name a command, and overrules the application", async () => {
    const home = scratch({ ".inputrc": '$if trees\n"\\C-o": finish\nset comment-begin ;\n$endif\nset oak on\n' });
    const warnings = [];
    const options = {
      name: "trees",
      initFile: undefined,
      env: { HOME: home },
      onWarning: (text) => warnings.push(text),
    };
    const { editor, press } = onTerminal(options);
    editor.defineCommand("finish", (line) => (line.insert("!"), line.accept()));
    editor.bind("\\C-o", { macro: "lost" });
    editor.bind("\\C-t", { macro: "é" });
    editor.set("comment-begin", "//");
    const lines = all(editor.lines("> "));
    await press("C-t C-o M-# C-d");
    assert.deepEqual(await lines, ["é!", ";"]);
    assert.deepEqual(warnings, ["~/.inputrc: line 5: oak: unknown variable name"]);
  });

  test("a command can take the place of accept-line", async () => {
    const { editor, press } = onTerminal();
    editor.defineCommand("accept-line", (line) => (line.text.endsWith(";") ? line.accept() : line.insert("\n")));
    const line = editor.readLine("> ");
    await press("a RET b ; RET");
    assert.equal(await line, "a\nb;");
  });

  test("vi mode can be set, and a key bound in command mode alone", async () => {
    const { editor, press } = onTerminal();
    editor.set("editing-mode", "vi");
    editor.bind("g", "kill-whole-line", "vi-command");
    const line = editor.readLine("> ");
    await press("f i g M-g i g RET");
    assert.equal(await line, "g");
  });

  test("mistakes are named", () => {
    const { editor } = onTerminal();
    assert.throws(() => editor.bind("\\C-o", "fell"), /no command named "fell"/);
    assert.throws(() => editor.bind("", "undo"), /empty key sequence/);
    assert.throws(() => editor.set("fell", true), /no variable named "fell"/);
    assert.throws(() => editor.set("bell-style", "loud"), /bell-style cannot be set to "loud"/);
    assert.throws(() => editor.defineCommand("two words", () => undefined), /not "two words"/);
  });
});

describe("an init file", () => {
  const CLEAN = 'set comment-begin é\n"\\C-o": "oak"\n"\\C-t": insert-comment\n';
  async function read(files: Record<string, string | Buffer>) {
    const warnings = [];
    const home = scratch(files);
    const options = { initFile: join(home, "mon café"), env: { HOME: home }, onWarning: (text) => warnings.push(text) };
    const { editor, press } = onTerminal(options);
    const line = editor.readLine("> ");
    await press("C-o C-t RET");
    return { line: await line, warnings: warnings.join("\n") };
  }

  for (const [form, contents] of Object.entries({
    CRLF: CLEAN.replaceAll("\n", "\r\n"),
    "a byte-order mark": `\ufeff${CLEAN}`,
    "UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
    "big-endian UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16(),
  })) {
    test(`with ${form} is read as the clean file`, async () => {
      assert.deepEqual(await read({ "mon café": contents }), { line: "éoak", warnings: "" });
    });
  }

  test("that includes itself ends with a message, and still counts", async () => {
    const { line, warnings } = await read({ "mon café": `$include ~/mon café\n${CLEAN}` });
    assert.equal(line, "éoak");
    assert.match(warnings, /include each other in a cycle/);
  });

  test("that is too large is refused", async () => {
    assert.match((await read({ "mon café": "#".repeat(5 * 2 ** 20) })).warnings, /larger than 4 MiB/);
  });
});
