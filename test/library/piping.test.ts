// The expected bytes are those that GNU Readline 8.2 writes.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { packageRoot } from "../../harness/support/package";
import { scratch } from "../support/cli";
import { eventually, inShell } from "./shell";

const EDITOR = join(packageRoot, "dist/rlconform-editor.js");

test("between two pipes, rlconform-editor switches no mode and ends rows with LF", () => {
  const env = { TERM: "xterm", INPUTRC: join(scratch({ inputrc: "set enable-keypad on" }), "inputrc") };
  const { stdout, status } = spawnSync(process.execPath, [EDITOR], { input: "oak\n\nelm", env, encoding: "utf8" });
  assert.deepEqual([stdout, status], ["> oak\n> \n> elm\n> ", 0]);
});

test("with its keys from a pipe, it switches no mode of the terminal that it writes to", async (context) => {
  const shell = await inShell(context, "", `echo oak | node '${EDITOR}'; echo end''ed`);
  await shell.shows(/ended/);
  assert.match(shell.output(), /\r> oak\r+\n> ended/);
});

test("with its keys from a terminal it does, and still ends rows in a file with LF", async (context) => {
  const shell = await inShell(context, "", `node '${EDITOR}' > out`, { out: "" });
  const holds = (text: string) =>
    eventually(
      () => shell.read("out") === text,
      () => JSON.stringify(shell.read("out")),
    );
  await holds("\x1b[?2004h> ");
  shell.send("oak\r");
  await holds("\x1b[?2004h> oak\n\x1b[?2004l\r\x1b[?2004h> ");
});
