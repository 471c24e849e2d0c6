import assert from "node:assert/strict";
import { chmodSync, cpSync, lstatSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { getWorstTestStepResult, TestStepResultStatus } from "@cucumber/messages";
import fc from "fast-check";
import { scenarioFolder } from "../../harness/driver/folders";
import { loadCatalogue } from "../../harness/features/catalogue";
import { readStoredCatalogue, storedCatalogueText } from "../../harness/features/stored";
import { Lanes } from "../../harness/runs/lanes";
import { interleaved, widthsOf } from "../../harness/runs/spreading";
import { packageVersion } from "../../harness/support/package";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import { resultsIn, rlconform, scratch, startRlconform } from "../support/cli";
import { eventually, fakeTarget, feature, onLinux } from "../support/fakes";

const repeated = (count: number, steps: string[]) =>
  feature(Object.fromEntries(Array.from({ length: count }, (_, index) => [`number ${index}`, steps])));

test("--jobs is the number of editors at once, and without it only exact settling overlaps", onLinux, () => {
  const totals = (count: number, jobs?: number, method = "exact", warm = undefined) =>
    widthsOf({ scenarios: Array(count), subject: { target: { timing: { method }, warm } }, jobs } as never, 4).map(
      ({ total }) => total,
    );
  assert.deepEqual(totals(1000, 1), [1]);
  assert.deepEqual(totals(1000, 10), [3, 3, 2, 2]);
  assert.deepEqual(totals(5, 3), [3]);
  assert.deepEqual(totals(1000), [21, 21, 21]);
  assert.deepEqual(totals(5), [16]);
  assert.deepEqual(totals(1000, undefined, "exact", { readsAtStart: [] }), [24, 24, 24, 24]);
  assert.deepEqual(totals(1000, undefined, "quiet"), [1, 1, 1, 1]);
  assert.deepEqual(totals(0), []);
});

test("a stretch of scenarios is spread over the whole run, and none is lost", () => {
  const numbers = Array.from({ length: 1001 }, (_, index) => index);
  const order = interleaved(numbers);
  const isInStretch = (number: number) => number >= 600 && number < 850;
  assert.deepEqual(
    order.toSorted((a, b) => a - b),
    numbers,
  );
  for (let start = 0; start < 1000; start += 100) assert.ok(order.slice(start, start + 100).some(isInStretch));
  assert.deepEqual(interleaved([1, 2, 3]), [1, 2, 3]);
});

test("scenarios that wait do not hold up the others", onLinux, async (context) => {
  const temporary = scratch();
  const cwd = scratch({
    "fake.json": fakeTarget(),
    "t.feature": repeated(5, ["I wait 60000 ms", 'the line is "‸"']),
  });
  const { child } = startRlconform(["run", "t.feature", "--target", "fake.json"], { cwd, env: { TMPDIR: temporary } });
  context.after(() => child.kill());
  const countInHand = () =>
    readdirSync(temporary, { withFileTypes: true }).filter((entry) => entry.isDirectory()).length;
  await eventually(() => countInHand() >= 5);
  assert.ok(countInHand() >= 5);
});

test("nothing starts beside a scenario that races an editor's timer", onLinux, async () => {
  const subject = { target: prepare(findDefinition("reference")), edition: "8.2" } as const;
  const waits = [200, 10];
  const queue = waits.map((ms, index) => ({ index, id: "t", steps: [{ text: `I wait ${ms} ms` }] }));
  const events: string[] = [];
  await new Promise<void>((resolve) => {
    const lanes = new Lanes(
      subject,
      { working: 2, total: 8 },
      {
        take: () => (queue.length > 0 && events.push("start") ? queue.shift() : undefined),
        onVerdict: (_, { outcome }) => events.push(outcome) === 2 * waits.length && resolve(),
      },
    );
    lanes.fill();
  });
  assert.deepEqual(
    events,
    waits.flatMap(() => ["start", "passed"]),
  );
});

const withWorkers = { skip: onLinux.skip || (availableParallelism() < 2 && "needs two cores") };

test("a worker that dies costs only its own scenarios, which are errors", withWorkers, async (context) => {
  const temporary = scratch();
  const cwd = scratch({ "t.feature": repeated(41, ["I wait 200 ms", 'the line is "‸"']) });
  const { child, ended } = startRlconform(["run", "t.feature", "--jobs", "2", "--out", "."], {
    cwd,
    env: { TMPDIR: temporary },
  });
  context.after(() => child.kill());
  const hasBothAtWork = () => new Set(readdirSync(temporary).flatMap((name) => name.split(".")[1] ?? [])).size > 1;
  await eventually(hasBothAtWork);
  const children = readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, "utf8").trim().split(" ");
  const worker = children.find((pid) => readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("worker.js"));
  process.kill(Number(worker), "SIGTERM");

  assert.equal((await ended).status, 2);
  const { complete, scenarios } = resultsIn(cwd, "reference");
  const others = scenarios.filter(({ outcome }) => outcome !== "passed");
  assert.ok(complete && others.length >= 1 && others.length <= 3, JSON.stringify(others));
  for (const { reason } of others) assert.match(reason, /its worker process ended/);
});

