import { join } from "node:path";
import type { Scenario, Step } from "../features/catalogue";
import { writeText } from "../support/files";
import { packageVersion } from "../support/package";
import type { Baseline } from "./baseline";
import { runInLanes, type Job } from "./lanes";
import type { Results, ScenarioResult } from "./results";
import { TraceFolder } from "./traces";
import type { Verdict } from "./verdict";

export { preflight } from "../session/preflight";

/** A job, and what goes into its results besides the verdicts. */
export interface Plan extends Job {
  selection: Results["selection"];
  /** Where results.json and the traces go. */
  folder: string;
  baseline?: Baseline;
}

/** One target's way through the selected scenarios. */
export class Run {
  readonly resultsPath: string;
  private readonly startedAt = new Date();
  private readonly finished = new Map<Scenario, ScenarioResult>();
  private readonly traces: TraceFolder;

  constructor(private readonly plan: Plan) {
    this.resultsPath = join(plan.folder, "results.json");
    this.traces = new TraceFolder(plan.folder);
  }

  async perform(onResult: (result: ScenarioResult) => void): Promise<void> {
    const finish = (scenario: Scenario, { asciicast, ...verdict }: Verdict): void => {
      const result = resultOf(scenario, verdict);
      if (asciicast !== undefined) result.trace = this.traces.save(scenario.id, asciicast);
      this.finished.set(scenario, result);
      onResult(this.againstBaseline(result));
    };
    await runInLanes(this.plan, finish);
    for (const scenario of this.plan.scenarios.filter((candidate) => !this.finished.has(candidate))) {
      finish(scenario, { outcome: "error", reason: "the worker process ended before the scenario did" });
    }
  }

  /** The results so far, in the order of the features. */
  results(): Results {
    const { subject, scenarios, selection } = this.plan;
    const done = scenarios.filter((scenario) => this.finished.has(scenario));
    return {
      format: 1,
      tool: packageVersion,
      target: { name: subject.target.name, version: subject.target.version },
      edition: subject.edition,
      startedAt: this.startedAt.toISOString(),
      durationMs: Date.now() - this.startedAt.getTime(),
      complete: done.length === scenarios.length,
      selection,
      rules: Object.fromEntries(done.map(({ rule }) => [rule.id, rule.title])),
      scenarios: done
        .flatMap((scenario) => this.finished.get(scenario) ?? [])
        .map((result) => this.againstBaseline(result)),
    };
  }

  save({ scenarios, ...head }: Results): void {
    // A scenario a line: half the size of indented JSON, and still fit for grep and diff.
    const lines = scenarios.map((scenario) => JSON.stringify(scenario)).join(",\n");
    writeText(this.resultsPath, `${JSON.stringify(head, null, 1).slice(0, -2)},\n "scenarios": [\n${lines}\n]}\n`);
    this.traces.removeEarlier();
  }

  private againstBaseline(result: ScenarioResult): ScenarioResult {
    const known = this.plan.baseline?.known(result.id);
    return known ? { ...result, known } : result;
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
