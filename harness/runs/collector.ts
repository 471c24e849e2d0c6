import { TestStepResultStatus, type Envelope, type TestCase, type TestStepResult } from "@cucumber/messages";
import { VERDICT_MEDIA_TYPE, type Verdict } from "./verdict";

interface Attempt {
  testCase: TestCase;
  verdict?: Verdict;
  /** Steps and hooks that did not pass, other than by the recorded verdict. */
  faults: TestStepResult[];
  judgedStepId?: string;
}

/** Turns Cucumber's messages into a verdict for each scenario, which it names as `FILE:LINE`. */
export class VerdictCollector {
  private readonly places = new Map<string, string>();
  private readonly testCases = new Map<string, TestCase>();
  private readonly attempts = new Map<string, Attempt>();

  constructor(private readonly onVerdict: (place: string, verdict: Verdict) => void) {}

  take({ pickle, testCase, testCaseStarted, attachment, testStepFinished, testCaseFinished }: Envelope): void {
    if (pickle) this.places.set(pickle.id, `${pickle.uri}:${pickle.location?.line}`);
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
    if (testStepFinished && testStepFinished.testStepId !== attempt.judgedStepId) {
      const result = testStepFinished.testStepResult;
      const isSkippedByVerdict = attempt.verdict && result.status === TestStepResultStatus.SKIPPED;
      if (result.status !== TestStepResultStatus.PASSED && !isSkippedByVerdict) attempt.faults.push(result);
    }
    if (testCaseFinished) {
      this.attempts.delete(id);
      this.onVerdict(this.places.get(attempt.testCase.pickleId) ?? "", conclude(attempt));
    }
  }
}

function conclude({ testCase, verdict, faults: [fault], judgedStepId }: Attempt): Verdict {
  if (fault) return { outcome: "error", reason: fault.message ?? `a step was ${fault.status.toLowerCase()}` };
  if (!verdict) return { outcome: "passed" };
  const failedStep = testCase.testSteps.filter((step) => step.pickleStepId).findIndex(({ id }) => id === judgedStepId);
  return failedStep < 0 ? verdict : { ...verdict, failedStep };
}
