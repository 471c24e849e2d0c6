import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { needing, resultsIn, rlconform, scratch } from "../support/cli";
import { flawedGnu, plainGnu, scripted } from "./hosts";

async function compare(...args: string[]) {
  const out = scratch();
  return { out, ...(await rlconform(["compare", "--seed", "7", "--jobs", "1", "--out", out, ...args])) };
}

/** Sequences, agree, differ, broke and unsteady. */
function row(stdout: string, profile: string) {
  const [, counts] = new RegExp(`^${profile}((?: +\\d+){5}) `, "m").exec(stdout) ?? assert.fail(stdout);
  return counts.trim().split(/ +/).map(Number);
}

async function outcomes(feature: string, target: string, name: string) {
  const out = scratch();
  await rlconform(["run", feature, "--target", target, "--jobs", "1", "--out", out]);
  return resultsIn(out, name).scenarios.map(({ outcome }) => outcome);
}

describe("compare", needing("gnu"), () => {
  test("GNU Readline agrees with itself in every profile", async () => {
    const { status, stdout, out } = await compare("gnu", "gnu", "--sequences", "4");
    assert.deepEqual(row(stdout, "all"), [28, 28, 0, 0, 0]);
    assert.equal(status, 0);
    assert.ok(!existsSync(join(out, "gnu-vs-gnu.feature")));
  });

  test("the reference agrees with GNU Readline", async () => {
    const args = ["--profile", "emacs,vi,history,completion,narrow,init-file", "--sequences", "10", "--shrink", "0"];
    const { stdout, status } = await compare("gnu", "reference", ...args);
    // GNU Readline misdraws in the other one.
    assert.deepEqual(row(stdout, "all"), [60, 59, 0, 0, 0], stdout);
    assert.equal(status, 0);
  });

  test("damage that a redraw mends is held against the editor that did it", async () => {
    const smudger = scripted("smudger", 'printf "%s\\r" "          smudge"; exec "$2"');
    const args = ["--profile", "emacs", "--sequences", "1", "--shrink", "0"];
    const asA = await compare(smudger, "gnu", ...args);
    assert.match(asA.stdout, /smudger misdraws: asked to draw afresh, it has the same line as gnu/);
    assert.deepEqual(row(asA.stdout, "emacs"), [1, 0, 0, 0, 0]);
    assert.deepEqual(row((await compare("gnu", smudger, ...args)).stdout, "emacs"), [1, 0, 1, 0, 0]);

    const strictly = await compare(smudger, "gnu", ...args, "--strict");
    assert.deepEqual(row(strictly.stdout, "emacs"), [1, 0, 1, 0, 0]);
    assert.match(strictly.stdout, /^Again: .* --strict$/m);
  });

  test("damage is no excuse for a B that has damage too", async () => {
    const smudging = (name: string) => scripted(name, `printf "%s\\r" "          ${name}"; exec "$2"`);
    const args = ["--profile", "emacs", "--sequences", "1", "--shrink", "0"];
    const { stdout } = await compare(smudging("smudge"), smudging("blot"), ...args);
    assert.deepEqual(row(stdout, "emacs"), [1, 0, 1, 0, 0]);
  });

  test("another way of showing the same line is a difference", async () => {
    const sideways = flawedGnu("sideways", "set horizontal-scroll-mode on");
    const args = ["--profile", "narrow", "--sequences", "8", "--shrink", "0"];
    for (const pair of [
      ["gnu", sideways],
      [sideways, "gnu"],
    ]) {
      assert.ok(row((await compare(...pair, ...args)).stdout, "narrow")[2] >= 5);
    }
  });

  test("one flaw becomes one short scenario, which passes on A and fails on B", async () => {
    const flawed = flawedGnu("flawed", '"\\C-a": end-of-line');
    const args = ["gnu", flawed, "--profile", "emacs", "--sequences", "8", "--shrink", "2"];
    const { status, stdout, out } = await compare(...args);
    assert.equal(status, 1);
    assert.ok(row(stdout, "emacs")[2] >= 2, stdout);
    const feature = join(out, "gnu-vs-flawed.feature");
    const text = readFileSync(feature, "utf8");
    assert.match(text, /Scenario: 1\. The cursor after (\(paste "[^"]*"\)|"..?"|C-p) C-a\n/);
    assert.match(text, /# [2-8] sequences, such as emacs/);
    assert.deepEqual(new Set(await outcomes(feature, "gnu", "gnu")), new Set(["passed"]));
    assert.deepEqual(new Set(await outcomes(feature, flawed, "flawed")), new Set(["failed"]));

    const again = await compare(...args, "--jobs", "2");
    assert.equal(readFileSync(join(again.out, "gnu-vs-flawed.feature"), "utf8"), text);
  });

  for (const [aspect, flaw] of [
    ["bell", "set bell-style none"],
    ["highlight", "set enable-active-region off"],
  ]) {
    test(`a difference in the ${aspect} alone is found, unless it is ignored`, async () => {
      const flawed = flawedGnu("flawed", flaw);
      const args = ["gnu", flawed, "--profile", "history", "--sequences", "3", "--shrink", "0"];
      const { stdout, out } = await compare(...args);
      assert.match(stdout, new RegExp(`1\\. The ${aspect} after`));
      const feature = join(out, "gnu-vs-flawed.feature");
      assert.deepEqual(new Set(await outcomes(feature, "gnu", "gnu")), new Set(["passed"]));
      assert.deepEqual(new Set(await outcomes(feature, flawed, "flawed")), new Set(["failed"]));
      assert.equal((await compare(...args, "--ignore", aspect)).status, 0);
    });
  }

  test("a crash of A is counted apart and shown; a crash of B is a difference", async () => {
    const crasher = scripted("crasher", 'stty raw -echo; printf "> "; head -c 1 >/dev/null; kill -KILL $$');
    const args = ["--profile", "emacs", "--sequences", "2", "--shrink", "0"];
    const asA = await compare(crasher, "gnu", ...args);
    assert.deepEqual(row(asA.stdout, "emacs"), [2, 0, 0, 2, 0]);
    assert.match(asA.stdout, /crasher crashed or hung[^]*killed by SIGKILL/);
    assert.match(asA.stderr, /nothing was compared/);
    assert.equal(asA.status, 2);
    const asB = await compare("gnu", crasher, ...args);
    assert.deepEqual(row(asB.stdout, "emacs"), [2, 0, 2, 0, 0]);
  });

  test("an A that does not repeat itself is not held against B", async () => {
    const fickle = scripted("fickle", 'echo "number $$"; exec "$2"');
    const { stdout } = await compare(fickle, "gnu", "--profile", "emacs", "--sequences", "1");
    assert.deepEqual(row(stdout, "emacs"), [1, 0, 0, 0, 1]);
    assert.match(stdout, /fickle does not repeat itself/);
  });

  test("a plain program accepts no line without --allow-accept", async () => {
    const log = join(scratch(), "accepted");
    const args = ["gnu", plainGnu(log), "--profile", "emacs,vi,history,init-file", "--sequences", "3"];
    const { stdout } = await compare(...args);
    assert.deepEqual(row(stdout, "all"), [12, 12, 0, 0, 0]);
    assert.ok(!existsSync(log));
    assert.equal((await compare(...args, "--allow-accept")).status, 0);
    assert.match(readFileSync(log, "utf8"), /[a-z]/);
  });

  test("bad usage is refused in words", async () => {
    for (const [args, complaint] of [
      [["gnu"], /compare takes two targets/],
      [["gnu", "gnu", "--profile", "emax"], /did you mean "emacs"/],
      [["gnu", "gnu", "--length", "0"], /whole number from 1/],
    ] as const) {
      const { status, stderr } = await compare(...args);
      assert.match(stderr, complaint);
      assert.equal(status, 2);
    }
  });
});
