import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { cpSync, existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { packageRoot } from "../../harness/support/package";
import { scratch } from "../support/cli";

const NPM_FLAGS = ["--no-audit", "--no-fund", "--prefer-offline"];

async function inFolder(cwd: string, command: string, ...args: string[]) {
  // What `npm test` sets would make a nested npm act on this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(config_local_prefix|package|lifecycle)|^NODE_TEST/.test(name),
    ),
  );
  const { stdout } = await promisify(execFile)(command, args, { cwd, env: { ...env, XDG_CACHE_HOME: scratch() } });
  return stdout;
}

const USER_FILES = {
  "package.json": JSON.stringify({ name: "user", private: true, allowScripts: { "node-pty": true } }),
  "own.feature": 'Feature: own\nScenario: one\nWhen I type "oak"\nAnd I press "C-a"\nThen the line is "‸oak"\n',
  "use.mjs": `import { createRequire } from "node:module";
    import { Readable } from "node:stream";
    import { createEditor } from "readline-conformance/editor";
    const line = await createEditor({ input: Readable.from(["oak\\n"]) }).readLine("> ");
    const loaded = Object.keys(createRequire(import.meta.url).cache);
    console.log(line, loaded.length > 0, loaded.filter((path) => /\\.node$|harness|node-pty|cucumber|xterm/.test(path)));`,
  "use.ts": `import { createEditor, type LineEditor } from "readline-conformance/editor";
    const editor: LineEditor = createEditor({ complete: ({ word }) => [word.toUpperCase()] });
    export const line: Promise<string | undefined> = editor.readLine("> ");
    // @ts-expect-error a prompt is text
    void editor.readLine(1);`,
};

async function checkInstall(source: string) {
  const project = scratch(USER_FILES);
  await inFolder(project, "npm", "install", source, ...NPM_FLAGS);
  for (const name of ["typescript", "ts-node", "esbuild", "eslint"])
    assert.ok(!existsSync(join(project, "node_modules", name)), name);
  const installed = join(project, "node_modules/readline-conformance");
  const contents = () =>
    readdirSync(installed, { recursive: true }).map((name) => [name, statSync(join(installed, name)).mtimeMs]);
  const before = contents();

  const rlconform = (...args: string[]) => inFolder(project, "node_modules/.bin/rlconform", ...args);
  assert.match(await rlconform("run", "own.feature"), /^1 passed, 0 failed$/m);
  assert.match(await rlconform("run", "--name", "kill.consecutive"), /^[1-9]\d* passed, 0 failed$/m);
  assert.ok(existsSync(join(project, "reports/runs/index.html")));
  await rlconform("init");
  assert.match(await rlconform("run", "rlconform/features", "--target", "rlconform/target.json"), /passed, 0 failed$/m);
  assert.equal(await inFolder(project, process.execPath, "use.mjs"), "oak true []\n");
  const types = ["--typeRoots", join(packageRoot, "node_modules/@types"), "--types", "node"];
  await inFolder(
    project,
    join(packageRoot, "node_modules/.bin/tsc"),
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--module",
    "node20",
    ...types,
    "use.ts",
  );
  assert.deepEqual(contents(), before);
}

/** The source alone, so that packing does not rebuild what other tests are running. */
function copyOfSource() {
  const copy = scratch();
  const filter = (path: string) =>
    !/^\/(node_modules|dist|coverage|reports|\.git)$/.test(path.slice(packageRoot.length));
  cpSync(packageRoot, copy, { recursive: true, filter });
  return copy;
}

test("the tarball of npm pack installs and works", async () => {
  const copy = copyOfSource();
  await inFolder(copy, "ln", "-s", join(packageRoot, "node_modules"));
  const tarball = (await inFolder(copy, "npm", "pack", "--silent")).trim();
  await checkInstall(join(copy, tarball));
});

test("an install from a git URL works", async () => {
  const copy = copyOfSource();
  const git = (...args: string[]) =>
    inFolder(copy, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args);
  await git("init", "--quiet");
  await git("add", ".");
  await git("commit", "--quiet", "--no-gpg-sign", "--message", "The source");
  await checkInstall(`git+${pathToFileURL(copy).href}`);
});
