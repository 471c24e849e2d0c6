import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { installFlagsFor } from "../../harness/init/supply";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import { resultsIn, rlconform, scratch } from "../support/cli";

const REMOTE = "git+https://example.invalid/readline-conformance.git";
const WORKFLOW = ".github/workflows/rlconform.yml";

const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const lacking = (tool: string) => ({
  skip: !process.env.CI && !!spawnSync(tool, ["--version"]).error && `needs ${tool}`,
});

for (const [language, tool] of Object.entries({
  javascript: "node",
  python: "python3",
  c: "cc",
  cpp: "c++",
  rust: "cargo",
  go: "go",
})) {
  test(
    `the host in ${language} builds and passes the sample, by the commands that init gives`,
    lacking(tool),
    async () => {
      const project = { "my editor/package.json": '{"type": "module"}', "my editor/Cargo.toml": "[workspace]\n" };
      const cwd = join(scratch(project), "my editor");
      const { stdout } = await rlconform(["init", "--language", language, "--package", REMOTE], { cwd });
      const command = /Try it:\n {2}(.*)/.exec(stdout)[1];
      const ending = 'Feature: End\nScenario: C-d\nWhen I press "C-d"\nThen the input ends\n';
      writeFileSync(join(cwd, "rlconform/features/end.feature"), ending);
      const result = spawnSync("sh", ["-c", command], { cwd, encoding: "utf8" });
      assert.equal(result.status, 0, result.stdout + result.stderr);
      const { scenarios } = resultsIn(join(cwd, "rlconform/runs/own"), "myeditor");
      assert.deepEqual(
        scenarios.map(({ outcome }) => outcome),
        ["passed", "passed", "passed", "passed"],
      );
    },
  );
}

test("a compiled host is built again when a source of the editor changes", lacking("cc"), async () => {
  const cwd = scratch({ "src/editor.h": "#define GREETING 1\n", "notes.txt": "" });
  await rlconform(["init", "--language", "c", "--name", "oak", "--package", REMOTE], { cwd });
  const host = () => prepare(findDefinition(join(cwd, "rlconform"))).command[0];
  const first = host();
  writeFileSync(join(cwd, "notes.txt"), "elm");
  assert.equal(host(), first);
  writeFileSync(join(cwd, "src/editor.h"), "#define GREETING 2\n");
  assert.notEqual(host(), first);
});

test("init overwrites nothing", async () => {
  const cwd = scratch({ "rlconform/host.cjs": "mine" });
  assert.match((await rlconform(["init", "--package", REMOTE], { cwd })).stdout, /kept +rlconform.host\.cjs/);
  assert.equal(read(cwd, "rlconform/host.cjs"), "mine");
});

test("a project that gets the package from a URL keeps to npm ci", async () => {
  const manifest = JSON.stringify({ devDependencies: { "readline-conformance": REMOTE } });
  const cwd = scratch({ "package.json": `\ufeff${manifest}`, "package-lock.json": "{}" });
  await rlconform(["init"], { cwd });
  assert.match(read(cwd, WORKFLOW), /- run: npm ci --allow-git=all\n[^]* node_modules\/.bin\/rlconform run/);
  assert.ok(!existsSync(join(cwd, "rlconform/package.json")));
});

test("npm 12 is told to allow just the kind of source that the package has", () => {
  const git = [
    "git+https://example.org/a.git#v1",
    "git@example.org:a/b.git",
    "github:a/b",
    "a/b#main",
    "https://github.com/a/b",
  ];
  const remote = ["https://example.org/a.tgz", "https://github.com/a/b/releases/download/v1/a.tgz"];
  for (const source of git) assert.deepEqual(installFlagsFor(source), ["--allow-git=all"], source);
  for (const source of remote) assert.deepEqual(installFlagsFor(source), ["--allow-remote=all"], source);
  for (const source of ["^0.2.0", "file:a.tgz", "../a", "b/a.tgz"])
    assert.deepEqual(installFlagsFor(source), [], source);
});

test("--package takes the place of a copy of the package", async () => {
  const cwd = scratch();
  await rlconform(["init", "--package", REMOTE], { cwd });
  assert.deepEqual(JSON.parse(read(cwd, "rlconform/package.json")).devDependencies, { "readline-conformance": REMOTE });
  assert.ok(!existsSync(join(cwd, "rlconform/readline-conformance.tgz")));
});

test("a bad option is named, and nothing is written", async () => {
  const cwd = scratch();
  for (const [option, value, message] of [
    ["--language", "cobol", /javascript, python, c, cpp, rust, go, ink/],
    ["--shards", "0", /from 1 to 256/],
    ["--package", " ", /npm install/],
    ["--name", "a b", /use letters/],
  ] as const) {
    const { status, stderr } = await rlconform(["init", option, value], { cwd });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
  assert.ok(!existsSync(join(cwd, "rlconform")));
});
