import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { packageRoot } from "../../harness/support/package";
import { scratch } from "../support/cli";
import { onTerminal } from "./terminal";

function open(
  contents?: string | Buffer,
  path = join(scratch(contents === undefined ? {} : { "mon café": contents }), "mon café"),
) {
  const warnings: string[] = [];
  const terminal = onTerminal({ historyFile: path, onWarning: (text) => warnings.push(text) });
  return { ...terminal, path, warnings, history: terminal.editor.history };
}

/** A process that adds entries. `limit` is a shell command that comes first. */
function addInProcess(path: string, code: string, limit = "") {
  const script = `const { history } = require("readline-conformance/editor").createEditor({ historyFile: process.argv[1] }); ${code}`;
  const args = ["-c", `${limit} exec "$@"`, "sh", process.execPath, "-e", script, path];
  return promisify(execFile)("sh", args, { cwd: packageRoot });
}

test("an accepted line is in the file at once, private, and there for the next editor", async () => {
  const path = join(scratch(), "new", "history");
  const first = open(undefined, path);
  const line = first.editor.readLine("> ");
  await first.send("café\r");
  await line;
  assert.equal(readFileSync(path, "utf8"), "café\n");
  assert.equal(statSync(path).mode & 0o777, 0o600);
  const second = open(undefined, path);
  void second.editor.readLine("> ");
  await second.press("Up");
  assert.deepEqual(await second.rows(), ["> café‸"]);
});

test("timestamps are passed over, and kept up", () => {
  const { history, path } = open("#1700000000\noak\n#1700000001\n#42\n");
  assert.deepEqual(history.entries(), ["oak", "#42"]);
  history.add("elm");
  assert.match(readFileSync(path, "utf8"), /\n#42\n#\d{10}\nelm\n$/);
});

test("a first entry that looks like a timestamp is not lost", () => {
  const { history, path } = open();
  for (const entry of ["#42", "oak"]) history.add(entry);
  assert.deepEqual(open(undefined, path).history.entries(), ["#42", "oak"]);
});

test("a byte-order mark, CRLF, and what a crash leaves at the end do no harm", () => {
  for (const contents of ["\ufeffoak\r\nélm\r\n", "oak\nélm", "oak\nélm\n\0\0\0"]) {
    const { history, path, warnings } = open(contents);
    history.add("ash");
    assert.deepEqual([open(undefined, path).history.entries(), warnings], [["oak", "élm", "ash"], []]);
  }
});

test("UTF-16 is read but not written to, and another encoding is named", () => {
  const wide = Buffer.from("\ufeffélm\n", "utf16le");
  const { history, path, warnings } = open(wide);
  history.add("ash");
  assert.deepEqual(history.entries(), ["élm", "ash"]);
  assert.deepEqual(readFileSync(path), wide);
  assert.match(warnings.join(), /not being saved: the file is UTF-16/);
  assert.match(open(Buffer.from("élm\n", "latin1")).warnings.join(), /not UTF-8/);
});

test("a file that cannot be used costs one warning, and no line", () => {
  const { history, warnings } = open(undefined, join(scratch({ file: "" }), "file", "history"));
  for (const entry of ["oak", "elm"]) history.add(entry);
  assert.deepEqual(history.entries(), ["oak", "elm"]);
  assert.equal(warnings.filter((text) => /history: the history is not being saved: \w/.test(text)).length, 1);
});

test("two processes lose nothing of each other's", async () => {
  const { path } = open();
  const adding = (word: string) => addInProcess(path, `for (let i = 0; i < 2000; i++) history.add("${word} " + i)`);
  await Promise.all([adding("oak"), adding("elm")]);
  const entries = open(undefined, path).history.entries();
  for (const word of ["oak", "elm"]) {
    const expected = Array.from({ length: 2000 }, (_, index) => `${word} ${index}`);
    assert.deepEqual(
      entries.filter((entry) => entry.startsWith(word)),
      expected,
    );
  }
});

test("an entry that does not fit leaves the file as it was", async () => {
  const { path } = open("oak\n");
  const { stdout } = await addInProcess(path, 'history.add("elm ".repeat(1000))', "ulimit -f 1;");
  assert.match(stdout, /no room for the file to grow/);
  assert.equal(readFileSync(path, "utf8"), "oak\n");
});
