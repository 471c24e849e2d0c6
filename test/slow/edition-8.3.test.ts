import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { condaFolder } from "../../harness/support/cache";
import { runWhole } from "../support/whole-runs";

const prefix = condaFolder();
const isInstalled = existsSync(join(prefix, "include", "readline"));
const skip = !isInstalled && !process.env.CI && "needs GNU Readline 8.3, which `npm run editors` installs";

test("the reference passes every scenario of 8.3", async () => {
  assert.equal((await runWhole("reference", ["--edition", "8.3"])).edition, "8.3");
});

test("GNU Readline 8.3 fails its listed faults, and nothing else", { skip }, async () => {
  const { target, edition, scenarios } = await runWhole("gnu", [], { RLCONFORM_READLINE_PREFIX: prefix });
  assert.deepEqual([target.version, edition], ["8.3", "8.3"]);
  assert.deepEqual(
    scenarios.filter(({ outcome, known }) => known && outcome !== "failed"),
    [],
  );
});
