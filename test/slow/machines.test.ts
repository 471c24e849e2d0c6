// Machines that are set up otherwise than ours.
import assert from "node:assert/strict";
import { execFile, spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { subset } from "semver";
import { diskObstacle } from "../../harness/driver/disk";
import { loadCatalogue } from "../../harness/features/catalogue";
import { packageRoot } from "../../harness/support/package";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import { scriptOf, withFilesAsSetup } from "../../steps/data/script";
import { parseStep } from "../../steps/vocabulary";
import { CLI, needing, resultsIn, rlconform, scratch } from "../support/cli";
import { FAKE_HOST, fakeTarget, feature } from "../support/fakes";

const RIGHT = feature({ right: ['I type "oak"', 'the line is "oak‸"'] });

/** Runs the command line after a shell command, in the checkout. */
function runAfter(prelude: string, args: string[], { env = {}, wrapper = [] as string[] } = {}) {
  const out = scratch();
  const [program, ...words] = [...wrapper, "sh", "-c", `${prelude} && exec "$@"`, "sh", process.execPath, CLI];
  return new Promise<{ status: unknown; output: string; out: string }>((resolve) => {
    const options = { cwd: packageRoot, env: { ...process.env, ...env } };
    execFile(program, [...words, "run", ...args, "--out", out], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, output: stdout + stderr, out }),
    );
  });
}

const completion = (...names: string[]) => names.map((name) => `features/completion/${name}.feature`);
const outcomesIn = (out: string, target: string) =>
  new Set(resultsIn(out, target).scenarios.map(({ outcome }) => outcome));

describe("GNU Readline", needing("gnu"), () => {
  for (const mask of ["000", "077"]) {
    test(`passes under umask ${mask}`, async () => {
      const { status, output } = await runAfter(`umask ${mask}`, [...completion("colours"), "--target", "gnu"]);
      assert.equal(status, 0, output);
    });
  }

  test("passes with a space in TMPDIR", async () => {
    const TMPDIR = join(scratch(), "my files");
    mkdirSync(TMPDIR);
    const args = [...completion("files"), "--name", "complete.paths", "--target", "gnu"];
    const { output, out } = await runAfter("true", args, { env: { TMPDIR } });
    assert.deepEqual(outcomesIn(out, "gnu"), new Set(["passed"]), output);
  });

  const wrapper = ["unshare", "--mount", "--map-root-user"];
  const mayMount = spawnSync(wrapper[0], [...wrapper.slice(1), "mount", "-t", "tmpfs", "none", scratch()]).status === 0;

  test("fails nothing where TMPDIR is noexec", { skip: !mayMount && "needs a mount namespace" }, async () => {
    const mount = 'mount -t tmpfs -o noexec none "$TMPDIR"';
    const options = { env: { TMPDIR: scratch() }, wrapper };
    const { output, out } = await runAfter(mount, [...completion("marks"), "--target", "gnu"], options);
    assert.deepEqual(outcomesIn(out, "gnu"), new Set(["passed", "untestable"]), output);
  });
});

test("a disk's limits make just the scenarios that need more untestable", () => {
  const untestableOn = (disk) =>
    loadCatalogue(completion("case", "files").map((path) => join(packageRoot, path)))
      .scenarios.filter(({ steps }) => diskObstacle(scriptOf(withFilesAsSetup(steps.map(parseStep))), disk))
      .map(({ name }) => name);
  assert.deepEqual(untestableOn({}), []);
  assert.deepEqual(untestableOn({ ignoresCase: true }), [
    "Names that differ only in case stay ambiguous",
    "A directory in the wrong case has no matches",
  ]);
  assert.deepEqual(untestableOn({ hasAwkwardPath: true }), ["An absolute name"]);
});

