import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { openBaseline, strayEntries } from "../../harness/cli/baseline";
import { loadCatalogue } from "../../harness/features/catalogue";
import { Baseline } from "../../harness/runs/baseline";
import { exitStatusOf } from "../../harness/runs/judgement";
import { resultsIn, rlconform, scratch } from "../support/cli";
import { byName, fakeTarget, feature } from "../support/fakes";

const PASSES = ['I type "a"', 'the line is "a‸"'];
const FAILS = ['I type "a"', 'the line is "b‸"'];
const HEADER = "# rlconform baseline, format 1\n";
const baselineOf = (text: string) => Baseline.read(join(scratch({ known: text }), "known"));

test("a baseline catches changes, and an update keeps reasons and what the run did not reach", async () => {
  const cwd = scratch({
    "fake.json": fakeTarget(),
    "t.feature":
      feature({ known: FAILS, broken: FAILS, mended: PASSES, fine: PASSES }).replace("Scenario: fine", "@slow\n$&") +
      `@slow\nScenario: unreached\n* ${FAILS[1]}\n`,
    known: "# Ours\n\nt: unreached\n  later\nt: renamed\n# About it\nt: known\n  by\n  design\nt: mended\nother: one\n",
  });
  const run = (...more) =>
    rlconform(["run", "t.feature", "--target", "fake.json", "--out", ".", "--baseline", "known", ...more], { cwd });

  const first = await run("--tags", "not @slow");
  assert.equal(first.status, 1);
  assert.match(first.stdout, /New failures:\n {2}t: broken\nUnexpected passes:\n {2}t: mended\n/);
  assert.match(
    first.stdout,
    /Stale entries.*\n {2}t: renamed\nEntries that are not in the features given:\n {2}other: one\n/,
  );
  assert.deepEqual(first.stdout.match(/✗ t: \w+/g), ["✗ t: broken"]);
  const { known, broken, mended } = byName(resultsIn(cwd, "fake"));
  assert.deepEqual([known.known, broken.known, mended.known], [{ reason: "by design" }, undefined, {}]);

  assert.equal((await run("--tags", "not @slow", "--update-baseline")).status, 0);
  assert.equal(
    readFileSync(join(cwd, "known"), "utf8"),
    `${HEADER}# Ours\n\nother: one\nt: broken\n# About it\nt: known\n    by\n    design\nt: unreached\n    later\n`,
  );

  const last = await run("--traces", "none");
  assert.equal(last.status, 0, last.stdout);
  assert.match(last.stdout, /3 known failures, 0 new, 0 passed unexpectedly/);
  assert.deepEqual(readdirSync(join(cwd, "fake/traces")), [], "the earlier traces go with their results");
});

test("the exit status follows the outcomes and the baseline", () => {
  const status = (...results) => exitStatusOf(results.map((result) => ({ tier: "manual", ...result })));
  const [passed, failed, untestable, error] = ["passed", "failed", "untestable", "error"].map((outcome) => ({
    outcome,
  }));
  assert.equal(status(passed, untestable, { ...failed, known: {} }), 0);
  assert.equal(status(passed, failed), 1);
  assert.equal(status({ ...passed, known: {} }), 1);
  assert.equal(status(passed, { ...error, known: {} }), 2);
  assert.equal(status(untestable), 2);
  assert.equal(status({ ...passed, known: { release: "8.3" } }), 0);
});

test("a scenario that FILE:LINE leaves out is not stale", () => {
  const file = join(scratch({ "t.feature": feature({ one: PASSES, two: PASSES }) }), "t.feature");
  const stray = strayEntries(baselineOf("t: two\nt: three\n"), loadCatalogue([`${file}:2`]));
  assert.deepEqual(stray, { stale: ["t: three"], elsewhere: [] });
});

test("a renamed scenario still matches its old id, which an update replaces", async () => {
  const cwd = scratch({
    "fake.json": fakeTarget(),
    "t.feature": feature({ new: FAILS }).replace("Scenario: new", "$&\nFormerly: t: old"),
    known: `${HEADER}\n# About it\nt: old\n    by design\n`,
  });
  const args = ["run", "t.feature", "--target", "fake.json", "--out", ".", "--baseline", "known"];
  const { status, stdout } = await rlconform(args, { cwd });
  assert.equal(status, 0, stdout);
  assert.doesNotMatch(stdout, /Stale/);
  assert.deepEqual(byName(resultsIn(cwd, "fake")).new.known, { reason: "by design" });

  await rlconform([...args, "--update-baseline"], { cwd });
  assert.equal(readFileSync(join(cwd, "known"), "utf8"), `${HEADER}\n# About it\nt: new\n    by design\n`);
});

test("any id comes back from a baseline, and a second write changes nothing", () => {
  const ids = ["vi.comment: # starts a comment [a # b, ‸#]", "t: ", ": é"];
  const baseline = new Baseline(join(scratch(), "known"));
  baseline.update(ids.map((id) => ({ id, outcome: "failed" })) as never, []);
  baseline.write();
  const written = readFileSync(baseline.path, "utf8");
  const again = Baseline.read(baseline.path);
  assert.deepEqual(
    ids.map((id) => again.known(id)),
    [{}, {}, {}],
  );
  again.write();
  assert.equal(readFileSync(baseline.path, "utf8"), written);
});

test("a malformed or missing baseline is refused", () => {
  assert.throws(() => baselineOf("# rlconform baseline, format 2\n"), /known:1: this release reads format 1/);
  assert.throws(() => baselineOf("\n  a reason\n"), /known:2: an indented line is a reason/);
  assert.throws(() => baselineOf("t: a\nbecause\n"), /known:2: this is not the id of a scenario/);
  assert.throws(() => baselineOf("t: a\nt: a\n"), /known:2: "t: a" is listed twice/);
  assert.throws(() => baselineOf("<<<<<<< HEAD\n"), /known:1: .* merge conflict/);
  assert.throws(() => openBaseline({ baseline: join(scratch(), "none") }, 1), /add --update-baseline/);
  assert.throws(() => openBaseline({ updateBaseline: true }, 1), /needs --baseline/);
  assert.throws(() => openBaseline({ baseline: "known" }, 2), /one target/);
});
