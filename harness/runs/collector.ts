import { TestStepResultStatus, type Envelope, type TestCase, type TestStepResult } from "@cucumber/messages";
import { TRACE_MEDIA_TYPE, VERDICT_MEDIA_TYPE, type Recording, type Verdict } from "./verdict";

interface Attempt {
  testCase: TestCase;
  verdict?: Verdict;
  recording?: Recording;
  /** Steps and hooks that did not pass, other than by the recorded verdict. */
  faults: TestStepResult[];
  judgedStepId?: string;
}

/** Turns Cucumber's messages into a verdict for each scenario, which it names by its position. */
export class VerdictCollector {
  private readonly places = new Map<string, number>();
  private readonly testCases = new Map<string, TestCase>();
  private readonly attempts = new Map<string, Attempt>();

  constructor(private readonly onVerdict: (index: number, verdict: Verdict) => void) {}

  take({ pickle, testCase, testCaseStarted, attachment, testStepFinished, testCaseFinished }: Envelope): void {
    if (pickle) this.places.set(pickle.id, this.places.size);
    if (testCase) this.testCases.set(testCase.id, testCase);
    const started = this.testCases.get(testCaseStarted?.testCaseId ?? "");
    if (testCaseStarted && started) this.attempts.set(testCaseStarted.id, { testCase: started, faults: [] });

    const id = (attachment ?? testStepFinished ?? testCaseFinished)?.testCaseStartedId ?? "";
    const attempt = this.attempts.get(id);
    if (!attempt) return;
    if (attachment?.mediaType === VERDICT_MEDIA_TYPE) {
      attempt.verdict = JSON.parse(attachment.body) as Verdict;
      attempt.judgedStepId = attachment.testStepId;
    }
    if (attachment?.mediaType === TRACE_MEDIA_TYPE) attempt.recording = JSON.parse(attachment.body) as Recording;
    if (testStepFinished && testStepFinished.testStepId !== attempt.judgedStepId) {
      const result = testStepFinished.testStepResult;
      const isSkippedByVerdict = attempt.verdict && result.status === TestStepResultStatus.SKIPPED;
      if (result.status !== TestStepResultStatus.PASSED && !isSkippedByVerdict) attempt.faults.push(result);
    }
    if (testCaseFinished) {
      this.attempts.delete(id);
      this.onVerdict(
        this.places.get(attempt.testCase.pickleId) ?? -1,
        withRecording(conclude(attempt), attempt.recording),
      );
    }
  }
}

function conclude({ testCase, verdict, faults: [fault], judgedStepId }: Attempt): Verdict {
  if (fault) return { outcome: "error", reason: fault.message ?? `a step was ${fault.status.toLowerCase()}` };
  if (!verdict) return { outcome: "passed" };
  const failedStep = testCase.testSteps.filter((step) => step.pickleStepId).findIndex(({ id }) => id === judgedStepId);
  return failedStep < 0 ? verdict : { ...verdict, failedStep };
}

function withRecording(verdict: Verdict, recording: Recording | undefined): Verdict {
  if (!recording) return verdict;
  const { asciicast, frames } = recording;
  return { ...verdict, asciicast, failure: verdict.failure && { ...verdict.failure, frames } };
}
