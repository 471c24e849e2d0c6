import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { resultsSchema } from "../../harness/model/results";
import { resultsIn, rlconform, scratch, startRlconform } from "../support/cli";
import { byName, eventually, FAKE_HOST, fakeTarget, feature, onLinux, processesWith } from "../support/fakes";

const OAK = 'I type "oak"';
const RIGHT = [OAK, 'the line is "oak‸"'];

describe("a run on an editor that misbehaves", onLinux, () => {
  const temporary = scratch();
  const cwd = scratch({
    "fake.json": fakeTarget({ command: [...FAKE_HOST, temporary], timing: { hangMs: 1000 } }),
    "t.feature": feature({
      right: RIGHT,
      "wrong text": [OAK, 'the line is "elm‸"'],
      "wrong cursor": [OAK, 'I press "C-b"', 'the line is "oak‸"'],
      "stale screen": [OAK, 'I press "C-u"', 'the line is "oak‸"'],
      "slow but right": [OAK, 'I press "C-u"', 'the line is "‸"'],
      "accepted earlier": [OAK, 'I press "RET"', 'the line is "oak"'],
      "wrong accepted line": [OAK, 'I press "RET"', 'the accepted line is "elm"'],
      crash: [OAK, 'I press "C-k"', 'the line is "oak‸"'],
      exit: ['I press "C-x a"', 'the line is "‸"'],
      "expected exit": ['I press "C-d"', "the input ends"],
      spin: [OAK, 'I press "C-t"', 'the line is "oak‸"'],
      deaf: [OAK, 'I press "C-p C-b"', 'the line is "oak‸"'],
      flood: [OAK, 'I press "C-f"', 'the line is "oak‸"'],
      forks: ['I press "C-n"', ...RIGHT],
      "right again": RIGHT,
    }),
  });
  let run, results;
  before(async () => {
    const args = ["run", "t.feature", "--target", "fake.json", "--jobs", "2", "--out", "out"];
    run = await rlconform(args, { cwd, env: { TMPDIR: temporary } });
    results = byName(resultsIn(join(cwd, "out"), "fake"));
  });

  test("exits with status 1, and writes whole results and a page", () => {
    assert.equal(run.status, 1, run.stderr);
    assert.equal(resultsSchema.parse(resultsIn(join(cwd, "out"), "fake")).complete, true);
    assert.match(run.stdout, /5 passed, 10 failed/);
    assert.match(run.stdout, /Report: out.index\.html/);
  });

  for (const name of ["right", "slow but right", "expected exit", "forks", "right again"]) {
    test(`passes: ${name}`, () => assert.equal(results[name].outcome, "passed", JSON.stringify(results[name])));
  }

  for (const [name, message, actual] of [
    ["wrong text", /the line differs/, "oak‸"],
    ["wrong cursor", /the line differs/, "oa‸k"],
    ["stale screen", /the line differs/, "‸"],
    ["accepted earlier", /the line differs/, "‸"],
    ["wrong accepted line", /the accepted lines differ/, '"oak"'],
    ["crash", /was killed by SIGKILL/],
    ["exit", /exited with status 3 before it had all the keys/],
    ["spin", /hangs: it is still busy/],
    ["deaf", /hangs: it has stopped reading/],
    ["flood", /floods the terminal|hangs: it is still busy/],
  ] as const) {
    test(`fails: ${name}`, () => {
      assert.equal(results[name].outcome, "failed");
      assert.match(results[name].failure.message, message);
      assert.equal(results[name].failure.actual, actual);
    });
  }

  test("says how the editor ended, where that is why it failed", () => {
    const endings = ["crash", "exit", "spin", "deaf", "wrong text", "expected exit"].map(
      (name) => results[name].ending,
    );
    assert.deepEqual(endings, [
      { kind: "crash", signal: "SIGKILL" },
      { kind: "exit", status: 3, before: "keys" },
      { kind: "hang", symptom: "busy" },
      { kind: "hang", symptom: "deaf" },
      undefined,
      undefined,
    ]);
  });

  test("prints the keys, both lines and the command that runs a failure again", () => {
    assert.match(run.stdout, /keys +"oak" C-b\n +commands +C-b backward-char\n +expected +oak‸\n +actual +oa‸k\n/);
    assert.ok(run.stdout.includes(' run t.feature --target fake.json --name "t: wrong cursor"'));
  });

  test("keeps the frames and the trace of a failure, and none of a pass", () => {
    const { failure, failedStep, trace } = results["wrong cursor"];
    assert.equal(failedStep, 2);
    assert.deepEqual(
      failure.frames.map(({ screen }) => screen[0]),
      ["> ‸", "> o‸", "> oa‸", "> oak‸", "> oa‸k"],
    );
    assert.match(readFileSync(join(cwd, "out/fake", trace), "utf8"), /"m", ?"I press \\"C-b\\""/);
    assert.equal(results.right.trace, undefined);
    assert.equal(readdirSync(join(cwd, "out/fake/traces")).length, 10);
  });

  test("leaves no process and no temporary folder", async () => {
    assert.deepEqual(readdirSync(temporary), []);
    await eventually(() => processesWith(temporary).length === 0);
    assert.deepEqual(processesWith(temporary), []);
  });
});

