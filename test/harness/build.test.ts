import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appendFileSync, chmodSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { packageRoot } from "../../harness/support/package";
import { scratch } from "../support/cli";

test("the build is skipped only while its sources and its output are as it left them", () => {
  const cwd = scratch({
    "bin/tsc": "#!/bin/sh\necho compiled; mkdir -p dist; echo oak >dist/main.js; ! grep -qs mistake harness/main.ts",
    "scripts/bundle.mjs": "",
    "harness/main.ts": "oak",
    "steps/index.ts": "elm",
  });
  chmodSync(join(cwd, "bin/tsc"), 0o755);
  const env = { PATH: join(cwd, "bin") + delimiter + process.env.PATH };
  const build = () => {
    const { status, stdout } = spawnSync(process.execPath, [join(packageRoot, "scripts/build.mjs")], { cwd, env });
    return status !== 0 ? "failed" : stdout.length > 0 ? "built" : "skipped";
  };
  const changes = [
    () => undefined,
    () => appendFileSync(join(cwd, "harness/main.ts"), "ash"),
    () => rmSync(join(cwd, "steps/index.ts")),
    () => writeFileSync(join(cwd, "dist/main.js"), "unbundled"),
  ];
  for (const change of changes) {
    change();
    assert.deepEqual([build(), build()], ["built", "skipped"]);
  }
  appendFileSync(join(cwd, "harness/main.ts"), "mistake");
  assert.deepEqual([build(), build()], ["failed", "failed"]);
});
