import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { resultsIn, rlconform, scratch, startRlconform } from "../support/cli";
import { eventually, FAKE_HOST, fakeTarget, feature, onLinux, processesWith } from "../support/fakes";

const FAILS = ['I type "a"', 'the line is "b‸"'];
const RUN = ["run", "t.feature", "--target", "fake.json", "--out", "out", "--jobs", "1"];

/** A run that has one failure behind it, and waits in a scenario whose editor has started two lasting processes. */
async function stuckRun(context) {
  const temporary = scratch();
  const cwd = scratch({
    "fake.json": fakeTarget({ command: [...FAKE_HOST, temporary] }),
    "t.feature": feature({ fails: FAILS, waits: ['I press "C-n"', "I wait 60000 ms", ...FAILS] }),
  });
  const options = { cwd, env: { TMPDIR: temporary } };
  const run = startRlconform(RUN, options);
  context.after(() => run.child.kill());
  await eventually(() => processesWith(temporary).filter((command) => command.includes("trap")).length >= 2);
  const assertNothingIsLeft = async () => {
    assert.deepEqual(readdirSync(temporary), []);
    await eventually(() => processesWith(temporary).length === 0);
    assert.deepEqual(processesWith(temporary), []);
    assert.deepEqual(
      readdirSync(join(cwd, "out/fake")).filter((name) => name.startsWith(".")),
      [],
    );
  };
  return { ...run, cwd, temporary, options, assertNothingIsLeft };
}

test("a second run into the same folder is refused, and SIGQUIT ends the first cleanly", onLinux, async (context) => {
  const { child, ended, cwd, temporary, options, assertNothingIsLeft } = await stuckRun(context);
  const folders = readdirSync(temporary);
  const second = await rlconform([...RUN, "--name", "fails", "--traces", "none"], options);
  assert.equal(second.status, 2);
  assert.match(second.stderr, new RegExp(`another run \\(process ${child.pid}\\) is writing to out.fake; wait`));
  assert.deepEqual(readdirSync(temporary), folders, "a living run's folders are left alone");

  child.kill("SIGQUIT");
  assert.equal((await ended).status, 2);
  const { complete, scenarios } = resultsIn(join(cwd, "out"), "fake");
  assert.equal(complete, false);
  assert.ok(existsSync(join(cwd, "out/fake", scenarios[0].trace)));
  await assertNothingIsLeft();
});

test("a later run clears what a killed one left", onLinux, async (context) => {
  const { child, ended, temporary, options, assertNothingIsLeft } = await stuckRun(context);
  child.kill("SIGKILL");
  await ended;
  assert.notDeepEqual(readdirSync(temporary), []);
  assert.equal((await rlconform([...RUN, "--name", "fails"], options)).status, 1);
  await assertNothingIsLeft();
});

test("a lock from another machine holds only while it is fresh", async () => {
  const lock = "out/fake/.rlconform-000000001.lock";
  const cwd = scratch({ "fake.json": fakeTarget(), "t.feature": feature({ fails: FAILS }), [lock]: "" });
  assert.match((await rlconform(RUN, { cwd })).stderr, /another run \(on another machine\)/);
  utimesSync(join(cwd, lock), 0, 0);
  assert.equal((await rlconform(RUN, { cwd })).status, 1);
});

test("on a full disk the traces give way to the results, and no report is named that was not made", async () => {
  const cwd = scratch({ "fake.json": fakeTarget(), "t.feature": feature({ one: FAILS, two: FAILS }) });
  const results = join(cwd, "out/fake/results.json");
  const runWithRoom = (bytes: number) => {
    const env = { NODE_OPTIONS: `--require "${join(__dirname, "full-disk.cjs")}"`, DISK_BYTES: String(bytes) };
    return rlconform(RUN, { cwd, env });
  };
  await rlconform(
    RUN.map((word) => (word === "out" ? "roomy" : word)),
    { cwd },
  );
  const sizeOfResults = statSync(join(cwd, "roomy/fake/results.json")).size;

  const tight = await runWithRoom(sizeOfResults + 10);
  assert.equal(tight.status, 1, tight.stderr);
  assert.match(tight.stderr, /the disk is full, so the traces in .* are not kept[^]*index\.html was not made/);
  assert.doesNotMatch(tight.stdout, /Report:/);
  const kept = resultsIn(join(cwd, "out"), "fake").scenarios.map(({ outcome, trace }) => [outcome, trace]);
  assert.deepEqual(kept, [
    ["failed", undefined],
    ["failed", undefined],
  ]);

  writeFileSync(results, "earlier");
  const none = await runWithRoom(10);
  assert.equal(none.status, 2);
  assert.match(none.stderr, /cannot write out.fake.results\.json: the disk is full/);
  assert.doesNotMatch(none.stdout, /Report:|Results:/);
  assert.equal(readFileSync(results, "utf8"), "earlier");
});
