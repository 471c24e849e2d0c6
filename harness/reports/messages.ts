import { IdGenerator, TestStepResultStatus, TimeConversion, version } from "@cucumber/messages";
import type { Envelope, Pickle, TestCase, TestStepResult, Timestamp } from "@cucumber/messages";
import type { Results, ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import { describeResult } from "./failure";
import { rebuildFeature } from "./gherkin";

const NO_TIME = { seconds: 0, nanos: 0 };

/** A run as Cucumber messages, an envelope a line. They come one by one, since together they are many times the size of the results. */
export function* cucumberMessages(results: Results): Generator<string> {
  for (const envelope of envelopesOf(results)) yield `${JSON.stringify(envelope)}\n`;
}

function* envelopesOf(results: Results): Generator<Envelope> {
  const { target, tool, scenarios, complete, durationMs } = results;
  const newId = IdGenerator.incrementing();
  const ruleTitles = new Map(Object.entries(results.rules));
  const features = [...groupBy(scenarios, ({ file }) => file)].map(([file, members]) =>
    rebuildFeature(file, members, ruleTitles, newId),
  );
  const startMs = Date.parse(results.startedAt) || 0;
  const timestamp = TimeConversion.millisecondsSinceEpochToTimestamp(startMs);
  const testRunStartedId = newId();
  const cases = features
    .flatMap(({ pickles }) => pickles)
    .map(([pickle, result]) => ({ result, testCase: { ...testCaseOf(pickle, newId), testRunStartedId } }));

  yield {
    meta: {
      protocolVersion: version,
      implementation: { name: "readline-conformance", version: tool },
      runtime: target,
      os: { name: "unknown" },
      cpu: { name: "unknown" },
    },
  };
  for (const { document, pickles } of features) {
    yield { gherkinDocument: document };
    for (const [pickle] of pickles) yield { pickle };
  }
  yield { testRunStarted: { id: testRunStartedId, timestamp } };
  for (const { testCase } of cases) yield { testCase };
  for (const { testCase, result } of cases) yield* attempt(testCase, result, results, newId(), timestamp);
  yield {
    testRunFinished: {
      testRunStartedId,
      success: complete && scenarios.every(({ outcome }) => outcome === "passed" || outcome === "untestable"),
      message: complete ? undefined : "the run is incomplete",
      timestamp: TimeConversion.millisecondsSinceEpochToTimestamp(startMs + Math.round(durationMs)),
    },
  };
}

function testCaseOf(pickle: Pickle, newId: () => string): TestCase {
  const testSteps = pickle.steps.map(({ id }) => ({
    id: newId(),
    pickleStepId: id,
    stepDefinitionIds: [],
    stepMatchArgumentsLists: [],
  }));
  return { id: newId(), pickleId: pickle.id, testSteps };
}

function* attempt(
  testCase: TestCase,
  result: ScenarioResult,
  run: Results,
  id: string,
  timestamp: Timestamp,
): Generator<Envelope> {
  yield { testCaseStarted: { id, testCaseId: testCase.id, attempt: 0, timestamp } };
  for (const [index, { id: testStepId }] of testCase.testSteps.entries()) {
    const testStepResult = stepResult(result, run, index);
    yield { testStepStarted: { testCaseStartedId: id, testStepId, timestamp } };
    yield { testStepFinished: { testCaseStartedId: id, testStepId, timestamp, testStepResult } };
  }
  yield { testCaseFinished: { testCaseStartedId: id, willBeRetried: false, timestamp } };
}

function stepResult(result: ScenarioResult, run: Results, index: number): TestStepResult {
  const { outcome, failedStep, steps, failure, reason } = result;
  const last = steps.length - 1;
  // A failure with no step is an editor that was found dead after the last one.
  const decisive = Math.max(0, Math.min(failedStep ?? (outcome === "failed" ? last : 0), last));
  if (outcome === "passed" || index < decisive) return { duration: NO_TIME, status: TestStepResultStatus.PASSED };
  if (index > decisive) return { duration: NO_TIME, status: TestStepResultStatus.SKIPPED };
  const message = describeResult(result, run);
  if (outcome === "untestable") return { duration: NO_TIME, status: TestStepResultStatus.SKIPPED, message };
  const exception = { type: failure ? "Mismatch" : "HarnessError", message: failure?.message ?? reason };
  return { duration: NO_TIME, status: TestStepResultStatus.FAILED, message, exception };
}
