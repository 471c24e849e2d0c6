import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { layOver, liesOver } from "../../harness/model/layers";
import { summaryMarkdown } from "../../harness/reports/markdown";
import { matrixOf } from "../../harness/reports/matrix";
import { describePasses, newsOf } from "../../harness/reports/news";
import { summarize } from "../../harness/reports/summary";
import { invocation } from "../../harness/support/invocation";
import { packageRoot } from "../../harness/support/package";
import { dead, runOf } from "../findings/imitation";
import { run, scenario } from "../reports/samples";
import { resultsIn, rlconform, scratch } from "../support/cli";

const feature = (lines: Record<string, string>) =>
  [
    "Feature: Orchard",
    ...Object.entries(lines).flatMap(([name, line]) => [
      `  Scenario: ${name}`,
      '    When I type "oak"',
      `    Then the line is "${line}"`,
    ]),
  ].join("\n");

/** A folder with a whole run of three scenarios, of which two fail. */
async function orchard() {
  const cwd = scratch({ "orchard.feature": feature({ one: "elm", two: "yew", three: "oak" }) });
  const inFolder = (...args: string[]) => rlconform(args, { cwd });
  const runWith = (...args: string[]) => inFolder("run", "orchard.feature", "--out", "my runs", ...args);
  const failures = async () =>
    JSON.parse((await inFolder("explain", "my runs", "--json")).stdout).causes.flatMap(({ scenarios }) => scenarios);
  const { stdout } = await runWith();
  return { cwd, out: join(cwd, "my runs"), stdout, inFolder, runWith, failures };
}

describe("a narrow run beside a fuller one", () => {
  test("comes from the `again` line as it is pasted, and leaves the report and the traces whole", async () => {
    const { cwd, out, stdout, failures } = await orchard();
    const trace = resultsIn(out, "reference").scenarios[1].trace;
    const again = spawnSync("sh", ["-c", /^ +again +(.*)/m.exec(stdout)[1]], { cwd, encoding: "utf8" });
    assert.equal(again.status, 1, again.stderr);
    assert.match(again.stdout, /still see 2 earlier verdicts \(1 failed\)\.\nTo start afresh/);
    assert.equal(resultsIn(out, "reference").scenarios.length, 1);
    assert.deepEqual(await failures(), ["orchard: one", "orchard: two"]);
    assert.ok(existsSync(join(out, "reference", trace)));
    assert.match(readFileSync(join(out, "summary.md"), "utf8"), /\(1\/3\)[^]*1 verdict from later runs/);
    assert.equal(readFileSync(join(out, "reference", "junit.xml"), "utf8").split("<testcase").length - 1, 1);
  });

  test("lets --failed remember what it did not run, until a whole run starts afresh", async () => {
    const { cwd, out, runWith, failures } = await orchard();
    writeFileSync(join(cwd, "orchard.feature"), feature({ one: "oak", two: "yew", three: "oak" }));
    assert.equal((await runWith("--failed", "--name", "one")).status, 0);
    assert.equal((await runWith("--failed")).status, 1);
    assert.deepEqual(await failures(), ["orchard: two"]);
    writeFileSync(join(cwd, "orchard.feature"), feature({ one: "oak" }));
    await runWith();
    assert.deepEqual(await failures(), []);
    assert.equal(existsSync(join(out, "reference", "earlier.json")), false);
  });

  const earlier = run("oak", [scenario("a", "failed", { known: {} }), scenario("b", "failed")]);
  const later = (scenarios, more = {}) =>
    run("oak", scenarios, { startedAt: "2099-01-01T00:00:00.000Z", selection: { failed: true }, ...more });

  test("may be one that was interrupted, but not one of another edition, or another shard", () => {
    const shard = (index: number) => ({ selection: { shard: { index, count: 2 } } });
    assert.equal(liesOver(later([], { selection: {}, complete: false }), earlier), true);
    assert.equal(liesOver(later([], { edition: "7.0" }), earlier), false);
    assert.equal(liesOver(later([], shard(2)), { ...earlier, ...shard(1) }), false);
  });

  test("takes the place of a scenario that was renamed, and keeps what the baseline said of it", () => {
    const renamed = scenario("c", "failed", { aliases: [earlier.scenarios[0].id] });
    const { scenarios, selection } = layOver(later([renamed]), earlier);
    assert.deepEqual(
      scenarios.map(({ name, known, rerunAt }) => [name, known, rerunAt !== undefined]),
      [
        ["c", {}, true],
        ["b", undefined, false],
      ],
    );
    assert.deepEqual(selection, earlier.selection);
  });
});

