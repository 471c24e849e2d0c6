import assert from "node:assert/strict";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { packageRoot } from "../../harness/support/package";
import { freshClone, inFolder, packedTarball } from "../package/installing";
import { scratch } from "../support/cli";

/** Three quarters of the 119 MiB that release 0.1.0 took, by `du -sm node_modules`. */
const MAX_INSTALL_MIB = 89;

const USER_FILES = {
  "package.json": JSON.stringify({ name: "user", private: true }),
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

async function checkInstall(...source: string[]) {
  const project = scratch(USER_FILES);
  await inFolder(project, "npm", "install", ...source);
  const size = parseInt(await inFolder(project, "du", "-sm", "node_modules"));
  assert.ok(size <= MAX_INSTALL_MIB, `the install takes ${size} MiB`);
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

test("npm start works in a fresh clone", async () => {
  const output = await inFolder(await freshClone(), "npm", "start", "--", "--name", "kill.consecutive");
  assert.match(output, /^[1-9]\d* passed, 0 failed$/m);
});

test("the tarball that npm pack makes in a fresh clone installs and works", async () => {
  await checkInstall(await packedTarball());
});

test("an install from a git URL works", async () => {
  await checkInstall("--allow-git=all", `git+${pathToFileURL(await freshClone()).href}`);
});

const OWN_CUCUMBER_FILES = {
  "package.json": USER_FILES["package.json"],
  "features/support/steps.mjs": `import { Given } from "@cucumber/cucumber";
    import "readline-conformance/steps";
    Given("a step of our own", () => {});`,
  "features/own.feature": `Feature: own
    Scenario: right
      Given a step of our own
      When I type "oak"
      Then the line is "oak‸"
    Scenario: wrong
      When I type "oak"
      Then the line is "elm‸"`,
};

for (const major of [12, 13]) {
  const skip = major === 13 && parseInt(process.versions.node) < 22 && "Cucumber 13 needs Node 22 or later";
  test(`the steps work in the user's own Cucumber ${major}`, { skip }, async () => {
    const project = scratch(OWN_CUCUMBER_FILES);
    await inFolder(project, "npm", "install", await packedTarball(), `@cucumber/cucumber@${major}`);
    for (const flags of [[], ["--parallel", "2"]]) {
      await assert.rejects(inFolder(project, "node_modules/.bin/cucumber-js", ...flags), {
        code: 1,
        stdout: /expected +elm‸\n +actual +oak‸[^]*2 scenarios \((1 failed, 1 passed|1 passed, 1 failed)\)/,
      });
    }
  });
}