test("a scenario's folder is used again only if it is as good as new", onLinux, () => {
  const isUsedAgain = (use: (path: string) => void) => {
    // Only a folder that has been given back before is checked by its time.
    scenarioFolder().giveBack();
    const first = scenarioFolder();
    use(first.path);
    first.giveBack();
    const { path } = scenarioFolder();
    assert.deepEqual(readdirSync(path, { recursive: true }).sort(), ["accepted", "history", "home", "inputrc", "work"]);
    for (const name of ["accepted", "history", "inputrc"]) {
      const file = lstatSync(join(path, name));
      assert.deepEqual([file.isFile(), file.size, file.mode & 0o600], [true, 0, 0o600], name);
    }
    assert.equal(statSync(join(path, "work")).mode & 0o700, 0o700);
    return path === first.path;
  };
  assert.ok(isUsedAgain((path) => writeFileSync(join(path, "inputrc"), "set bell-style none")));
  assert.ok(isUsedAgain((path) => writeFileSync(join(path, "words"), "oak")));
  assert.ok(isUsedAgain((path) => chmodSync(join(path, "accepted"), 0o400)));
  assert.ok(!isUsedAgain((path) => rmSync(join(path, "history"))));
  assert.ok(!isUsedAgain((path) => writeFileSync(join(path, "home/.history"), "oak")));
  assert.ok(!isUsedAgain((path) => chmodSync(join(path, "work"), 0o500)));
  assert.ok(!isUsedAgain((path) => cpSync(join(path, "home"), join(path, "cache"), { recursive: true })));
});

test("the bundle's stand-in finds the worst result that Cucumber does", async () => {
  const standIn = await import("../../scripts/worst-result.mjs");
  const results = fc.array(
    fc.record({ status: fc.constantFrom(...Object.values(TestStepResultStatus)), id: fc.nat() }),
  );
  const agrees = fc.property(results, (given) =>
    assert.deepEqual(standIn.getWorstTestStepResult(given), getWorstTestStepResult(given as never)),
  );
  fc.assert(agrees, { seed: 1 });
});

test("the stored catalogue is the parsed one, and is not used for other features", () => {
  const text = storedCatalogueText();
  const folder = scratch({ current: text, stale: text.replace('"hash":"', "$&0"), cut: text.slice(0, -10) });
  const asData = (catalogue): unknown => JSON.parse(JSON.stringify(catalogue));
  assert.ok(isDeepStrictEqual(asData(readStoredCatalogue(join(folder, "current"))), asData(loadCatalogue())));
  for (const name of ["stale", "cut", "missing"]) assert.equal(readStoredCatalogue(join(folder, name)), undefined);
});

test("cached code is kept, and made again if it is for another bundle or Node, or is cut short", async () => {
  const env = { XDG_CACHE_HOME: scratch() };
  const folder = join(env.XDG_CACHE_HOME, "readline-conformance/code");
  const isRewrittenAfter = async (change: (code: Buffer) => Buffer) => {
    const path = join(folder, readdirSync(folder)[0]);
    writeFileSync(path, change(readFileSync(path)));
    const { ino } = statSync(path);
    assert.match((await rlconform(["--version"], { env })).stdout, /^\d+\.\d+/);
    return statSync(path).ino !== ino;
  };
  await rlconform(["--version"], { env });
  assert.ok(!(await isRewrittenAfter((code) => code)));
  assert.ok(await isRewrittenAfter((code) => code.fill("x", 0, 4)));
  assert.ok(await isRewrittenAfter((code) => code.subarray(0, 1000)));
});

test("the reference's target file has the package's version, which spares each run a process", () => {
  assert.equal(findDefinition("reference").version, packageVersion);
});