describe("a baseline", () => {
  test("is accepted from results by the command that a run prints, and the run leads with what is new", async () => {
    const { cwd, runWith } = await orchard();
    writeFileSync(join(cwd, "known.txt"), "orchard: one\n    a reason\norchard: three\norchard: gone\n");
    const { stdout } = await runWith("--baseline", "known.txt");
    assert.match(stdout, /^\nBaseline known.txt: 1 known failure, 1 new, 1 passed unexpectedly\nNew failures:\n/);
    const said = execFileSync("sh", ["-c", /^To accept this run: (.*)/m.exec(stdout)[1]], { cwd, encoding: "utf8" });
    assert.equal(said, "Baseline known.txt: 1 added, 2 removed, 2 in all\n");
    assert.match(readFileSync(join(cwd, "known.txt"), "utf8"), /\norchard: one\n {4}a reason\norchard: two\n$/);
    assert.equal((await runWith("--baseline", "known.txt")).status, 0);
  });

  test("has many unexpected passes told in a few lines, by what was mended", () => {
    const tags = "@section:killing-and-yanking";
    const before = runOf(tags, { builtIn: dead("\\C-y") }).scenarios;
    const now = runOf(tags, {});
    now.scenarios.forEach((result, index) => (result.known = before[index].outcome === "failed" ? {} : undefined));
    const { passes } = newsOf(now.scenarios);
    const lines = describePasses(now, passes);
    assert.ok(passes.length > 30 && lines.length < 10, `${passes.length} in ${lines}`);
    assert.ok(Number(/^yank \(C-y\): (\d+) scenarios$/.exec(lines[0])[1]) > passes.length / 2, lines.join("\n"));
    assert.match(summaryMarkdown(matrixOf([{ key: "oak", results: now }])), /^# .*\n\n## oak against its baseline/);
  });

  test("that is empty makes every failure news in the summary", () => {
    const results = run("oak", [scenario("a", "failed")], { baseline: "known.txt" });
    assert.match(summaryMarkdown(matrixOf([{ key: "oak", results }])), /0 known failures, 1 new[^]*### Causes of/);
  });
});

test("fidelity and the errata wait behind --details, unless they are all that was run", () => {
  const observed = scenario("b", "failed", { tier: "observed" });
  const both = run("oak", [scenario("a"), observed]);
  assert.match(summarize(both), /Section +Conformance +Untestable\n[^]*1 scenario of fidelity/);
  assert.match(summarize(both, { hasDetails: true }), /Conformance +Fidelity +Errata/);
  assert.match(summarize(run("oak", [observed])), /Fidelity/);
});

test("a command that is to be pasted starts this copy of rlconform, however it was installed", (context) => {
  const main = join(packageRoot, "dist/harness/cli/main.js");
  const project = scratch();
  assert.deepEqual(invocation(project), ["node", main]);
  assert.deepEqual(invocation(packageRoot), ["npx", "rlconform"]);
  for (const folder of ["node_modules/.bin", "global"]) {
    mkdirSync(join(project, folder), { recursive: true });
    symlinkSync(main, join(project, folder, "rlconform"));
  }
  const { PATH } = process.env;
  context.after(() => void (process.env.PATH = PATH));
  process.env.PATH = `${join(project, "node_modules/.bin")}:${PATH}`;
  assert.deepEqual(invocation(join(project, "global")), ["npx", "rlconform"]);
  process.env.PATH = `${join(project, "global")}:${PATH}`;
  assert.deepEqual(invocation(project), ["rlconform"]);
});
