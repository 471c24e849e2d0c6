import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { rlconform, scratch } from "../support/cli";
import { NO_BINDINGS, NO_VI_MODE, testContract, testFeature, testRunsNothing } from "./hosts";

testContract("gnu", {});
testContract("bash", { "Completion words": "untestable" });
testContract("libedit", {});
testContract("node", { ...NO_VI_MODE, ...NO_BINDINGS });
testContract("prompt-toolkit", {});
testContract("reline", {});
testContract("rustyline", {});
testContract("zsh", {});

testRunsNothing("bash", "shells");
testRunsNothing("zsh", "shells");

testFeature("zsh", "zsh");
testFeature("libedit", "suspend");
testFeature("node", "suspend");

test("without the conda-forge environment its editors are listed as missing, with the command", async () => {
  const env = { XDG_CACHE_HOME: scratch() };
  for (const target of ["deno", "fish", "libedit-current", "powershell"]) {
    const { status, stderr } = await rlconform(["targets", target], { env });
    assert.equal(status, 2);
    assert.match(stderr, /To get it: .*rlconform targets --install/);
  }
});

test("installing without micromamba says what is missing", async () => {
  const env = { PATH: scratch(), XDG_CACHE_HOME: scratch() };
  writeFileSync(join(env.PATH, "npm"), "#!/bin/sh\n", { mode: 0o755 });
  const { status, stderr } = await rlconform(["targets", "--install"], { env });
  assert.equal(status, 2);
  assert.match(stderr, /micromamba was not found/);
});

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
