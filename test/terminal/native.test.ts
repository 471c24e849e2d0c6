import assert from "node:assert/strict";
import { closeSync, openSync, readFileSync, writeSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { describe, test } from "node:test";
import { addon } from "../../harness/process/addon";
import { closeTerminal, openTerminal } from "../../harness/process/launch";
import { placement, Placement } from "../../harness/process/placement";
import { PORTABLE_READER } from "../../harness/process/reader";
import { timingSchema } from "../../harness/targets/schema";
import { Terminal } from "../../harness/terminal/terminal";
import { scratch } from "../support/cli";
import { onLinux } from "../support/fakes";

const launch = { command: [], environment: {}, folder: "/", size: { columns: 20, rows: 4 }, specialKeys: {} };

for (const [name, load] of Object.entries({ native: addon, portable: () => PORTABLE_READER })) {
  describe(`the ${name} reader`, onLinux, () => {
    test("takes what a terminal has, and finds nothing in one that is empty or hung up", () => {
      const { master, slave } = openTerminal(launch);
      const buffer = Buffer.alloc(4);
      const take = () => buffer.toString("latin1", 0, load().readWaiting(master, buffer));
      assert.equal(take(), "");
      writeSync(slave, "walnut");
      assert.deepEqual([take(), take(), take()], ["waln", "ut", ""]);
      closeTerminal(slave);
      assert.equal(take(), "");
      closeTerminal(master);
      assert.throws(take, /bad file descriptor/i);
    });

    test("reads a file from its start each time, a character for each byte", () => {
      const file = openSync(join(scratch({ trees: "é oak" }), "trees"), "r");
      const read = (length: number) => load().readFromStart(file, Buffer.alloc(length));
      assert.deepEqual([read(4), read(40)], ["\xc3\xa9 o", "\xc3\xa9 oak"]);
      closeSync(file);
      assert.throws(() => read(4), /bad file descriptor/i);
    });
  });
}

describe("editors are kept to half of the cores", () => {
  test("only while they use less processor time than the harness", () => {
    let harnessMs = 0;
    const weighed = new Placement(() => harnessMs);
    const isConfinedAfter = (count: number, editorMs: number) => {
      for (let round = 0; round < count; round++) {
        harnessMs += 2;
        weighed.weigh(editorMs);
      }
      return weighed.confinesEditors;
    };
    assert.equal(isConfinedAfter(1, 1), false);
    assert.equal(isConfinedAfter(40, 1), true);
    assert.equal(isConfinedAfter(40, 2.1), false);
    assert.equal(isConfinedAfter(40, 1.9), true);
  });

  const withCores = { skip: onLinux.skip || (availableParallelism() < 2 && "needs two cores") };

  test("and then get all of them back", withCores, async () => {
    const folder = scratch();
    const coresWhen = async (isConfined: boolean) => {
      placement.confinesEditors = isConfined;
      const terminal = new Terminal(
        { ...launch, folder, command: ["/bin/sh", "-c", "nproc >count"] },
        timingSchema.parse({}),
      );
      do await terminal.settle();
      while (!terminal.exit);
      await terminal.close();
      return Number(readFileSync(join(folder, "count"), "utf8"));
    };
    const all = await coresWhen(false);
    assert.equal(await coresWhen(true), Math.ceil(all / 2));
    assert.equal(await coresWhen(false), all);
  });
});
