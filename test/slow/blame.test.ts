import assert from "node:assert/strict";
import { test } from "node:test";
import { explain } from "../../harness/findings/explanation";
import { KnockOuts } from "../../scripts/knock-out/runs";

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
