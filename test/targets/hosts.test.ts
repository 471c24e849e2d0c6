import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { needing, resultsIn, rlconform, scratch } from "../support/cli";

/** Where the editor itself cannot do what contract.feature asks. */
const SHORTFALLS = {
  gnu: {},
  bash: { "Completion words": "untestable" },
  libedit: {},
  node: { "Vi mode": "failed" },
  "prompt-toolkit": {},
  reline: {},
  rustyline: {},
  zsh: {},
};

async function run(feature: string, target: string) {
  const out = scratch();
  const args = ["run", join(__dirname, feature), "--target", target, "--jobs", "1", "--out", out];
  const { status, stdout, stderr } = await rlconform(args);
  assert.notEqual(status, 2, stderr);
  const results = resultsIn(out, target);
  const others = results.scenarios.filter(({ outcome }) => outcome !== "passed");
  return { results, stdout, notPassed: Object.fromEntries(others.map(({ name, outcome }) => [name, outcome])) };
}

for (const [target, shortfalls] of Object.entries(SHORTFALLS)) {
  test(`the ${target} host follows the contract`, needing(target), async () => {
    const { results, stdout, notPassed } = await run("contract.feature", target);
    assert.deepEqual(notPassed, shortfalls, `${JSON.stringify(notPassed)}\n${stdout}`);
    assert.equal(results.scenarios.length, 12);
    assert.match(results.target.version, /^\d+\.\d+/);
  });
}

for (const shell of ["bash", "zsh"]) {
  test(`the ${shell} host runs nothing that is typed`, needing(shell), async () => {
    const { results, stdout, notPassed } = await run("shells.feature", shell);
    assert.deepEqual(notPassed, {}, stdout);
    assert.equal(results.scenarios.length, 7);
  });
}

test("a Python without prompt_toolkit is named, with what to install", async () => {
  const env = { RLCONFORM_PYTHON: "false", XDG_CACHE_HOME: scratch() };
  const { status, stderr } = await rlconform(["targets", "prompt-toolkit"], { env });
  assert.equal(status, 2);
  assert.match(stderr, /cannot be imported by: false\n.*python3-prompt-toolkit/);
});

test("a prefix with no GNU Readline in it is refused", async () => {
  const env = { RLCONFORM_READLINE_PREFIX: scratch(), XDG_CACHE_HOME: scratch() };
  const { status, stderr } = await rlconform(["targets", "gnu"], { env });
  assert.equal(status, 2);
  assert.match(stderr, /RLCONFORM_READLINE_PREFIX: .* has no include\/readline\/readline\.h/);
});
