import assert from "node:assert/strict";
import { test } from "node:test";
import { loadCatalogue } from "../../harness/features/catalogue";
import { scriptOf, withFilesAsSetup } from "../../steps/data/script";
import { parseStep } from "../../steps/vocabulary";
import { isPlayable, playHeadless } from "./playing";

/** Rules that check the line or the bell, but are about what only a terminal or a machine has. */
const SET_ASIDE = {
  "how a tab, a byte or a cursor inside a character is drawn":
    /^(display\.tab|display\.output-meta\.octal|init\.meta\.typeahead|move\.inside-character)$/,
  "the flash and the blink": /^display\.(bell(\.every-cause|\.prefer-visible)?$|blink)/,
  "files that are not UTF-8": /^(history|init)\.invalid-bytes$/,
  "where the init file is found": /^(init\.lookup\.|everyday\.inputrc$)/,
};

const { scenarios } = loadCatalogue();
const playable = scenarios
  .filter(({ rule }) => !Object.values(SET_ASIDE).some((pattern) => pattern.test(rule.id)))
  .map((scenario) => ({ ...scenario, statements: withFilesAsSetup(scenario.steps.map(parseStep)) }))
  .filter(({ statements }) => isPlayable(scriptOf(statements)));

test("the headless editor gives the line, cursor, bell and accepted lines that the scenarios expect", (context) => {
  context.mock.timers.enable({ apis: ["setTimeout"] });
  const failures: string[] = [];
  for (const { id, editions, statements } of playable) {
    try {
      playHeadless(statements, editions.includes("8.2") ? "8.2" : editions[0], (ms) => context.mock.timers.tick(ms));
    } catch (error) {
      failures.push(`${id}: ${error.message}`);
    }
  }
  context.diagnostic(`${playable.length} of ${scenarios.length} scenarios`);
  assert.deepEqual(failures, []);
  assert.ok(playable.length > 0.7 * scenarios.length);
});