test("a disk that ignores case is found out", async () => {
  const cwd = scratch({
    "fake.json": fakeTarget(),
    "t.feature": feature({ two: ['the files "oak", "Oak"', 'the line is "‸"'] }),
  });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(__dirname, "../support/caseless-disk.cjs"))}` };
  await rlconform(["run", "t.feature", "--target", "fake.json", "--out", "."], { cwd, env });
  assert.match(resultsIn(cwd, "fake").scenarios[0].reason, /differ only in case/);
});

describe("a cache", () => {
  function project(XDG_CACHE_HOME: string) {
    const host = `#!/bin/sh\nexec ${FAKE_HOST.map((word) => `'${word}'`).join(" ")}\n`;
    const build = { command: ["sh", "-c", 'echo >> builds; cp host "$0"; chmod +x "$0/host"', "{build}"] };
    const cwd = scratch({ host, "fake.json": fakeTarget({ command: ["{build}/host"], build }), "t.feature": RIGHT });
    const run = async () => {
      const args = ["run", "t.feature", "--target", "fake.json", "--out", "out"];
      const { status, stdout, stderr } = await rlconform(args, { cwd, env: { XDG_CACHE_HOME } });
      assert.equal(status, 0, stdout + stderr);
      return { stderr, builds: statSync(join(cwd, "builds")).size };
    };
    const built = () =>
      join(cwd, "cache/readline-conformance", readdirSync(join(cwd, "cache/readline-conformance"))[0]);
    return { cwd, run, built };
  }

  test("may be named by a relative path, and is built again only when it is damaged", async () => {
    const { run, built } = project("cache");
    assert.deepEqual([await run(), await run()], Array(2).fill({ stderr: "", builds: 1 }));
    const damages = [
      () => writeFileSync(join(built(), "host"), readFileSync(join(built(), "host")).fill(0, 10, 20)),
      () => chmodSync(join(built(), "host"), 0o644),
      () => readdirSync(built()).forEach((name) => rmSync(join(built(), name))),
    ];
    for (const [index, damage] of damages.entries()) {
      damage();
      assert.deepEqual(await run(), { stderr: "", builds: index + 2 });
    }
  });

  test("that cannot be used is named, and done without", async () => {
    const { stderr } = await project("host").run();
    assert.match(
      stderr,
      /"fake" is built for this run alone, since \S+host.readline-conformance cannot be used: a part/,
    );
  });

  test("loses the earlier builds of a host once they have lain unused for a day", () => {
    const script = `const { cachedBuild } = require(${JSON.stringify(join(packageRoot, "dist/harness/support/cache"))});
      const build = (name, input) => cachedBuild(name, [input], (folder) => fs.writeFileSync(folder + "/host", input));
      const folders = [build("oak", "old"), build("oak", "recent"), build("oak-elm", "old"), build("oak", "used")];
      for (const index of [0, 2, 3]) fs.utimesSync(folders[index], 1, 1);
      build("oak", "used");
      console.log(folders.map((folder) => fs.existsSync(folder)).join());`;
    const env = { XDG_CACHE_HOME: scratch() };
    assert.equal(spawnSync(process.execPath, ["-e", script], { env }).stdout.toString(), "false,true,true,true\n");
  });

  test("of another user's is named, and done without", { skip: process.getuid() !== 0 && "needs root" }, () => {
    const XDG_CACHE_HOME = scratch();
    chmodSync(XDG_CACHE_HOME, 0o777);
    const script = `const { cachedBuild } = require(${JSON.stringify(join(packageRoot, "dist/harness/support/cache"))});
      const build = () => cachedBuild("oak", [], (folder) => fs.writeFileSync(folder + "/host", "elm"));
      build();
      process.setuid(65534);
      console.log(fs.readFileSync(build() + "/host", "utf8"));`;
    const { stdout, stderr } = spawnSync(process.execPath, ["-e", script], {
      env: { XDG_CACHE_HOME },
      encoding: "utf8",
    });
    assert.match(stderr, /"oak" is built for this run alone, since \S+ cannot be used: permission denied/);
    assert.equal(stdout, "elm\n");
  });
});

test("64 open files are enough, and fewer are named as the cause", async () => {
  const args = ["--name", "kill.consecutive"];
  const narrow = await runAfter("ulimit -n 64", args);
  assert.deepEqual(outcomesIn(narrow.out, "reference"), new Set(["passed"]), narrow.output);
  const starved = await runAfter("ulimit -n 26", args);
  assert.equal(starved.status, 2);
  assert.match(starved.output, /ulimit -n/);
  assert.doesNotMatch(starved.output, /internal error|TypeError/);
});

test("a slow version check costs the version, unless that decides the edition", (context) => {
  const error = context.mock.method(console, "error", () => undefined);
  const slow = (fields = {}) =>
    findDefinition(scratch({ "target.json": fakeTarget({ version: ["sleep", "60"], ...fields }) }));
  assert.equal(prepare(slow(), 100).version, "unknown");
  assert.match(error.mock.calls[0].arguments[0], /sleep 60 gave no answer within 0.1 s/);
  assert.throws(() => prepare(slow({ readlineRelease: true }), 100), /gave no answer within 0.1 s/);
});

test("musl is named before node-pty is loaded", () => {
  const script = `require("detect-libc").familySync = () => "musl";
    require("./dist/harness/process/pty").Pty.open({ columns: 80, rows: 24 });`;
  const { status, stderr } = spawnSync(process.execPath, ["-e", script], { cwd: packageRoot, encoding: "utf8" });
  assert.equal(status, 1);
  assert.match(stderr, /C library is musl[^]*needs glibc/);
});

test("without /proc, a host that keeps its editors in its own process is started anew for each", async () => {
  const steps = ['I type "oak"', "I resize the terminal to 40 columns by 10 rows", 'the line is "oak‸"'];
  const target = fakeTarget({
    command: [
      "sh",
      "-c",
      'echo "${RLCONFORM_WARM:-0}" >> "$STARTS"; exec "$@"',
      "sh",
      "{node}",
      "{package}/dist/rlconform-editor.js",
    ],
    environment: { STARTS: "{dir}/starts" },
    timing: { graceMs: 2000 },
    warm: true,
  });
  const cwd = scratch({ "fake.json": target, "t.feature": feature({ one: steps, two: steps, three: steps }) });
  const args = ["run", "t.feature", "--target", "fake.json", "--out", "."];
  const { status, stderr } = await rlconform(args, { cwd, env: { RLCONFORM_NO_PROC: "1" } });
  assert.deepEqual([status, stderr], [0, ""]);
  assert.ok(resultsIn(cwd, "fake").scenarios.every(({ fellBack }) => fellBack));
  assert.match(readFileSync(join(cwd, "starts"), "utf8"), /^1\n(0\n){4,}$/);
});

test("engines names only releases of Node that have what the code calls, and that the dependencies accept", () => {
  const read = (name: string) => JSON.parse(readFileSync(join(packageRoot, name), "utf8"));
  const ours = read("package.json").engines.node;
  // require() of an ES module is the latest of what we use; process.getBuiltinModule and Dirent.parentPath came before.
  assert.ok(subset(ours, "^20.19 || >=22.12"));
  const installed = Object.entries<{ dev?: boolean; engines?: { node?: string } }>(read("package-lock.json").packages);
  const narrower = installed.filter(([, { dev, engines }]) => !dev && engines?.node && !subset(ours, engines.node));
  assert.deepEqual(narrower, []);
});
