import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { packageRoot } from "../../harness/support/package";
import { readTrace } from "../../harness/traces/read";
import { needing, rlconform, scratch, startRlconform } from "../support/cli";
import { startRecord } from "./drive";
import { flawedGnu, plainGnu } from "./hosts";

const recordings = readdirSync(join(packageRoot, "traces")).map((name) => join("traces", name));

function recordPiped(keys: string | Buffer, args: string[], cwd: string) {
  const { child, ended } = startRlconform(["record", "a.cast", ...args], { cwd });
  child.stdin.on("error", () => undefined).end(keys);
  return ended;
}

const inputOf = (cwd: string) =>
  readTrace(join(cwd, "a.cast")).events.flatMap((event) => (event.kind === "input" ? [event.bytes] : []));

describe("the recordings of GNU Readline", { concurrency: 2 }, () => {
  for (const target of ["gnu", "reference"]) {
    test(`replay the same on ${target}`, needing(target), async () => {
      const { status, stdout, stderr } = await rlconform(["replay", ...recordings, "--target", target]);
      assert.equal(status, 0, stdout + stderr);
      assert.equal(stdout.match(/shows the same after each of \d\d+ keys/g)?.length, 12);
    });
  }
});

describe("record and replay", needing("gnu"), () => {
  test("a person's keys, pause and resize become a trace and a scenario that hold on the same editor", async () => {
    const cwd = scratch({ history: "\ufeffoak elm\r\n" });
    const args = ["a.cast", "--target", "gnu", "--vi", "--history", "history", "--scenario", "a.feature"];
    const { terminal, until, ended } = await startRecord(args, cwd, "40x10");
    terminal.write("\x1b[A");
    await until(/oak elm/);
    terminal.write("\x1b");
    await until(/elm\x08/);
    terminal.resize(30, 8);
    await until(/elm[^]*oak elm/);
    terminal.write("bcw\"it's\\\r\x1c");
    assert.equal(await ended, 0);

    const feature = readFileSync(join(cwd, "a.feature"), "utf8");
    assert.match(
      feature,
      /40 columns by 10 rows[^]*vi mode[^]*"ESC"\n +And I wait \d+ ms\n +Then the line is "oak el‸m"/,
    );
    assert.match(feature, /I resize the terminal to 30 columns by 8 rows[^]*the accepted line is/);
    const run = await rlconform(["run", "a.feature", "--target", "gnu", "--jobs", "1"], { cwd });
    assert.equal(run.status, 0, run.stdout + run.stderr);
    assert.equal((await rlconform(["replay", "a.cast", "--target", "gnu"], { cwd })).status, 0);
  });

  test("replay shows the first screen that differs, with its line in the trace", async () => {
    const cwd = scratch();
    await recordPiped("oak elm\x17ash\x17", ["--target", "gnu"], cwd);
    const flawed = flawedGnu("flawed", "set bind-tty-special-chars off\nControl-w: backward-delete-char");
    const { status, stdout } = await rlconform(["replay", "a.cast", "--target", flawed], { cwd });
    assert.equal(status, 1);
    assert.match(stdout, /after key 8 .*\n +keys +"oak elm" C-w\n +recorded +│> oak ‸\n +flawed +│> oak el‸\n/);
    const line = Number(/a\.cast:(\d+):/.exec(stdout)?.[1]);
    assert.match(readFileSync(join(cwd, "a.cast"), "utf8").split("\n")[line - 1], /"i","\\u0017"/);
  });

  test("bytes that are not UTF-8 survive, and a recording replaces no file unasked", async () => {
    const cwd = scratch();
    const keys = Buffer.from("a\xff\xc3\xa9\r\x04", "latin1");
    assert.equal((await recordPiped(keys, ["--target", "gnu"], cwd)).status, 0);
    const second = await recordPiped("b", ["--target", "gnu"], cwd);
    assert.match(second.stderr, /a\.cast exists.*--force/);
    assert.deepEqual(Buffer.concat(inputOf(cwd)), keys);
    assert.deepEqual(readTrace(join(cwd, "a.cast")).accepted, ["a{xFF}é"]);
  });

  test("a recording that is ended by a signal is saved", async () => {
    const cwd = scratch();
    const { terminal, until, ended } = await startRecord(["a.cast", "--target", "gnu"], cwd);
    terminal.write("oak");
    await until(/> oak/);
    terminal.kill("SIGTERM");
    await ended;
    assert.equal(Buffer.concat(inputOf(cwd)).toString(), "oak");
  });

  test("a plain program is given no RET without --allow-accept", async () => {
    const cwd = scratch();
    const log = join(cwd, "accepted");
    const plain = plainGnu(log);
    const { stderr } = await recordPiped("oak\r\x02", ["--target", plain, "--scenario", "a.feature"], cwd);
    assert.match(stderr, /held back: RET.*--allow-accept/);
    assert.equal((await rlconform(["run", "a.feature", "--target", plain], { cwd })).status, 0);
    assert.equal((await rlconform(["replay", "a.cast", "--target", "gnu"], { cwd })).status, 0);

    await recordPiped("elm\r", ["--target", "gnu", "--force"], cwd);
    const refused = await rlconform(["replay", "a.cast", "--target", plain], { cwd });
    assert.match(refused.stderr, /a\.cast cannot be played.*--allow-accept/);
    assert.ok(!existsSync(log));
    const allowed = await rlconform(["replay", "a.cast", "--target", plain, "--allow-accept"], { cwd });
    assert.equal(allowed.status, 0, allowed.stdout);
    assert.match(readFileSync(log, "utf8"), /elm/);
  });

  test("a run's trace has its steps, stable paths and files that come later, and replays", async () => {
    const steps = [
      ...["Given the terminal is 22 columns by 9 rows", 'When I type "~ "', 'And I press "C-b M-& C-e"'],
      ...['And the files "oak/"', 'And I type "o"', 'And I press "TAB"', 'Then the line is "{home} oak/‸"'],
    ];
    const cwd = scratch({ "a.feature": `Feature: Paths\nScenario: Tilde\n${steps.join("\n")}\n` });
    await rlconform(["run", "a.feature", "--target", "gnu", "--traces", "all", "--out", "out"], { cwd });
    const [path] = readdirSync(join(cwd, "out"), { recursive: true }).filter((name) => name.endsWith(".cast"));
    const text = readFileSync(join(cwd, "out", path), "utf8");
    assert.match(text, /rlconform-XXXXXX/);
    assert.match(text, /"m","I press \\"TAB\\""/);
    const { status, stdout } = await rlconform(["replay", join("out", path), "--target", "gnu"], { cwd });
    assert.equal(status, 0, stdout);
  });
});
