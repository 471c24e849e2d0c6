import { openSubject } from "../../harness/cli/target-options";
import { Driver } from "../../harness/driver/driver";
import { learnAbout } from "../../harness/driver/learning";
import { obstacleTo } from "../../harness/driver/obstacles";
import { ScenarioRun } from "../../harness/driver/scenario-run";
import { findDefinition } from "../../harness/targets/definitions";
import { scriptOf, withFilesAsSetup } from "../../steps/data/script";
import { parseStep } from "../../steps/vocabulary";
import { scratch } from "./cli";

/** A bundled target, or one with these fields in its target file. */
export function subjectFrom(target: string | object) {
  const named = typeof target === "string";
  return openSubject(
    findDefinition(named ? target : scratch({ "target.json": JSON.stringify({ name: "t", ...target }) })),
  );
}

/** Plays steps in this process. Gives the failure or the reason that they are untestable, and the run's notes. */
export async function play(given, steps) {
  const statements = withFilesAsSetup(steps.map((step) => parseStep(typeof step === "string" ? { text: step } : step)));
  const script = scriptOf(statements);
  const subject = await learnAbout(given, script);
  const reason = obstacleTo(script, subject.target);
  if (reason) return { reason };
  const driver = new Driver(subject, script.setup, script.actions);
  const run = new ScenarioRun(driver);
  try {
    for (const statement of statements) {
      const failure = await run.play(statement);
      if (failure) return { failure, ...run.notes };
    }
    return run.notes;
  } finally {
    await driver.close();
  }
}
