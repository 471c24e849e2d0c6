// library/ has the example program of each release, and history files that the first wrote.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { createEditor } from "../../reference";
import { inShell } from "../library/shell";
import { scratch } from "../support/cli";

const released = (name: string) => readFileSync(join(__dirname, "library", name), "utf8");

test("the released example works unchanged, with its history file", async (context) => {
  const files = { "repl.mjs": released("repl.mjs"), ".trees_history": released("plain-history") };
  const shell = await inShell(context, "", "node repl.mjs", files);
  await shell.shows("> ‸");
  await shell.type("\x12oak\x05 bi\t", "> oak elm birch ‸");
  await shell.type("\x7f\x1b\x14", "> oak birch elm‸");
  await shell.type("\r", "words: 3\n> ‸");
  await shell.type("ash\x03", "> ash^C\n> ‸");
  await shell.type("yew\x1a", /Stopped.*\n\[\d+\]\$ ‸$/);
  await shell.type("fg\r", "\n> yew‸");
  await shell.type("\x01\x0b\x04", "\n[0]$ ‸");
  assert.equal(shell.read(".trees_history"), `${released("plain-history")}oak birch elm\n`);
});

test("the second release's example works unchanged", async (context) => {
  const files = { "repl.mjs": released("repl-with-commands.mjs") };
  const shell = await inShell(context, "", "PAGER=cat node repl.mjs", files);
  await shell.shows("> ‸");
  await shell.type("oak,pi\t", "> oak,pine/‸");
  await shell.type("\r", "words: 2\n> ‸");
  await shell.type("elm\x18p", "> elm\noak,pine/\n> elm‸");
  await shell.type("\x03", "> elm^C\nC-d quits\n> ‸");
  await shell.type("secret\r", "secret: ‸");
  await shell.type("yew\r", "secret:\nletters: 3\n> ‸");
  await shell.type("\x04", "\n[0]$ ‸");
  assert.equal(shell.read(".trees_history"), "oak,pine/\nsecret\n");
});

test("released history files give the entries that they gave then", () => {
  const entriesOf = (name: string) =>
    createEditor({ historyFile: join(scratch({ history: released(name) }), "history") }).history.entries();
  assert.deepEqual(entriesOf("plain-history"), ["#1 tree", "oak elm", "café 木", "two", "lines", "#42"]);
  assert.deepEqual(entriesOf("timestamped-history"), ["#42", "oak", "#7", "elm"]);
});

test("a command may still hand the terminal over by pausing the input", async (context) => {
  const program = `const editor = createEditor();
    editor.defineCommand("ask", async (line) => {
      await new Promise(setImmediate);
      process.stdin.setRawMode(false).pause();
      const script = 'printf "child? "; read word; echo "$word" > word';
      await require("node:events").once(require("node:child_process").spawn("sh", ["-c", script], { stdio: "inherit" }), "exit");
      process.stdin.setRawMode(true).resume();
      line.insert(fs.readFileSync("word", "utf8").trim());
      line.accept();
    });
    editor.bind("\\\\C-o", "ask");
    echo(editor);`;
  const shell = await inShell(context, program);
  await shell.shows("> ‸");
  await shell.type("\x0f", "child? ‸");
  await shell.type("elm\r", 'got "elm"\n> ‸');
});
