import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { resultsIn, scratch } from "../support/cli";
import { folderOf, read, report, run, scenario } from "./samples";

const all = ["a", "b", "c", "d", "e"].map((name, line) => scenario(name, line === 3 ? "failed" : "passed", { line }));

function shard(index: number, count: number, more = {}, selection = {}) {
  const scenarios = all.filter((_, position) => position % count === index - 1);
  const startedAt = `2026-01-0${index}T00:00:00.000Z`;
  return run("oak", scenarios, {
    startedAt,
    selection: { shard: { index, count }, suite: "abc", ...selection },
    ...more,
  });
}

describe("shards", () => {
  test("merge into the result of a whole run, as often as asked", () => {
    const folder = folderOf({ "x/oak": shard(3, 3), "y/oak": shard(1, 3), "z/deep/oak": shard(2, 3) });
    const whole = run("oak", all, { startedAt: shard(1, 3).startedAt, durationMs: 4500, selection: { suite: "abc" } });
    for (let round = 0; round < 2; round++) {
      assert.match(report(folder, "--format", "merged").stdout, /4\/5 +80%/);
      assert.deepEqual(resultsIn(folder, "oak"), whole);
    }
  });

  test("keep the way to their traces", () => {
    const scenarios = [scenario("b", "failed", { trace: "traces/b.cast" })];
    const folder = folderOf({ one: shard(1, 2), two: shard(2, 2, { scenarios }) });
    report(folder, "--format", "merged");
    assert.equal(resultsIn(folder, "oak").scenarios.find(({ name }) => name === "b").trace, "../two/traces/b.cast");
  });

  test("that are missing or were interrupted are named, and stop the report unless --partial is given", () => {
    const folder = folderOf({ one: shard(1, 4), three: shard(3, 4, { complete: false }) });
    assert.throws(
      () => report(folder),
      /oak: shards 2\/4, 4\/4 are missing\noak: shard 3\/4 \(.*three.*\) was interrupted/,
    );
    assert.ok(!existsSync(join(folder, "index.html")));

    assert.match(report(folder, "--partial").stderr, /shards 2\/4, 4\/4 are missing/);
    assert.equal(resultsIn(folder, "oak").complete, false);
    assert.match(read(folder, "summary.md"), /Run of oak: incomplete/);
    assert.match(read(folder, "badges/oak-conformance.svg"), /100% \(partial run\)/);
    assert.match(read(folder, "oak/junit.xml"), /<testsuites [^>]*errors="1"/);
  });

  const mismatches = {
    "number of shards: 3 in shard 2/3": shard(2, 3),
    "target version: 2.0 in shard 2/2": shard(2, 2, { target: { name: "oak", version: "2.0" } }),
    "edition: 7.0 in shard 2/2": shard(2, 2, { edition: "7.0" }),
    "rlconform version: 9 in shard 2/2": shard(2, 2, { tool: "9" }),
    "--tags: @vi in shard 2/2": shard(2, 2, {}, { tags: "@vi" }),
    "--name: kill in shard 2/2": shard(2, 2, {}, { name: "kill" }),
    "hash of the selected scenarios: def in shard 2/2": shard(2, 2, {}, { suite: "def" }),
    "shard 1/2 is given more than once": shard(1, 2),
    'both have "kill.word: a"': shard(2, 2, { scenarios: all }),
  };
  for (const [complaint, other] of Object.entries(mismatches)) {
    test(`that do not match are refused: ${complaint}`, () => {
      assert.throws(
        () => report(folderOf({ one: shard(1, 2), two: other }), "--partial"),
        ({ message }) => [complaint, "one/results.json", "two/results.json"].every((part) => message.includes(part)),
      );
    });
  }

  test("are never replaced by their merge", () => {
    const folder = folderOf({ oak: shard(1, 2), other: shard(2, 2) });
    assert.throws(() => report(folder), /would replace .*oak\/results\.json, which is an input/);
    assert.deepEqual(resultsIn(folder, "oak"), shard(1, 2));
  });
});

describe("--since", () => {
  const runOf = (name: string, outcomes: object) =>
    run(
      name,
      Object.entries(outcomes).map(([title, outcome]) => scenario(title, outcome)),
    );
  const before = runOf("oak", { same: "failed", broke: "passed", mended: "failed", hid: "failed", gone: "passed" });
  const after = runOf("oak", { same: "failed", broke: "error", mended: "passed", hid: "untestable", fresh: "failed" });
  const changes = (later: object, earlier: object) =>
    report(folderOf({ ...later }), "--since", folderOf({ ...earlier }), "--format", "junit");

  test("lists each kind of change, in the log and the summary", () => {
    const out = scratch();
    const { stdout } = report(folderOf({ after }), "--since", folderOf({ before }), "--out", out);
    assert.deepEqual(stdout.split("\n\n")[0].split("\n"), [
      "oak 1.0 since oak 1.0 (edition 8.2, 2026-01-02):",
      "  No longer passing (1)",
      "    passed → error: kill.word: broke",
      "  Now passing (1)",
      "    failed → passed: kill.word: mended",
      "  Not passing, in another way (1)",
      "    failed → untestable: kill.word: hid",
      "  Only in the later run (1)",
      "    failed: kill.word: fresh",
      "  Only in the earlier run (1)",
      "    passed: kill.word: gone",
    ]);
    assert.match(read(out, "summary.md"), /\*\*No longer passing \(1\)\*\*\n\n- passed → error: kill\.word: broke\n/);
  });

  test("pairs runs by target, and names those without a partner", () => {
    const { stdout, stderr } = changes({ after, elm: runOf("elm", {}) }, { after, ash: runOf("ash", {}) });
    assert.match(stdout, /^oak 1\.0 since .*: no change\n\nTarget/);
    assert.match(stderr, /no run to compare with elm.*\n.*only --since has a run of ash/);
    assert.throws(() => changes({ after, elm: runOf("elm", {}) }, { ash: runOf("ash", {}) }), /no run to compare/);
  });

  test("compares two editors when each side has one run", () => {
    assert.match(
      changes({ after }, { elm: runOf("elm", { same: "passed" }) }).stdout,
      /passed → failed: kill\.word: same/,
    );
  });
});
