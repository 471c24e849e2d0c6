import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { eventually, inShell } from "./shell";

const SIGNAL_EXIT = 'require("signal-exit").onExit((_, signal) => { fs.writeFileSync("ending", String(signal)); });';
/** Bash mends the settings of a job that a signal ends, so a shell between the two looks at them. */
const WATCHED = `sh -c 'trap : INT QUIT; node main.cjs; echo " status $?"; stty -a | grep -o -e "-*icanon"'`;

for (const [company, prelude] of [
  ["alone", ""],
  ["beside signal-exit", SIGNAL_EXIT],
]) {
  describe(`a read ${company} ends with the terminal restored`, () => {
    for (const [cause, signal, status] of [
      ["\x03", "SIGINT", 130],
      ["\x1c", "SIGQUIT", 131],
      ["", "SIGTERM", 143],
      ["", "SIGHUP", 129],
    ] as const) {
      test(`by ${signal} from ${cause ? "a key" : "outside"}`, async (context) => {
        const shell = await inShell(context, `${prelude} echo();`, WATCHED);
        await shell.shows("> ‸");
        if (cause) shell.send(cause);
        else shell.signal(signal);
        await shell.shows(`status ${status}\nicanon\n[0]$ ‸`);
        assert.match(shell.output(), /\?2004l[^\x1b]* status \d/);
        if (prelude) assert.equal(shell.read("ending"), signal);
      });
    }
  });
}

test("editing goes on after a signal that the program handles", async (context) => {
  const program = 'const editor = createEditor(); process.on("SIGINT", () => editor.print("caught")); echo(editor);';
  const shell = await inShell(context, program);
  await shell.shows("> ‸");
  await shell.type("oak\x03", "main.cjs\ncaught\n> oak‸");
  shell.signal("SIGINT");
  await shell.shows("main.cjs\ncaught\ncaught\n> oak‸");
  await eventually(shell.isRaw, () => "the terminal is in line mode");
  await shell.type("\x01s\r", 'got "soak"\n> ‸');
});

describe("a stopped job has its line back after fg", () => {
  const PASSING_ON = "echo(createEditor({ onSignal: (signal) => process.kill(0, signal) }));";
  for (const [name, program, stop, command] of [
    ["after C-z", "echo();", undefined],
    ["after C-z with onSignal", PASSING_ON, undefined],
    ["after C-z, under a script", PASSING_ON, undefined, "sh -c 'node main.cjs; true'"],
    ["after SIGTSTP from outside", "echo();", "SIGTSTP"],
    ["after SIGSTOP", "echo();", "SIGSTOP"],
  ] as const) {
    test(name, async (context) => {
      const shell = await inShell(context, program, command);
      await shell.shows("> ‸");
      await shell.type("oak", "> oak‸");
      if (stop) shell.signal(stop);
      else shell.send("\x1a");
      await shell.shows(/Stopped.*\n\[\d+\]\$ ‸$/);
      if (stop !== "SIGSTOP") assert.match(shell.output(), /oak.*\?2004l[^]*Stopped/);
      await shell.type("fg\r", /fg\n.*main.*\n> oak‸$/);
      assert.ok(shell.emulator.isOn("bracketed paste"));
      await shell.type("\x01s", "\n> s‸oak");
      await shell.type("\r", 'got "soak"\n> ‸');
    });
  }
});

test("a stopped job can be killed, and one that goes on learns of a new size", async (context) => {
  const shell = await inShell(context, "echo();");
  await shell.shows("> ‸");
  await shell.type("oak elm ash yew fir birch\x1a", /Stopped.*\n\[\d+\]\$ ‸$/);
  shell.resize(20);
  await shell.type("fg\r", "yew fi\nr birch‸");
  await shell.type("\x01", "\n> ‸oak elm ash yew fi\nr birch");
  await shell.type("\x1a", /\[148\]\$ ‸/);
  await shell.type("kill %1; while kill -0 %1 2>&-; do sleep 0.1; done; echo go''ne\r", /gone/);
});

test("process.exit in mid-read leaves the line above the shell's prompt", async (context) => {
  const shell = await inShell(context, 'process.on("SIGUSR2", () => process.exit(3)); echo();');
  await shell.shows("> ‸");
  await shell.type("oak elm\x01", "> ‸oak elm");
  shell.signal("SIGUSR2");
  await shell.shows("\n> oak elm\n[3]$ ‸");
});

describe("when the terminal is closed in mid-read, the line is not accepted and the program", () => {
  const READING = 'createEditor().readLine("> ").then((line) => fs.writeFileSync("line", String(line)));';
  const command = `sh -c 'trap : HUP; node main.cjs 2> errors; echo $? > part; mv part status'`;
  for (const [name, prelude, status] of [
    ["dies of SIGHUP", "", 129],
    ["dies of SIGHUP beside signal-exit", SIGNAL_EXIT, 129],
    ["gets the end of input if it handles SIGHUP", 'process.on("SIGHUP", () => {});', 0],
  ] as const) {
    test(name, async (context) => {
      const shell = await inShell(context, prelude + READING, command);
      const has = (file: string) => existsSync(join(shell.folder, file));
      await shell.shows("> ‸");
      await shell.type("oak", "> oak‸");
      shell.closeTerminal();
      await eventually(
        () => has("status"),
        () => "the program is still running",
      );
      assert.equal(shell.read("errors").replace("Hangup\n", ""), "");
      assert.deepEqual(
        [shell.read("status"), has("line") && shell.read("line")],
        [`${status}\n`, !status && "undefined"],
      );
    });
  }
});
