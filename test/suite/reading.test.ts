import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { loadCatalogue } from "../../harness/features/catalogue";
import { select } from "../../harness/features/selection";
import { resultsIn, rlconform, scratch } from "../support/cli";

const MARKDOWN = `# Feature: Trees

Prose may stand anywhere.

\`@quick\`
## Scenario: Typing

It may stand here too.

* When I type "oak"
* Then the line is "oak‸"

\`@slow\` \`@observed\`
## Scenario Outline: Rubbing out <word>

- When I type "<word>s"
- And I press "DEL"
- Then the screen is:
  \`\`\`
  > <word>‸
  \`\`\`

### Examples:

  | word |
  | ---- |
  | elm  |
`;

const read = (text: string) => loadCatalogue([scratch({ "trees.feature.md": text })]).scenarios;
const scenarios = read(MARKDOWN);
const namesFor = (tags: string) => select(scenarios, { tags }).map(({ name }) => name);

test("a feature in Markdown runs, with its tags, doc strings and examples", async () => {
  const cwd = scratch({ "trees.feature.md": MARKDOWN });
  const { status, stdout, stderr } = await rlconform(["run", "trees.feature.md", "--out", "out"], { cwd });
  assert.equal(status, 0, stdout + stderr);
  assert.deepEqual(
    resultsIn(join(cwd, "out"), "reference").scenarios.map(({ id, outcome }) => [id, outcome]),
    [
      ["trees: Typing", "passed"],
      ["trees: Rubbing out elm [elm]", "passed"],
    ],
  );
  assert.deepEqual(namesFor("@quick"), ["Typing"]);
});

test("Markdown with a byte-order mark and CRLF reads the same", () => {
  const gist = ({ id, tags, steps }) => ({ id, tags, steps });
  assert.deepEqual(read(`\ufeff${MARKDOWN.replaceAll("\n", "\r\n")}`).map(gist), scenarios.map(gist));
});

test("asking for a tag that no scenario has is an error, wherever it stands", () => {
  for (const tags of ["@slwo", "@quick or @slwo", "not @quick and (@slow or @slwo)", "not (@quick or not @slwo)"]) {
    assert.throws(() => namesFor(tags), /no scenario has the tag "@slwo"; did you mean "@slow"\?/, tags);
  }
});

test("any tag may be excluded, and the suite's own tags may be asked of any feature", () => {
  assert.deepEqual(namesFor("not @wip and not (@slow or @later)"), ["Typing"]);
  assert.deepEqual(namesFor("@quick or @erratum or @section:history"), ["Typing"]);
});
