// Test files start in the order of their paths, and this folder comes first because its tests take longest.
import assert from "node:assert/strict";
import { test } from "node:test";
import { needing } from "../support/cli";
import { runWhole } from "../support/whole-runs";

test("the reference passes every scenario of 8.2", async () => {
  const { edition, scenarios } = await runWhole("reference");
  assert.equal(edition, "8.2");
  assert.ok(scenarios.every(({ outcome }) => outcome === "passed"));
});

test("this machine's GNU Readline passes its whole edition, its known faults aside", needing("gnu"), async () => {
  const { target, scenarios } = await runWhole("gnu");
  if (target.version === "8.2") assert.ok(scenarios.every(({ outcome }) => outcome === "passed"));
});
