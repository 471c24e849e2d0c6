// What an application can do during a read, on a real pseudo-terminal.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { inShell } from "./shell";

describe("a secret", () => {
  const ASKING = `const editor = createEditor({ historyFile: "history", complete: ({ line }) => (show(line), []) });
    editor.readLine("word: ", { secret: true }).then((word) => { fs.writeFileSync("word", word); echo(editor); });`;

  test("can be edited, and is neither shown nor remembered", async (context) => {
    const shell = await inShell(context, ASKING, undefined, { history: "" });
    await shell.shows("word: ‸");
    await shell.type("walnut\x15hazel\tx\x7f\r", "main.cjs\nword:\n> ‸");
    await shell.type("\x19\x10oak\r", 'got "oak"\n> ‸');
    assert.deepEqual([shell.read("word"), shell.read("history")], ["hazel", "oak\n"]);
    assert.doesNotMatch(shell.output(), /walnut|hazel/);
  });

  test("is not echoed when the output is piped", async (context) => {
    const shell = await inShell(context, ASKING, "node main.cjs | cat");
    await shell.shows("word: ‸");
    await shell.type("hazel\r", "word:\n‸");
    await shell.type("oak\r", /got "oak"/);
    assert.equal(shell.read("word"), "hazel");
    assert.doesNotMatch(shell.output(), /hazel/);
  });
});

test("a line can start with text, which one undo removes", async (context) => {
  const shell = await inShell(context, 'createEditor().readLine("> ", { text: "old oak" }).then(show);');
  await shell.shows("> old oak‸");
  await shell.type("\x1f", "\n> ‸");
  await shell.type("elm\r", /got "elm"/);
});

test("the application chooses the word breaks, and what follows a completion", async (context) => {
  const program = `echo(createEditor({
      complete: ({ word }) => ["dir/", "a=b", "elm"].filter((each) => each.startsWith(word)),
      wordBreaks: '、"',
      completionSuffix: (completion) => (completion.endsWith("/") ? "" : " "),
    }));`;
  const shell = await inShell(context, program);
  await shell.shows("> ‸");
  await shell.type("d\t", "> dir/‸");
  await shell.type("、a=\t", "> dir/、a=b ‸");
  await shell.type('\x15"d\t"e\t', '> "dir/"elm"‸');
});

test("the prompt can change in mid-read, to more rows or fewer", async (context) => {
  const program = `const editor = createEditor();
    const prompts = ["wood\\nlong> ", "# "];
    process.on("SIGUSR2", () => editor.setPrompt(prompts.shift()));
    echo(editor);`;
  const shell = await inShell(context, program);
  await shell.shows("> ‸");
  await shell.type("oak\x02", "> oa‸k");
  shell.signal("SIGUSR2");
  await shell.shows("main.cjs\nwood\nlong> oa‸k");
  shell.signal("SIGUSR2");
  await shell.shows("main.cjs\n# oa‸k");
  await shell.type("\r", 'got "oak"\n> ‸');
});

describe("a command can hand the terminal to a child", () => {
  const SCRIPT = `["-c", 'printf "child? "; read word; echo "$word" > word'], { stdio: "inherit" }`;
  for (const [how, action] of [
    ["that it blocks on", `spawnSync("sh", ${SCRIPT})`],
    ["that it awaits", `require("node:events").once(require("node:child_process").spawn("sh", ${SCRIPT}), "exit")`],
  ]) {
    test(how, async (context) => {
      const program = `const editor = createEditor({ onInterrupt() {} });
        editor.defineCommand("ask", async (line) => {
          fs.writeFileSync("word", "!");
          await line.withTerminal(() => ${action});
          line.insert(fs.readFileSync("word", "utf8").trim());
        });
        editor.bind("\\\\C-o", "ask");
        echo(editor);`;
      const shell = await inShell(context, program);
      await shell.shows("> ‸");
      await shell.type("oak \x0f", "> oak\nchild? ‸");
      assert.ok(!shell.isRaw() && !shell.emulator.isOn("bracketed paste"));
      await shell.type("elm\r", "child? elm\n> oak elm‸");
      await shell.type("\x0f", "> oak elm\nchild? ‸");
      await shell.type("\x03", "> oak elm!‸");
      await shell.type("\x01s\r", 'got "soak elm!"\n> ‸');
    });
  }

  const lateSignal = (options: string): string => `const editor = createEditor(${options});
    editor.defineCommand("ask", (line) => line.withTerminal(() => void setTimeout(() => {
      process.prependOnceListener("SIGWINCH", () => setImmediate(() => editor.print("signalled")));
      process.kill(process.pid, "SIGINT");
      process.kill(process.pid, "SIGWINCH");
    }, 20)));
    editor.bind("\\\\C-o", "ask");
    echo(editor);`;

  test("whose C-c is not taken for the program's, though Node reports it late", async (context) => {
    const shell = await inShell(context, lateSignal("{ onInterrupt() {} }"));
    await shell.shows("> ‸");
    await shell.type("oak\x0f", "signalled\n> oak‸");
    await shell.type("s\r", 'got "oaks"\n> ‸');
  });

  test("and the next C-c is the program's again", async (context) => {
    const shell = await inShell(context, lateSignal(""));
    await shell.shows("> ‸");
    await shell.type("oak\x0f", "signalled\n> oak‸");
    await shell.type("\x03", "[130]$ ‸");
  });
});

test("with onInterrupt, C-c gives up the line, however fast it is pressed", async (context) => {
  const program = `let count = 0;
    const complete = () => new Promise(() => editor.print("thinking"));
    const editor = createEditor({ onInterrupt: () => count++, complete });
    (async () => { for await (const line of editor.lines(() => count + "> ")) show(line); })();`;
  const shell = await inShell(context, program);
  await shell.shows("0> ‸");
  await shell.type("oak\x03", "0> oak^C\n1> ‸");
  await shell.type("ash\t", "thinking\n1> ash‸");
  await shell.type("\x03", "1> ash^C\n2> ‸");
  shell.signal("SIGINT");
  await shell.shows("3> ‸");
  await shell.type("\x03\x03\x03elm\r", 'got "elm"\n6> ‸');
});
