import type { Scenario, Step } from "../features/catalogue";
import type { Selection } from "../features/selection";
import { packageVersion } from "../support/package";
import { runOnCucumber, type Job } from "./cucumber";
import type { Results, ScenarioResult } from "./results";
import type { Verdict } from "./verdict";

export { preflight } from "../session/preflight";

/** One target's way through the selected scenarios. */
export class Run {
  private readonly startedAt = new Date();
  private readonly finished = new Map<Scenario, ScenarioResult>();

  constructor(
    private readonly job: Job,
    private readonly selection: Selection,
  ) {}

  async perform(onResult: (result: ScenarioResult) => void): Promise<Results> {
    const finish = (scenario: Scenario, verdict: Verdict): void => {
      const result = resultOf(scenario, verdict);
      this.finished.set(scenario, result);
      onResult(result);
    };
    await runOnCucumber(this.job, finish);
    for (const scenario of this.job.scenarios.filter((candidate) => !this.finished.has(candidate))) {
      finish(scenario, { outcome: "error", reason: "the worker process ended before the scenario did" });
    }
    return this.results();
  }

  /** The results so far, in the order of the features. */
  results(): Results {
    const { subject, scenarios } = this.job;
    const { tags, name, shard } = this.selection;
    const done = scenarios.filter((scenario) => this.finished.has(scenario));
    return {
      format: 1,
      tool: packageVersion,
      target: { name: subject.target.name, version: subject.target.version },
      edition: subject.edition,
      startedAt: this.startedAt.toISOString(),
      durationMs: Date.now() - this.startedAt.getTime(),
      complete: done.length === scenarios.length,
      selection: { tags, name, shard },
      rules: Object.fromEntries(done.map(({ rule }) => [rule.id, rule.title])),
      scenarios: done.flatMap((scenario) => this.finished.get(scenario) ?? []),
    };
  }
}

function resultOf(
  { id, name, rule, section, tier, file, line, steps }: Scenario,
  { outcome, ...details }: Verdict,
): ScenarioResult {
  return { id, outcome, name, rule: rule.id, section, tier, file, line, steps: steps.map(stepText), ...details };
}

function stepText({ keyword, text, docString }: Step): string {
  return `${keyword} ${text}${docString === undefined ? "" : `\n${docString}`}`;
}
