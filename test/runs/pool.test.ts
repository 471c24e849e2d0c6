import assert from "node:assert/strict";
import { chmodSync, cpSync, lstatSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { gunzipSync, gzipSync } from "node:zlib";
import { scenarioFolder } from "../../harness/driver/folders";
import { loadCatalogue } from "../../harness/features/catalogue";
import { readStoredCatalogue, storedCatalogueBytes } from "../../harness/features/stored";
import { interleaved, resultsOf, runJob, safeJobs } from "../../harness/runs/job";
import { runInPool, widthsOf } from "../../harness/runs/pool";
import { UsageError } from "../../harness/support/errors";
import { packageVersion } from "../../harness/support/package";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import { resultsIn, scratch, startRlconform } from "../support/cli";
import { eventually, fakeTarget, feature, onLinux } from "../support/fakes";

const repeated = (count: number, steps: string[]) =>
  feature(Object.fromEntries(Array.from({ length: count }, (_, index) => [`number ${index}`, steps])));

test("--jobs is the number of editors at once, and without it waits overlap", () => {
  const totals = (worthStarting: number, jobs?: number) => widthsOf(worthStarting, jobs, 4).map(({ total }) => total);
  assert.deepEqual(totals(9, 1), [1]);
  assert.deepEqual(totals(9, 10), [3, 3, 2, 2]);
  assert.deepEqual(totals(1, 3), [3]);
  assert.deepEqual(totals(9), [16, 16, 16, 16]);
  assert.deepEqual(totals(0), []);
});

test("an editor that is judged by a quiet period gets a core to itself", onLinux, () => {
  const jobsFor = (method: string) => safeJobs([{ target: { timing: { method } } }] as never);
  assert.deepEqual([jobsFor("exact"), jobsFor("quiet")], [undefined, availableParallelism()]);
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
    "t.feature": repeated(availableParallelism() * 2 + 1, ["I wait 60000 ms", 'the line is "‸"']),
  });
  const { child } = startRlconform(["run", "t.feature", "--target", "fake.json"], { cwd, env: { TMPDIR: temporary } });
  context.after(() => child.kill());
  const countInHand = () =>
    readdirSync(temporary, { withFileTypes: true }).filter((entry) => entry.isDirectory()).length;
  await eventually(() => countInHand() > availableParallelism() * 2);
  assert.ok(countInHand() > availableParallelism() * 2);
});

const referenceSubject = () => ({ target: prepare(findDefinition("reference")), edition: "8.2" }) as const;
const scenariosOf = (text: string) => loadCatalogue([scratch({ "t.feature": text })]).scenarios;

test("a scenario that races an editor's timer is played after the others", async () => {
  const scenarios = scenariosOf(
    feature({ racing: ["I wait 10 ms", 'the line is "‸"'], slow: ["I wait 600 ms", 'the line is "‸"'] }),
  );
  const order: string[] = [];
  await runJob({ subject: referenceSubject(), scenarios, traces: "none" }, ({ name }) => order.push(name));
  assert.deepEqual(order, ["slow", "racing"]);
});

test("so is one with a prefix key, if the editor has a timer for the next key to beat", async () => {
  const scenarios = scenariosOf(
    feature({ control: ['I press "C-x C-u"'], escape: ['I press "ESC b"'], slow: ["I wait 600 ms"] }),
  );
  const orderWith = async (escapeMs) => {
    const { target, edition } = referenceSubject();
    const subject = { edition, target: { ...target, timing: { ...target.timing, escapeMs } } };
    const order: string[] = [];
    await runJob({ subject, scenarios, jobs: 1, traces: "none" }, ({ name }) => order.push(name));
    return order;
  };
  assert.deepEqual(await orderWith(600), ["slow", "control", "escape"]);
  assert.deepEqual(await orderWith(0), ["control", "escape", "slow"]);
});

test("results can be had in memory, in order, with the screen after each key of a failure", async () => {
  const scenarios = scenariosOf(
    feature({ wrong: ['I type "ab"', 'the line is "ba‸"'], right: ['I type "a"', 'the line is "a‸"'] }),
  );
  const [wrong, right] = await resultsOf(referenceSubject(), scenarios);
  assert.deepEqual([wrong.outcome, right.outcome], ["failed", "passed"]);
  assert.deepEqual(
    wrong.failure.frames.map(({ screen }) => screen[0]),
    ["> ‸", "> a‸", "> ab‸"],
  );
});

test("a task that throws ends its batch with that error, and no more tasks start", async () => {
  const started: number[] = [];
  const perform = async (task: number) => {
    started.push(task);
    if (task === 2) throw new UsageError("no elm today");
  };
  const batch = { tasks: [1, 2, 3, 4, 5, 6], jobs: 1, onResult: () => undefined };
  await assert.rejects(runInPool({ perform, worker: "", tasksPerProcess: 10 }, batch), UsageError);
  await sleep(10);
  assert.ok(!started.includes(4), String(started));
});

const withWorkers = { skip: onLinux.skip || (availableParallelism() < 2 && "needs two cores") };

test("a worker that dies costs only its own scenarios, which are errors", withWorkers, async (context) => {
  const temporary = scratch();
  const cwd = scratch({ "t.feature": repeated(201, ['I type "oak elm ash"', 'the line is "oak elm ash‸"']) });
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

test("the stored catalogue is the parsed one, and is not used for other features", () => {
  const bytes = storedCatalogueBytes();
  const stale = gzipSync(gunzipSync(bytes).toString().replace('"hash":"', "$&0"));
  const folder = scratch({ current: bytes, stale, cut: bytes.subarray(0, -10) });
  const asData = (catalogue): unknown => JSON.parse(JSON.stringify(catalogue));
  assert.ok(isDeepStrictEqual(asData(readStoredCatalogue(join(folder, "current"))), asData(loadCatalogue())));
  for (const name of ["stale", "cut", "missing"]) assert.equal(readStoredCatalogue(join(folder, name)), undefined);
});

test("the reference's target file has the package's version, which spares each run a process", () => {
  assert.equal(findDefinition("reference").version, packageVersion);
});
