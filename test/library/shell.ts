// Programs that use the library, run from an interactive Bash on a real pseudo-terminal.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import type { TestContext } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { spawn } from "node-pty";
import { Emulator } from "../../harness/screen/emulator";
import { drawScreen } from "../../harness/screen/screen";
import { packageRoot } from "../../harness/support/package";
import { scratch } from "../support/cli";

const SIZE = { columns: 60, rows: 30 };
/** Only a failing test waits this long. */
const PATIENCE_MS = 60_000;

/** What every program starts with. `echo` reads lines and shows each as it was returned. */
const PRELUDE = `const { createEditor } = require("readline-conformance/editor");
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
fs.writeFileSync("pid", String(process.pid));
const show = (value) => console.log("got " + JSON.stringify(value));
async function echo(editor = createEditor()) {
  for await (const line of editor.lines("> ")) show(line);
}
`;

export async function eventually(holds: () => boolean, describe: () => string): Promise<void> {
  for (const deadline = performance.now() + PATIENCE_MS; !holds(); await sleep(10)) {
    assert.ok(performance.now() < deadline, describe());
  }
}

/** Starts Bash, and in it `command`. The program is in `main.cjs`. */
export async function inShell(context: TestContext, program: string, command = "node main.cjs", files = {}) {
  const folder = scratch({ "main.cjs": PRELUDE + program, ...files });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(packageRoot, join(folder, "node_modules/readline-conformance"));
  symlinkSync(join(packageRoot, "node_modules/signal-exit"), join(folder, "node_modules/signal-exit"));
  const path = `${dirname(process.execPath)}:${process.env.PATH}`;
  const env = { PATH: path, HOME: folder, TERM: "xterm", LANG: "C.UTF-8", PS1: "[$?]$ ", INPUTRC: "/dev/null" };
  const pty = spawn("bash", ["--norc", "--noprofile"], { cwd: folder, env, cols: SIZE.columns, rows: SIZE.rows });
  const { ptsName, destroy } = pty as typeof pty & { ptsName: string; destroy(): void };
  const emulator = new Emulator(SIZE, () => undefined);
  let output = "";
  pty.onData((text) => {
    output += text;
    void emulator.write(text);
  });
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  const screen = () => drawScreen(emulator.screen()).join("\n");
  const shell = {
    folder,
    read,
    emulator,
    screen,
    output: () => output,
    send: (keys: string) => pty.write(keys),
    resize: (columns: number) => {
      emulator.resize({ ...SIZE, columns });
      pty.resize(columns, SIZE.rows);
    },
    /** Waits until the screen ends with this text, or matches. */
    shows: (expected: string | RegExp) =>
      eventually(
        () => (typeof expected === "string" ? screen().endsWith(expected) : expected.test(screen())),
        () => `expected ${String(expected)}, but the screen is:\n${screen()}`,
      ),
    async type(keys: string, expected: string | RegExp) {
      shell.send(keys);
      await shell.shows(expected);
    },
    isRaw: () => /-icanon/.test(execFileSync("stty", ["-a", "-F", ptsName], { encoding: "utf8" })),
    signal: (name: NodeJS.Signals) => process.kill(Number(read("pid")), name),
    closeTerminal: () => destroy.call(pty),
  };
  context.after(shell.closeTerminal);
  await shell.shows("[0]$ ‸");
  await shell.type("ulimit -c 0\r", "-c 0\n[0]$ ‸");
  shell.send(`${command}\r`);
  return shell;
}
