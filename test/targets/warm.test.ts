import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { openCatalogue } from "../../harness/cli/features";
import { Driver } from "../../harness/driver/driver";
import { preflight } from "../../harness/driver/preflight";
import type { Scenario } from "../../harness/features/catalogue";
import { runJob } from "../../harness/runs/job";
import { packageRoot } from "../../harness/support/package";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import type { Subject } from "../../harness/targets/subject";
import { setupWith } from "../../steps/data/setup";
import { needing, scratch } from "../support/cli";
import { fakeTarget, onLinux } from "../support/fakes";

const ONE_IN = 200;
const all = openCatalogue().scenarios.filter(({ editions }) => editions.includes("8.2"));
const slice = all.filter((_, index) => index % ONE_IN === 0);
const endings = all.filter(({ steps }) => steps.some(({ text }) => /is killed by|the input ends/.test(text)));
const unusual = all.filter(({ rule }) => /^terminal\.(special|echo-off|flow)/.test(rule.id));

async function outcomes(subject: Subject, scenarios: Scenario[]) {
  const byId = {};
  // Few enough to stay in this process.
  for (let start = 0; start < scenarios.length; start += 40) {
    const job = { scenarios: scenarios.slice(start, start + 40), subject, traces: "none" } as const;
    await runJob(job, ({ id, outcome }) => (byId[id] = outcome));
  }
  return byId;
}

for (const name of ["reference", "node", "prompt-toolkit", "reline"]) {
  test(`${name} gives the same verdicts warm and fresh`, needing(name), async () => {
    const subject: Subject = { target: prepare(findDefinition(name)), edition: "8.2" };
    await preflight(subject);
    assert.ok(subject.target.warm);
    assert.ok(endings.length > 10 && unusual.length > 10);
    const scenarios = name === "reference" ? [...slice, ...endings, ...unusual] : slice;
    const warm = await outcomes(subject, scenarios);
    const fresh = await outcomes({ ...subject, target: { ...subject.target, warm: undefined } }, scenarios);
    assert.deepEqual(warm, fresh);
    assert.ok(Object.values(warm).includes("passed") && !Object.values(warm).includes("error"));
  });
}

test("a warm Node host survives a resize signal that comes after its output has failed", onLinux, async () => {
  const host = `
    require(${JSON.stringify(join(packageRoot, "dist/targets/warm.js"))}).host(async (_, { input, output }) => {
      output.write(process.pid + "> ");
      await new Promise((resolve) => input.on("close", resolve).resume());
      output.destroy();
      process.emit("SIGWINCH");
    });`;
  const folder = scratch({ "target.json": fakeTarget({ command: [process.execPath, "-e", host], warm: true }) });
  const subject: Subject = { target: prepare(findDefinition(folder)), edition: "8.2" };
  const firstRow = async () => {
    const driver = new Driver(subject, setupWith(), []);
    try {
      await driver.start();
      return driver.observe().rows[0];
    } finally {
      await driver.close();
    }
  };
  const first = await firstRow();
  assert.match(first, /^\d+> /);
  assert.equal(await firstRow(), first);
});
