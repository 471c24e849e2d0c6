import assert from "node:assert/strict";
import { appendFileSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { resultsIn, rlconform, scratch, startRlconform } from "../support/cli";
import { eventually, FAKE_HOST, fakeTarget, feature } from "../support/fakes";

const PASSES = ['I type "a"', 'the line is "a‸"'];
const FAILS = ['I type "a"', 'the line is "b‸"'];
const RUN = ["run", "t.feature", "--target", "fake.json", "--out", "out"];

test("--failed runs what failed last time, until nothing does", async () => {
  const cwd = scratch({ "fake.json": fakeTarget(), "t.feature": feature({ fine: PASSES, one: FAILS, two: FAILS }) });
  const again = (...more: string[]) => rlconform([...RUN, "--failed", ...more], { cwd });
  const outcomes = () => resultsIn(join(cwd, "out"), "fake").scenarios.map(({ id, outcome }) => `${id} ${outcome}`);

  const early = await again();
  assert.equal(early.status, 2);
  assert.match(early.stderr, /--failed needs an earlier run's results, but there is no out.fake.results\.json/);

  await rlconform(RUN, { cwd });
  assert.match((await again("--name", "fine")).stderr, /has 2 failures, but none among the selected scenarios/);
  const mended = feature({ fine: PASSES, first: PASSES, two: PASSES }).replace(
    "Scenario: first",
    "$&\nFormerly: t: one",
  );
  writeFileSync(join(cwd, "t.feature"), mended);
  assert.equal((await again()).status, 0);
  assert.deepEqual(outcomes(), ["t: first passed", "t: two passed"]);
  assert.match(readFileSync(join(cwd, "out/summary.md"), "utf8"), /only what had failed/);

  const last = await again();
  assert.deepEqual([last.status, last.stdout], [0, `fake: nothing failed in the results in ${join("out", "fake")}\n`]);
  assert.equal(outcomes().length, 2);
});

test("--watch runs again for a feature, the host and a build's input, and outlives a mistake", async (context) => {
  const cwd = scratch({
    "fake.json": fakeTarget({
      command: [process.execPath, "host.cjs"],
      build: { command: ["true"], inputs: ["source.txt"] },
    }),
    "host.cjs": readFileSync(FAKE_HOST[1]),
    "source.txt": "one",
    "t.feature": feature({ one: FAILS }),
  });
  const { child, ended } = startRlconform([...RUN, "--watch"], { cwd, env: { XDG_CACHE_HOME: scratch() } });
  context.after(() => child.kill());
  let shown = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (shown += text));
  const after = async (change: () => void, pattern: RegExp) => {
    shown = "";
    change();
    await eventually(() => shown.includes("Watching") && pattern.test(shown));
    assert.match(shown, pattern);
  };
  const saveByRenaming = (text: string) => () => {
    writeFileSync(join(cwd, "draft"), text);
    renameSync(join(cwd, "draft"), join(cwd, "t.feature"));
  };

  await after(() => undefined, /0 passed, 1 failed/);
  await after(saveByRenaming(feature({ one: ["I do the impossible"] })), /there is no step/);
  await after(saveByRenaming(feature({ one: PASSES })), /t\.feature has changed[^]*1 passed, 0 failed/);
  await after(() => appendFileSync(join(cwd, "source.txt"), "two"), /source\.txt has changed[^]*1 passed/);
  await after(() => writeFileSync(join(cwd, "host.cjs"), "process.exit(4)"), /exited with status 4/);
  child.kill("SIGINT");
  assert.equal((await ended).status, 2);
});
