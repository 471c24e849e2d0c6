import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { openCatalogue } from "../../harness/cli/features";
import type { Scenario } from "../../harness/features/catalogue";
import { resultsOf } from "../../harness/runs/job";
import { needing } from "../support/cli";
import { onLinux } from "../support/fakes";
import { play, subjectFrom } from "../support/playing";

const RELAY = ["perl", join(__dirname, "../support/late.pl")];
const isLineCheck = ({ text }: Scenario["steps"][number]): boolean => text.startsWith("the line is ");

/** It ends by expecting the line from before its last keys, which a screen that is yet to be drawn still shows. */
function withStaleCheck(scenario: Scenario): Scenario[] {
  const [earlier, last] = scenario.steps.filter(isLineCheck).slice(-2);
  if (!last || last !== scenario.steps.at(-1) || earlier.text === last.text) return [];
  return [{ ...scenario, id: `${scenario.id} (wrong)`, steps: scenario.steps.with(-1, earlier) }];
}

const right = openCatalogue()
  .scenarios.filter(({ probe }) => probe)
  .filter((_, index) => index % 5 === 0);
const wrong = right.flatMap(withStaleCheck);

async function verdictsOn(subject) {
  const results = await resultsOf(subject, [...right, ...wrong], 8);
  return results.map(({ id, outcome, failedStep, failure }) => ({ id, outcome, failedStep, actual: failure?.actual }));
}

describe("GNU Readline gets the same verdicts, right and wrong", { skip: needing("gnu").skip || onLinux.skip }, () => {
  let atOnce;
  for (const [ms, way] of [
    [16, "late"],
    [50, "late"],
    [200, "late"],
    [30, "synchronized"],
  ] as const) {
    test(`when its output is ${way}, by ${ms} ms`, async () => {
      const gnu = await subjectFrom("gnu");
      atOnce ??= await verdictsOn(gnu);
      assert.ok(wrong.length >= 8);
      assert.deepEqual(
        atOnce.map(({ outcome }) => outcome),
        [...right.map(() => "passed"), ...wrong.map(() => "failed")],
      );
      const command = [...RELAY, String(ms), way, ...gnu.target.command];
      assert.deepEqual(await verdictsOn(await subjectFrom({ command, timing: { escapeMs: 0 } })), atOnce);
    });
  }

  test("when a key must beat its timer, which the wait for its drawing would outlast", async () => {
    const command = [...RELAY, "200", "late", ...(await subjectFrom("gnu")).target.command];
    const late = await subjectFrom({ command, timing: { escapeMs: 0, lagMs: 1200 } });
    const binding = [`the init file has "set keyseq-timeout 1000"`, `the init file has '"zy": "oak"'`];
    const lineAfter = (ms, line) => [
      ...binding,
      'I type "z"',
      `I wait ${ms} ms`,
      'I type "y"',
      `the line is "${line}"`,
    ];
    assert.deepEqual(await play(late, lineAfter(50, "oak‸")), {});
    assert.deepEqual(await play(late, lineAfter(2000, "zy‸")), {});
  });
});
