// With the page of a real run, as a user has it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { arriveAt, follow, open, page, press, shows, tabTo, textsOf } from "../../reports/browser";
import { resultsIn, rlconform, scratch } from "../../support/cli";

const featureWith = (line: string) => `Feature: Mine
  Scenario: Types
    When I type "oak"
    Then the line is "oak‸"

  Scenario: It's "moved" for $HOME
    When I type "oak"
    And I press "C-b"
    Then the line is "${line}"

  Scenario: Pastes
    When I paste "elm"
    Then nothing is highlighted

  Scenario: Shrinks
    When I type "ash"
    And I resize the terminal to 20 columns by 24 rows
    Then the line is "fir‸"
`;

export function again() {
  const cwd = scratch({ "mine.feature": featureWith("oak‸") });
  const out = join(cwd, "reports", "runs");
  const path = join(out, "index.html");
  before(async () => {
    const { status, stderr } = await rlconform(["run", "mine.feature", "--target", "reference"], { cwd });
    assert.equal(status, 1, stderr);
  });

  test("the frames of a run have their styles and their sizes", async () => {
    await open(path, { show: "failing" });
    await follow("Pastes");
    await shows(".screen [title=reverse]", "e", "l", "m");
    await shows(".expected .glass", "(nothing)");
    await press("n");
    await shows(".screen figcaption span", "20 × 24");
    await press("ArrowLeft");
    await shows(".screen figcaption span", "80 × 24");
  });

  test("`again` is copied by keyboard and runs as pasted, and the report is still whole", async () => {
    await open(path, { show: "failing" });
    await press("j", "Enter");
    await arriveAt(`It's "moved" for $HOME`);
    await page.waitForSelector(".command");
    await tabTo("Copy the command", 12);
    await press("Enter");
    await shows(".command [role=status]", "Copied");
    await press("/", "ControlOrMeta+v");
    const pasted = await page.getByRole("searchbox").inputValue();

    writeFileSync(join(cwd, "mine.feature"), featureWith("oa‸k"));
    const { status, stderr } = spawnSync("sh", ["-c", pasted], { cwd, encoding: "utf8" });
    assert.equal(status, 0, `${pasted}\n${stderr}`);
    assert.equal(resultsIn(out, "reference").scenarios.length, 1);

    await open(path);
    await shows(".caveat", "This run: 1 verdict from later runs.");
    await open(path, { q: "Mine" });
    assert.deepEqual(await textsOf("tbody td"), ["✓", "✓↻", "✗", "✗"]);
  });
}
