import { TestStepResultStatus, type Envelope, type TestCase, type TestStepFinished } from "@cucumber/messages";
import { VERDICT_MEDIA_TYPE, type Verdict } from "../model/results";

const HARMLESS = [TestStepResultStatus.PASSED, TestStepResultStatus.SKIPPED];

/** Turns the messages of scenarios that run in turn into a verdict for each, which it names by its position. */
export class VerdictCollector {
  private readonly testCases: TestCase[] = [];
  private finished = 0;
  private verdict: Verdict = { outcome: "passed" };
  /** The steps and hooks that neither passed nor were skipped. */
  private faults: TestStepFinished[] = [];

  constructor(private readonly onVerdict: (index: number, verdict: Verdict) => void) {}

  take({ testCase, attachment, testStepFinished, testCaseFinished }: Envelope): void {
    if (testCase) this.testCases.push(testCase);
    if (attachment?.mediaType === VERDICT_MEDIA_TYPE) this.verdict = JSON.parse(attachment.body) as Verdict;
    if (testStepFinished && !HARMLESS.includes(testStepFinished.testStepResult.status))
      this.faults.push(testStepFinished);
    if (!testCaseFinished) return;
    this.onVerdict(this.finished, this.conclude());
    this.finished++;
    this.verdict = { outcome: "passed" };
    this.faults = [];
  }

  /** A failure explains one fault. Any other is the harness's own. */
  private conclude(): Verdict {
    const { verdict, faults } = this;
    const own = faults[verdict.failure ? 1 : 0]?.testStepResult;
    if (own) return { outcome: "error", reason: own.message ?? `a step was ${own.status.toLowerCase()}` };
    const steps = this.testCases[this.finished]?.testSteps.filter((step) => step.pickleStepId) ?? [];
    const failedStep = steps.findIndex(({ id }) => id === faults[0]?.testStepId);
    return failedStep < 0 ? verdict : { ...verdict, failedStep };
  }
}
