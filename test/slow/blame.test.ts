import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { explain } from "../../harness/findings/explanation";
import { KnockOuts } from "../../scripts/knock-out/runs";
import { resultsIn, rlconform, scratch } from "../support/cli";

const FEATURES = join(__dirname, "../../features");
const runs = new KnockOuts();

// `npm run check-blame` tries every command.
for (const command of ["yank", "transpose-words", "end-kbd-macro", "vi-put"]) {
  test(`with ${command} knocked out of the reference, the first cause names it`, async () => {
    const { causes, support } = explain(await runs.without(command, "8.2"));
    const failures = causes.flatMap((cause) => cause.failures).length;
    assert.equal(causes[0].name, command);
    assert.ok(causes[0].failures.length >= 0.9 * failures);
    assert.equal(support.find(({ name }) => name === command)?.status, "missing");
  });
}

test("a key that works whole and is misread in pieces is not itself to blame", async () => {
  const cwd = scratch({});
  const host = [process.execPath, join(__dirname, "../support/faulty-host.cjs"), "hasty-escape"];
  const features = ["terminal/key-sequences", "everyday/moving"].map((name) => join(FEATURES, `${name}.feature`));
  await rlconform(["run", ...features, "--out", ".", "--host", "--", ...host], { cwd });
  const { causes } = explain(resultsIn(cwd, "node"));
  const ofSlowLink = causes.filter(({ failures }) => JSON.stringify(failures).includes("over a slow link"));
  assert.deepEqual(
    ofSlowLink.map(({ name }) => name),
    ["split-keys"],
  );
});
