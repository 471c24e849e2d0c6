import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { packageRoot } from "../../harness/support/package";
import { echoHost, passesOf, testHabit } from "./echo-host";

testHabit("ignores");

test("that host does pass what it can do", async () => {
  const passes = await passesOf(echoHost("ignores"), "@req:text.backward-delete-char or @req:history.accept");
  assert.ok(passes.includes("text.backward-delete-char: DEL removes the last character typed"));
  assert.ok(passes.includes("history.accept: Either key accepts the line [RET]"));
});

test("node:readline, which has no vi mode and no init file, passes no scenario about them", async () => {
  const node = JSON.parse(readFileSync(join(packageRoot, "targets/node/target.json"), "utf8"));
  assert.deepEqual(await passesOf(node, "@section:vi-mode or @section:init-file"), []);
});
