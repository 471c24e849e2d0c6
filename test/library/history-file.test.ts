import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { promisify } from "node:util";
import { packageRoot } from "../../harness/support/package";
import { scratch } from "../support/cli";
import { onTerminal } from "./terminal";

function open(
  contents?: string | Buffer,
  path = join(scratch(contents === undefined ? {} : { "mon café": contents }), "mon café"),
  historyFileLimit?: number,
) {
  const warnings: string[] = [];
  const terminal = onTerminal({ historyFile: path, historyFileLimit, onWarning: (text) => warnings.push(text) });
  return { ...terminal, path, warnings, history: terminal.editor.history };
}

/** A process that adds entries. `limit` is a shell command that comes first. */
function addInProcess(path: string, code: string, limit = "", historyFileLimit?: number) {
  const script = `const { history } = require("readline-conformance/editor").createEditor({ historyFile: process.argv[1], historyFileLimit: ${historyFileLimit} }); ${code}`;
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

test("the lines under one timestamp are one entry, and a timestamp may end in a blank", () => {
  const { history, path } = open("#1700000000 \noak\n\nelm\n#1700000001\n\n#1700000002\t\nash\n");
  assert.deepEqual(history.entries(), ["oak\nelm", "ash"]);
  history.add("fir\nyew");
  assert.deepEqual(open(undefined, path).history.entries(), ["oak\nelm", "ash", "fir\nyew"]);
});

test("a file that starts with a comment has no timestamps", () => {
  assert.deepEqual(open("#1 tree\noak\nelm\n").history.entries(), ["#1 tree", "oak", "elm"]);
});

describe("a limit", () => {
  const limited = (contents: string, limit: number) => open(undefined, join(scratch({ h: contents }), "h"), limit);

  test("keeps the newest entries whole, with their times", () => {
    const { history, path } = limited("#1\noak\n#2\nelm\nfir\n#3\nash\n", 3);
    history.add("yew");
    assert.match(readFileSync(path, "utf8"), /^#2\nelm\nfir\n#3\nash\n#\d+\nyew\n$/);
    assert.deepEqual(readdirSync(dirname(path)), ["h"]);
  });

  test("does not turn an entry into a timestamp", () => {
    const { history, path } = limited("oak\n#42\nelm\n", 3);
    history.add("ash");
    assert.deepEqual(open(undefined, path).history.entries(), ["#42", "elm", "ash"]);
  });

  test("keeps a link a link, and the file's permissions", () => {
    const folder = scratch({ real: "oak\n" });
    chmodSync(join(folder, "real"), 0o640);
    symlinkSync("real", join(folder, "link"));
    open(undefined, join(folder, "link"), 1).history.add("elm");
    assert.equal(readFileSync(join(folder, "real"), "utf8"), "elm\n");
    assert.ok(lstatSync(join(folder, "link")).isSymbolicLink());
    assert.equal(statSync(join(folder, "real")).mode & 0o777, 0o640);
  });

  test("that is no count is refused", () => {
    for (const limit of [-1, 1.5, NaN]) assert.throws(() => limited("", limit), /historyFileLimit must be a whole/);
  });

  test("loses none of a second process's entries", async () => {
    // The old entries outnumber the new, so only old ones may go.
    const { path } = open("old\n".repeat(1000));
    const adding = (word: string, limit?: number) =>
      addInProcess(
        path,
        `for (let i = 0; i < 300; i++) { history.add("${word} " + i); history.remove(0); }`,
        "",
        limit,
      );
    await Promise.all([adding("oak", 900), adding("elm", 900), adding("ash")]);
    const entries = open(undefined, path).history.entries();
    for (const word of ["oak", "elm", "ash"]) {
      const expected = Array.from({ length: 300 }, (_, index) => `${word} ${index}`);
      assert.deepEqual(
        entries.filter((entry) => entry.startsWith(word)),
        expected,
      );
    }
  });

  test("leaves the file whole if the process is killed in mid-change, and the next one tidies up", async () => {
    const { path } = open("oak\nelm\n");
    const dying = 'require("fs").fsyncSync = () => process.kill(process.pid, "SIGKILL"); history.add("ash")';
    await assert.rejects(addInProcess(path, dying, "", 2), { signal: "SIGKILL" });
    assert.equal(readFileSync(path, "utf8"), "oak\nelm\nash\n");
    open(undefined, path, 2).history.add("yew");
    assert.equal(readFileSync(path, "utf8"), "ash\nyew\n");
    assert.deepEqual(readdirSync(dirname(path)), ["mon café"]);
  });

  test("leaves the file whole when there is no room for the new one", async () => {
    const contents = "oak elm\n".repeat(1000);
    const { path } = open(contents);
    const { stdout } = await addInProcess(path, "history.remove(0)", "ulimit -f 1;");
    assert.match(stdout, /entries cannot be removed from the history file: file too large/);
    assert.equal(readFileSync(path, "utf8"), contents);
    assert.deepEqual(readdirSync(dirname(path)), ["mon café"]);
  });

  test("is not held up by an old lock whose holder lives", () => {
    const folder = scratch({ h: "oak\n", "h.lock": String(process.ppid) });
    utimesSync(join(folder, "h.lock"), 0, 0);
    open(undefined, join(folder, "h"), 1).history.add("elm");
    assert.equal(readFileSync(join(folder, "h"), "utf8"), "elm\n");
  });
});

describe("removing", () => {
  test("takes the right copy out of the file, and leaves what another process added", () => {
    const { history, path } = open("oak\nelm\noak\nash\n");
    open(undefined, path).history.add("yew");
    history.add("two\nlines");
    history.remove(0);
    history.remove(-1);
    assert.deepEqual(history.entries(), ["elm", "oak", "ash"]);
    assert.equal(readFileSync(path, "utf8"), "elm\noak\nash\nyew\n");
    assert.throws(() => history.remove(3), /no entry 3; its length is 3/);
  });

  test("finds an entry that has been edited, and leaves the line that shows one", async () => {
    const { editor, history, path, press, rows } = open("oak\nelm\nash\n");
    void editor.readLine("> ");
    await press("Up s Up");
    history.remove(2);
    history.remove(1);
    assert.deepEqual(await rows(), ["> elm‸"]);
    await press("Up");
    assert.deepEqual(await rows(), ["> oak‸"]);
    assert.equal(readFileSync(path, "utf8"), "oak\n");
  });

  test("everything empties the file, and searches then find nothing", async () => {
    const { editor, history, path, press } = open("oak\n".repeat(2000));
    const line = editor.readLine("> ");
    await press("M-p o RET C-a C-k");
    history.clear();
    await press("M-p RET Up C-r o RET");
    assert.deepEqual([await line, history.entries(), readFileSync(path, "utf8")], ["", [], ""]);
  });
});
