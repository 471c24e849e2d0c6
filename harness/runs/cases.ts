// Cucumber's public API runs one scenario at a time in a process, and only from files, which it would parse again.
// So its runner of test cases is used directly. The build bundles that release of Cucumber into the command line.
import { EventEmitter } from "node:events";
import { assembleTestCases } from "@cucumber/cucumber/lib/assemble/assemble_test_cases";
import type { INewTestCaseRunnerOptions } from "@cucumber/cucumber/lib/runtime/test_case_runner";
import TestCaseRunner from "@cucumber/cucumber/lib/runtime/test_case_runner";
import builder from "@cucumber/cucumber/lib/support_code_library_builder/index";
import { IdGenerator, TestStepResultStatus } from "@cucumber/messages";
import type { Envelope, Pickle, TestCase, TestStepFinished } from "@cucumber/messages";
import type { StepText } from "../../steps/vocabulary";
import { VERDICT_MEDIA_TYPE, type Verdict } from "../model/results";
import type { WorldParameters } from "../targets/subject";
import { defineCheckedSteps } from "./cucumber/definitions";

/** A scenario as Cucumber gets it: the steps that were checked, with backgrounds and examples already filled in. */
export interface Case {
  id: string;
  steps: StepText[];
}

const HARMLESS = [TestStepResultStatus.PASSED, TestStepResultStatus.SKIPPED];

const newId = IdGenerator.incrementing();
builder.reset(process.cwd(), newId);
defineCheckedSteps(builder.methods);
const supportCodeLibrary = builder.finalize();
// Unless it is bundled, Cucumber has each running step listen for uncaught exceptions.
process.setMaxListeners(0);

/** Runs a scenario on the Cucumber runtime. Any number may be under way at once. */
export async function runCase(scenario: Case, parameters: WorldParameters): Promise<Verdict> {
  const sourced = { gherkinDocument: { comments: [] }, pickle: pickleOf(scenario) };
  const eventBroadcaster = new EventEmitter();
  const [assembled] = await assembleTestCases("run", eventBroadcaster, newId, [sourced], supportCodeLibrary);
  if (!assembled) throw new Error(`Cucumber made no test case of "${scenario.id}"`);

  let verdict: Verdict = { outcome: "passed" };
  const faults: TestStepFinished[] = [];
  eventBroadcaster.on("envelope", ({ attachment, testStepFinished: finished }: Envelope) => {
    if (attachment?.mediaType === VERDICT_MEDIA_TYPE) verdict = JSON.parse(attachment.body) as Verdict;
    if (finished && !HARMLESS.includes(finished.testStepResult.status)) faults.push(finished);
  });
  const settings = { retries: 0, skip: false, filterStackTraces: false };
  // No snippet builder is needed, since every step is known to be defined.
  const options = { ...assembled, ...settings, eventBroadcaster, newId, supportCodeLibrary };
  const runner = new TestCaseRunner(options as unknown as INewTestCaseRunnerOptions);
  // Given as an option they would be cloned for each scenario, though no step changes them.
  Object.assign(runner["world"] as object, { parameters });
  await runner.run();
  return conclude(verdict, faults, assembled.testCase);
}

function pickleOf({ id, steps }: Case): Pickle {
  return {
    id: newId(),
    uri: id,
    name: id,
    language: "en",
    tags: [],
    astNodeIds: [],
    steps: steps.map(({ text, docString }) => ({
      id: newId(),
      text,
      argument: docString === undefined ? undefined : { docString: { content: docString } },
      astNodeIds: [],
    })),
  };
}

/** A failure explains one step or hook that did not pass. Any other is the harness's own fault. */
function conclude(verdict: Verdict, faults: TestStepFinished[], { testSteps }: TestCase): Verdict {
  const own = faults[verdict.failure ? 1 : 0]?.testStepResult;
  if (own) return { outcome: "error", reason: own.message ?? `a step was ${own.status.toLowerCase()}` };
  const steps = testSteps.filter((step) => step.pickleStepId);
  const failedStep = steps.findIndex(({ id }) => id === faults[0]?.testStepId);
  return failedStep < 0 ? verdict : { ...verdict, failedStep };
}