test("without /proc and without a compiler, the verdicts are the same", async () => {
  const cwd = scratch({
    "fake.json": fakeTarget({ timing: { method: "quiet", graceMs: 1000 } }),
    "t.feature": feature({
      right: RIGHT,
      wrong: [OAK, 'the line is "elm‸"'],
      crash: ['I press "C-k"', 'the line is "elm"'],
    }),
    cache: "a file, so nothing can be built in it",
  });
  const args = ["run", "t.feature", "--target", "fake.json", "--out", "out", "--traces", "all"];
  const { status } = await rlconform(args, { cwd, env: { XDG_CACHE_HOME: join(cwd, "cache") } });
  const { right, wrong, crash } = byName(resultsIn(join(cwd, "out"), "fake"));
  assert.deepEqual([status, right.outcome, wrong.outcome, crash.outcome], [1, "passed", "failed", "failed"]);
  assert.match(crash.failure.message, /was killed by SIGKILL/);
  assert.ok(existsSync(join(cwd, "out/fake", right.trace)));
});

test("C-c leaves nothing behind, and writes the results so far", onLinux, async () => {
  const temporary = scratch();
  const waiting = Array.from({ length: 7 }, (_, n) => [`waits ${n}`, ['I press "C-n"', "I wait 60000 ms", ...RIGHT]]);
  const cwd = scratch({
    "fake.json": fakeTarget({ command: [...FAKE_HOST, temporary] }),
    "t.feature": feature({ right: RIGHT, ...Object.fromEntries(waiting) }),
  });
  const args = ["run", "t.feature", "--target", "fake.json", "--jobs", "2", "--out", "out"];
  const { child, ended } = startRlconform([...args, "--baseline", "known", "--update-baseline"], {
    cwd,
    env: { TMPDIR: temporary },
  });
  const forked = () => processesWith(temporary).filter((command) => command.includes("trap"));
  await eventually(() => forked().length >= 4);
  assert.ok(forked().length >= 4, "both lanes are in the middle of a scenario");
  child.kill("SIGINT");

  assert.equal((await ended).status, 2);
  const { complete, scenarios } = resultsIn(join(cwd, "out"), "fake");
  assert.deepEqual([complete, scenarios.map(({ id }) => id)], [false, ["t: right"]]);
  assert.equal(existsSync(join(cwd, "known")), false);
  assert.deepEqual(readdirSync(temporary), []);
  await eventually(() => processesWith(temporary).length === 0);
  assert.deepEqual(processesWith(temporary), []);
});
