import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { Driver } from "../../harness/driver/driver";
import { preflight } from "../../harness/driver/preflight";
import { END_OF_INPUT } from "../../harness/process/ending";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import type { Subject } from "../../harness/targets/subject";
import { press, type Action } from "../../steps/data/action";
import { setupWith } from "../../steps/data/setup";
import { scratch } from "../support/cli";
import { eventually, fakeTarget, onLinux, processesWith } from "../support/fakes";

/** Each has hosts of its own, since its environment is unlike any other's. */
function warmSubject(fault = "", fields = {}): Subject {
  const command = [process.execPath, join(__dirname, "../support/fake-warm-host.cjs")];
  const environment = { FAULT: fault, MARK: randomUUID() };
  const lacks = ["history", "accepted-lines"];
  const folder = scratch({ "target.json": fakeTarget({ command, environment, lacks, warm: true, ...fields }) });
  return { target: prepare(findDefinition(folder)), edition: "8.2" };
}

async function play(subject: Subject, actions: Action[], setup = {}, beforeClose = async () => {}) {
  const driver = new Driver(subject, setupWith(setup), actions);
  try {
    await driver.start();
    await driver.perform(...actions);
    await beforeClose();
    return { ...driver.observe(), mayBlameWarmHost: driver.mayBlameWarmHost };
  } finally {
    await driver.close();
  }
}

const enter = (text: string): Action[] => [{ kind: "type", text }, press("RET")];

/** The process that runs a scenario's editor. */
async function pidFor(subject: Subject, setup = {}, before: Action[] = []): Promise<number> {
  const { rows, end } = await play(subject, [...before, ...enter("pid")], setup);
  assert.equal(end, undefined);
  assert.match(rows.at(-2), /^\d+$/);
  return Number(rows.at(-2));
}

describe("a warm host", onLinux, () => {
  test("serves one scenario after another, also after the end of input, and leaks no descriptor", async () => {
    const subject = warmSubject();
    const pid = await pidFor(subject);
    const open = () => [process.pid, pid].map((each) => readdirSync(`/proc/${each}/fd`).length);
    assert.deepEqual((await play(subject, [press("C-d")])).end, END_OF_INPUT);
    const before = open();
    for (let round = 0; round < 5; round++) assert.equal(await pidFor(subject), pid);
    assert.deepEqual(open(), before);
  });

  test("is not shared by scenarios that run at once", async () => {
    const subject = warmSubject();
    const three = async () => new Set(await Promise.all([0, 1, 2].map(() => pidFor(subject))));
    const pids = await three();
    assert.equal(pids.size, 3);
    assert.deepEqual(await three(), pids);
  });

  test("is passed over where the start of a process matters", async () => {
    const subject = warmSubject();
    const pid = await pidFor(subject);
    assert.notEqual(await pidFor(subject, { environment: { LANG: "C" } }), pid);
    assert.notEqual(await pidFor(subject, { specialKeys: { erase: 0x23 } }), pid);
    assert.notEqual(await pidFor(subject, {}, [{ kind: "signal", signal: "SIGCONT" }]), pid);
    assert.equal(await pidFor(subject, { environment: { LS_COLORS: "di=31" } }), pid);
  });

  test("can say that it reads no variable as it starts", async () => {
    const subject = warmSubject("", { warm: { readsAtStart: [] } });
    assert.equal(await pidFor(subject, { environment: { LANG: "C" } }), await pidFor(subject));
  });

  test("can say that it takes any settings, and is told when they are unusual", async () => {
    const subject = warmSubject("", { warm: { takesAnySettings: true } });
    const unusual = { specialKeys: { erase: 0x23 } };
    assert.equal(await pidFor(subject, unusual), await pidFor(subject));
    assert.equal((await play(subject, enter("settings"), unusual)).rows.at(-2), "unusual");
    assert.equal((await play(subject, enter("settings"))).rows.at(-2), "usual");
  });

  for (const [line, end] of [
    ["crash", { kind: "exit", status: 3 }],
    ["spin", { kind: "hang", symptom: "busy" }],
    ["linger", undefined],
  ] as const) {
    test(`is replaced after a ${line}`, async () => {
      const subject = warmSubject("", { timing: { hangMs: 400 } });
      const pid = await pidFor(subject);
      const seen = await play(subject, enter(line));
      assert.deepEqual(seen.end, end);
      assert.equal(seen.mayBlameWarmHost, line !== "linger");
      assert.notEqual(await pidFor(subject), pid);
      assert.throws(() => process.kill(pid, 0), /ESRCH/);
    });
  }

  test("gets the interrupt key until that has killed one, and is then spared it", async () => {
    const subject = warmSubject();
    const pid = await pidFor(subject);
    assert.deepEqual((await play(subject, [press("C-c")])).end, END_OF_INPUT);
    assert.equal(await pidFor(subject), pid);
    await play(subject, [...enter("mortal"), press("C-c")]);
    const successor = await pidFor(subject);
    assert.notEqual(successor, pid);
    assert.deepEqual((await play(subject, [...enter("mortal"), press("C-c")])).end, {
      kind: "crash",
      signal: "SIGINT",
    });
    assert.equal(await pidFor(subject), successor);
  });

  for (const [line, what] of [
    ["daemon", "the processes that a scenario starts"],
    ["unmarked", "a daemon that shows no environment, as before and during an exec"],
  ]) {
    test(`outlives ${what}`, async () => {
      const subject = warmSubject();
      const daemons = () => processesWith(subject.target.environment.MARK).filter((each) => each.includes("sleep"));
      const pid = await pidFor(subject);
      await play(subject, enter(line), {}, async () => {
        // Settling does not wait for a process that has left the terminal.
        await eventually(() => daemons().length === 2);
        assert.equal(daemons().length, 2);
      });
      await eventually(() => daemons().length === 0);
      assert.deepEqual(daemons(), []);
      assert.equal(await pidFor(subject), pid);
    });
  }

  for (const [fault, warning] of [
    ["leaks", /leaks state/],
    ["refuses", /did not make its first terminal its own[^]*no warm start today/],
    ["opens-nothing", /did not make its first terminal its own/],
  ] as const) {
    test(`that ${fault} gives way to new processes, with one warning`, async (context) => {
      const error = context.mock.method(console, "error", () => undefined);
      const subject = warmSubject(fault);
      await preflight(subject);
      assert.notEqual(await pidFor(subject), await pidFor(subject));
      assert.equal(error.mock.callCount(), 1);
      assert.match(error.mock.calls[0].arguments[0], warning);
    });
  }
});
