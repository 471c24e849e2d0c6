import assert from "node:assert/strict";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { describe, test } from "node:test";
import { createEditor } from "../../reference";
import { inShell } from "./shell";
import { onTerminal } from "./terminal";

describe("on a terminal, what is typed after an accepted line goes to", () => {
  const CHILD = `spawnSync("sh", ["-c", 'read word; echo "child $word"'], { stdio: "inherit" })`;
  for (const [reader, next, expected] of [
    ["a child process", CHILD, /^child elm$/m],
    ["a second editor", 'createEditor().readLine("2> ").then(show)', /^got "elm"$/m],
    ["process.stdin", 'process.stdin.once("data", (data) => show(String(data)))', /^got "elm\\n"$/m],
    ["the shell", "0", /elm: command not found/],
  ] as const) {
    test(reader, async (context) => {
      const shell = await inShell(context, `createEditor().readLine("> ").then(show).then(() => ${next});`);
      await shell.shows("> ‸");
      await shell.type("oak\relm\n", expected);
      assert.match(shell.screen(), /^got "oak"$/m);
    });
  }

  test("the same editor, after a paste of any length", async (context) => {
    const program = '(async () => { for await (const line of createEditor().lines("> ")) show(line.length); })();';
    const shell = await inShell(context, program);
    await shell.shows("> ‸");
    await shell.type(`\x1b[200~${"oak ".repeat(5000)}\x1b[201~\relm\rbirch`, "got 20000\n> elm\ngot 3\n> birch‸");
  });
});

test("a program that listens to process.stdin itself still hears each key, once", async (context) => {
  const program = `let heard = "";
    process.stdin.on("data", (data) => (heard += data));
    const editor = createEditor();
    editor.readLine("> ").then(() => editor.readLine("> ")).then((line) => show([line, heard]));`;
  const shell = await inShell(context, program);
  await shell.shows("> ‸");
  await shell.type("oak\relm\r", /got \["elm","oak\\relm\\r"\]/);
});

test("a terminal relayed by a client that sends CR LF gives no empty lines", async (context) => {
  const program = `const input = new (require("node:stream").PassThrough)();
    process.stdin.setRawMode(true).on("data", (data) => input.write(String(data).replaceAll("\\r", "\\r\\n")));
    echo(createEditor({ input, terminal: true }));`;
  const shell = await inShell(context, program);
  await shell.shows("> ‸");
  await shell.type("oak\r\relm\r", 'main.cjs\n> oak\ngot "oak"\n>\ngot ""\n> elm\ngot "elm"\n> ‸');
});

describe("on other streams", () => {
  test("CR LF and CR NUL are one RET, however they are split", async () => {
    const { editor, send } = onTerminal();
    const lines: string[] = [];
    void (async () => {
      for await (const line of editor.lines("> ")) lines.push(line);
    })();
    for (const bytes of ["oak\r", "\nelm\r\0", "\nash\r", "\0", "\r\n"]) await send(bytes);
    assert.deepEqual(lines, ["oak", "elm", "", "ash", ""]);
  });

  for (const terminal of [true, false]) {
    const on = (input: Readable) => createEditor({ input, output: new PassThrough(), terminal, initFile: false });

    test(`the next reader gets the rest as it came, with terminal ${terminal}`, async () => {
      for (const input of [new PassThrough(), new PassThrough().setEncoding("utf8")]) {
        const line = on(input).readLine();
        input.write("oak\r\nélm\r\nash");
        assert.equal(await line, "oak");
        assert.equal(await text(input.end()), "élm\r\nash");
      }
    });

    test(`a second editor gets the rest of a stream that has ended, with terminal ${terminal}`, async () => {
      for (const input of [Readable.from(["oak\nelm\n"]), new PassThrough().end("oak\nelm\n")]) {
        const lines = [];
        for (let count = 0; count < 3; count++) lines.push(await on(input).readLine());
        assert.deepEqual(lines, ["oak", "elm", undefined]);
      }
    });
  }
});
