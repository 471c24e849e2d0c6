// Lines that are pasted need no waiting, and so leave the event loop no turn unless the editor gives it one.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { describe, test, type TestContext } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { spawn } from "node-pty";
import { packageRoot } from "../../harness/support/package";
import { createEditor } from "../../reference";
import { scratch } from "../support/cli";
import { eventually, inShell } from "./shell";

/** SIGNAL_TRIES and PASTED_LINES make a longer trial. */
const TRIES = Number(process.env.SIGNAL_TRIES ?? 12);
const LINES = Number(process.env.PASTED_LINES ?? 6000);
const LIBRARY = join(packageRoot, "dist/reference");

const pasteOf = (count: number) => Array.from({ length: count }, (_, index) => `oak ${index}\r`).join("");

/** Runs a program with an `editor` on a terminal of its own, and returns at its first prompt. */
async function start(context: TestContext, program: string, options = "") {
  const prelude = `const editor = require(${JSON.stringify(LIBRARY)}).createEditor({ initFile: false, ${options} });`;
  const cwd = scratch({ "main.cjs": `${prelude} const fs = require("node:fs"); (async () => { ${program} })();` });
  const pty = spawn(process.execPath, ["--expose-gc", "main.cjs"], { cwd, env: { TERM: "xterm", LANG: "C.UTF-8" } });
  let output = "";
  let ending: { exitCode: number; signal?: number } | undefined;
  pty.onData((text) => (output += text));
  pty.onExit((exit) => (ending = exit));
  context.after(() => ending || pty.kill("SIGKILL"));
  const describe = () => `the output ends: ${JSON.stringify(output.slice(-200))}`;
  const shows = (text: string) => eventually(() => output.includes(text), describe);
  await shows("> ");
  return {
    pty,
    shows,
    output: () => output,
    read: (name: string) => readFileSync(join(cwd, name), "utf8"),
    ended: () => eventually(() => ending !== undefined, describe).then(() => ending),
  };
}

const LOOP = 'for await (const line of editor.lines("> ")) editor.print(line.toUpperCase());';

test("a signal at any moment of a paste ends the program", async (context) => {
  const signals = fc.constantFrom("SIGTERM", "SIGINT", "SIGHUP");
  for (const [signal, ms] of fc.sample(fc.tuple(signals, fc.nat(40)), { seed: 1, numRuns: TRIES, unbiased: true })) {
    const program = await start(context, LOOP);
    program.pty.write(pasteOf(200));
    await sleep(ms);
    program.pty.kill(signal);
    assert.equal((await program.ended())?.signal, constants.signals[signal]);
    assert.ok(program.output().lastIndexOf("\x1b[?2004l") > program.output().lastIndexOf("\x1b[?2004h"));
  }
});

describe("SIGTERM is not lost", () => {
  const KILL = 'process.kill(process.pid, "SIGTERM");';
  const accepting = (body: string) => `editor.defineCommand("accept-line", (line) => { ${body} });`;
  for (const [name, program, keys] of [
    ["in a command that accepts the line", accepting(`${KILL} line.accept();`) + LOOP, "oak\r"],
    ["in a command that goes on to lend the terminal", accepting(`${KILL} line.withTerminal(() => 0);`) + LOOP, "\r"],
    ["in a command that closes the editor", accepting(`${KILL} editor.close();`) + LOOP, "oak\r"],
    ["in a command that throws", accepting(`${KILL} throw 0;`) + 'await editor.readLine("> ").catch(() => 0);', "\r"],
    [
      "while the program works on the last line of a paste",
      `await editor.readLine("> "); await editor.readLine(); ${KILL}`,
      "a\rb\r",
    ],
  ]) {
    test(name, async (context) => {
      const { pty, ended } = await start(context, program);
      pty.write(keys);
      assert.equal((await ended())?.signal, constants.signals.SIGTERM);
    });
  }
});

test("SIGINT in a command that accepts the line reaches onInterrupt", async (context) => {
  const command =
    'editor.defineCommand("accept-line", (line) => { process.kill(process.pid, "SIGINT"); line.accept(); });';
  const program = await start(context, command + LOOP, 'onInterrupt: () => editor.print("interrupted")');
  program.pty.write("oak\r");
  await program.shows("interrupted");
  assert.doesNotMatch(program.output(), /OAK/);
});

test("C-c still ends a program that is stuck on a typed line", async (context) => {
  const shell = await inShell(context, 'createEditor().readLine("> ").then(() => { show("busy"); for (;;); });');
  await shell.shows("> ‸");
  await shell.type("oak\r", 'got "busy"\n‸');
  await shell.type("\x03", "[130]$ ‸");
});

test("a read can follow at once on one that is given up", async (context) => {
  const program = `const stop = new AbortController();
    editor.readLine("> ", { signal: stop.signal }).catch(() => undefined);
    stop.abort();
    await new Promise(setImmediate);
    editor.print((await editor.readLine("again> ")).toUpperCase());`;
  const { pty, shows } = await start(context, program);
  await shows("again> ");
  pty.write("oak\r");
  await shows("OAK");
});

test("through a long paste timers run, memory stays level and every line arrives", async (context) => {
  const program = `editor.set("history-size", 1000);
    let count = 0, sinceTick = 0, longestRun = 0;
    const heaps = [];
    const timer = setInterval(() => (sinceTick = 0), 10);
    for await (const line of editor.lines("> ")) {
      if (line !== "oak " + count++) throw new Error("got " + line);
      longestRun = Math.max(longestRun, ++sinceTick);
      if (count === 2000 || count === ${LINES}) { gc(); heaps.push(process.memoryUsage().heapUsed); }
      if (count === ${LINES}) break;
    }
    clearInterval(timer);
    fs.writeFileSync("figures", JSON.stringify({ longestRun, growth: (heaps[1] - heaps[0]) / (count - 2000) }));`;
  const { pty, ended, read, shows } = await start(context, program);
  pty.write(pasteOf(LINES));
  // Each wait has its own patience.
  for (let count = 1000; count < LINES; count += 1000) await shows(`> oak ${count}\r`);
  assert.equal((await ended())?.exitCode, 0);
  const { longestRun, growth } = JSON.parse(read("figures"));
  context.diagnostic(`at most ${longestRun} lines between two ticks; the heap grew ${Math.round(growth)} bytes a line`);
  assert.ok(longestRun < 1000 && growth < 500);
});

for (const terminal of [true, false]) {
  describe(`on other streams, ${terminal ? "with" : "without"} editing`, () => {
    const open = () => {
      const input = new PassThrough();
      const output = new Writable({ write: (_chunk, _encoding, done) => done() });
      input.write(pasteOf(20_000).replaceAll("\r", "\n"));
      return { input, editor: createEditor({ input, output, terminal, initFile: false }) };
    };

    test("timers run before the lines that are waiting have all been read", async () => {
      const { editor } = open();
      let count = 0;
      setTimeout(() => editor.close(), 0);
      for await (const line of editor.lines()) assert.equal(line, `oak ${count++}`);
      assert.ok(count < 20_000);
    });

    test("an error of the stream between two such lines fails a read, not the process", async () => {
      const { input, editor } = open();
      setTimeout(() => input.destroy(new Error("reset")), 0);
      await assert.rejects(async () => {
        for await (const line of editor.lines()) assert.match(line, /^oak \d+$/);
      }, /reset/);
    });
  });
}
