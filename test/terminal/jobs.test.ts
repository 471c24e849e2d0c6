import assert from "node:assert/strict";
import { describe, test, type TestContext } from "node:test";
import type { Launch } from "../../harness/process/launch";
import { drawScreen } from "../../harness/screen/screen";
import { timingSchema } from "../../harness/targets/schema";
import { Terminal } from "../../harness/terminal/terminal";
import { onLinux } from "../support/fakes";

const SUSPEND = Buffer.from("\x1a");
/** Says when it is continued, and repeats each line. */
const LISTENER = `$| = 1; $SIG{CONT} = sub { print "continued\\n" }; print "got $_" while <STDIN>`;

async function start(context: TestContext, command: string[], options: Partial<Launch> = {}, timing = {}) {
  const launch = { command, environment: { PATH: process.env.PATH }, folder: "/", specialKeys: {} };
  const size = { columns: 200, rows: 24 };
  const terminal = new Terminal({ ...launch, size, ...options }, timingSchema.parse(timing));
  context.after(() => terminal.close());
  await terminal.settle();
  return terminal;
}

const rowsOf = (terminal: Terminal) => drawScreen(terminal.emulator.screen(), false);
const perl = (program: string) => ["/usr/bin/perl", "-e", program];
const shell = (script: string) => ["/bin/sh", "-c", script];

describe("a foreground job", onLinux, () => {
  test("is stopped by C-z and continued at once", async (context) => {
    const terminal = await start(context, perl(LISTENER), { onStop: "resume", hasNoEcho: true });
    await terminal.send(SUSPEND);
    assert.deepEqual([terminal.isStopped, rowsOf(terminal)], [false, ["continued"]]);
  });

  test("can be held stopped, which is no hang, and reads what was typed once it is resumed", async (context) => {
    const terminal = await start(context, perl(LISTENER), { onStop: "hold", hasNoEcho: true });
    await terminal.send(SUSPEND);
    await terminal.send(Buffer.from("oak\r"));
    assert.deepEqual([terminal.isStopped, rowsOf(terminal)], [true, []]);
    await terminal.resume();
    assert.deepEqual([terminal.isStopped, rowsOf(terminal)], [false, ["continued", "got oak"]]);
    await terminal.signal("SIGSTOP");
    assert.equal(terminal.isStopped, true);
  });

  test("ends with its own status or signal", async (context) => {
    const exiting = await start(context, shell("exit 130"), { onStop: "resume" });
    assert.deepEqual(exiting.exit, { kind: "exit", status: 130 });
    const killed = await start(context, perl(LISTENER), { onStop: "resume" });
    await killed.signal("SIGTERM");
    assert.equal(killed.exit?.signal, "SIGTERM");
  });

  test("starts with the signals and variables that any program gets", async (context) => {
    const command = shell("grep -E '^Sig(Blk|Ign)' /proc/self/status; env | grep -v RLCONFORM_TERMINAL | sort");
    const [job, alone] = [await start(context, command, { onStop: "resume" }), await start(context, command)];
    assert.match(rowsOf(job)[0], /^SigBlk/);
    assert.deepEqual(rowsOf(job), rowsOf(alone));
  });
});

describe("a terminal", onLinux, () => {
  test("can start with no echo, flow control and no size", async (context) => {
    const options = { hasNoEcho: true, hasFlowControl: true, hasZeroSize: true };
    const terminal = await start(context, shell("stty size; read line; echo got $line; read line"), options);
    await terminal.press(["\x13", "o", "\r"].map((key) => Buffer.from(key)));
    assert.deepEqual(rowsOf(terminal), ["0 0"]);
    await terminal.send(Buffer.from("\x11"));
    assert.deepEqual(rowsOf(terminal), ["0 0", "got o"]);
  });

  test("processes the application's output as the program has set it to", async (context) => {
    const [cooked, raw] = [await start(context, shell("read a")), await start(context, shell("stty -opost; read a"))];
    for (const terminal of [cooked, raw]) await terminal.print(Buffer.from("oak\nelm"));
    assert.deepEqual([cooked, raw].map(rowsOf), [
      ["oak", "elm"],
      ["oak", "   elm"],
    ]);
  });

  test("takes unread keys for a hang, unless the application is meant to be busy", async (context) => {
    const terminal = await start(context, shell("stty raw; sleep 600"), {}, { hangMs: 200 });
    terminal.isBusy = true;
    await terminal.send(Buffer.from("o"));
    terminal.isBusy = false;
    await assert.rejects(terminal.send(Buffer.from("a")), /stopped reading keys/);
  });

  test("falls back on a quiet period when the reader is out of sight, and says so", async (context) => {
    // The reader's parent exits, so it is no descendant of the command.
    const hidden = shell("stty raw -echo; exec 3<&0; (cat <&3 &); sleep 600");
    const terminal = await start(context, hidden, {}, { hangMs: 200, quietMs: 200 });
    assert.equal(terminal.hasFallenBack, false);
    await terminal.press([Buffer.from("o"), Buffer.from("a")]);
    assert.deepEqual([terminal.hasFallenBack, rowsOf(terminal)], [true, ["oa"]]);
  });

  test("waits for every thread of a program", async (context) => {
    const worker = `require("node:worker_threads").parentPort.on("message", () => {
      for (const end = Date.now() + 30; Date.now() < end; );
      require("node:fs").writeSync(1, "x");
    })`;
    const program = `const worker = new (require("node:worker_threads").Worker)(${JSON.stringify(worker)}, { eval: true });
      process.stdin.setRawMode(true).on("data", () => worker.postMessage(0));`;
    const terminal = await start(context, [process.execPath, "-e", program]);
    for (let count = 1; count <= 5; count++) {
      await terminal.send(Buffer.from("o"));
      assert.deepEqual(rowsOf(terminal), ["x".repeat(count)]);
    }
  });
});
