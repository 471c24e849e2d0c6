import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { openCatalogue } from "../../harness/cli/features";
import { select } from "../../harness/features/selection";

const { scenarios } = openCatalogue();

/** An id in short: its rule's id, and the start of the whole id's SHA-256. */
const digestOf = (id: string) => `${id.split(":")[0]} ${createHash("sha256").update(id).digest("hex").slice(0, 6)}`;

/** Each line of the file is a rule of a release, and then the hashes of its scenarios' ids. */
const released = readFileSync(join(__dirname, "released-ids.txt"), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(" "))
  .flatMap(([rule, ...hashes]) => hashes.map((hash) => `${rule} ${hash}`));

test("every released id is still the id or an alias of a scenario", () => {
  const current = new Set(scenarios.flatMap(({ id, aliases }) => [id, ...aliases]).map(digestOf));
  assert.equal(released.length, 3575);
  assert.deepEqual(
    released.filter((digest) => !current.has(digest)),
    [],
  );
});

test("an alias selects its scenario, and no other", () => {
  const renamed = scenarios.filter(({ aliases }) => aliases.length > 0);
  assert.ok(renamed.length >= 50);
  for (const scenario of renamed) {
    for (const name of [scenario.id, ...scenario.aliases]) assert.deepEqual(select(scenarios, { name }), [scenario]);
  }
});

test("no id holds the name of a placeholder", () => {
  assert.deepEqual(
    scenarios.map(({ id }) => id).filter((id) => /<[a-z][a-z -]*>/.test(id)),
    [],
  );
});
