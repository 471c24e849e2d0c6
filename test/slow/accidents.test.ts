// An editor may ignore a key that it lacks, ring at it, or type it. To mend a scenario that would pass all the same:
// - Two keys cancel out, as C-a and C-e do: add a check between them.
// - A typed digit or TAB gives the expected text: use other words.
// - The command rightly does nothing here, or only rings: also press its key where it does something.
// - The setting turns something off, or a line of the init file is ignored: add a macro to the file, and press its key.
// - The keys do the same outside vi mode: add ESC and `0`, and check the cursor.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { loadCatalogue, type Catalogue } from "../../harness/features/catalogue";
import { tagValues } from "../../harness/features/tags";
import { scratch } from "../support/cli";
import { accidentsOf } from "../suite/accidents";

function search({ scenarios }: Catalogue) {
  const accidents: string[] = [];
  const unplayed: string[] = [];
  for (const scenario of scenarios) {
    const { id, rule } = scenario;
    const tags = scenarios.filter((other) => other.rule === rule).flatMap((other) => other.tags);
    const found = accidentsOf(scenario, [...rule.passages, ...tagValues(tags, "command")]);
    if (found) accidents.push(...found.map((how) => `${id}: passes on an editor that ${how}`));
    else unplayed.push(id);
  }
  return { accidents, unplayed };
}

const WEAK = `Feature: Weak
  @command:undo
  Scenario: Cancelling out
    When I type "oak elm"
    And I press "C-w C-a C-y C-_"
    Then the line is "oak"

  @command:menu-complete
  Scenario: A typed digit
    Given "TAB" is bound to menu-complete
    And the completion words are "oak{1..5}"
    When I type "oak"
    And I press "M-3 TAB"
    Then the line is "oak3"

  Scenario: A bell
    When I press "C-t"
    Then the bell rings

  @variable:bell-style
  Scenario: A default
    Given the init file has "set bell-style audible"
    When I press "C-g"
    Then the bell rings
`;

test("each kind of accident is found", () => {
  const { accidents } = search(loadCatalogue([join(scratch({ "weak.feature": WEAK }), "weak.feature")]));
  assert.deepEqual(accidents, [
    "weak: Cancelling out: passes on an editor that ignores undo and yank",
    "weak: A typed digit: passes on an editor that types menu-complete and digit-argument",
    "weak: A bell: passes on an editor that rings transpose-chars",
    "weak: A default: passes on an editor that reads no init file, and ignores nothing",
  ]);
});

test("no bundled scenario passes on an editor that lacks what it tests", () => {
  const { accidents, unplayed } = search(loadCatalogue());
  assert.deepEqual(accidents, []);
  // Signals, job control and the terminal's own settings need a process.
  assert.deepEqual(
    unplayed.filter((id) => !id.startsWith("terminal.")),
    [
      "display.redraw.extent: The echo of a signal key is wiped",
      "everyday.clean-exit: The terminal is usable after the end of input",
    ],
  );
});
