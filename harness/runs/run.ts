import { join } from "node:path";
import type { Scenario, Step } from "../features/catalogue";
import { testedBy } from "../features/tags";
import { writeText } from "../support/files";
import { packageVersion } from "../support/package";
import type { Baseline } from "./baseline";
import { runJob, type Job } from "./spreading";
import type { Results, ScenarioResult, Verdict } from "../model/results";
import { ReleaseFaults } from "./release-faults";
import { TraceFolder } from "./traces";

/** A job, and what goes into its results besides the verdicts. */
export interface Plan extends Job {
  selection: Results["selection"];
  /** Where results.json and the traces go. */
  folder: string;
  again?: Results["again"];
  baseline?: Baseline;
}

/** One target's way through the selected scenarios. */
export class Run {
  readonly resultsPath: string;
  private readonly startedAt = new Date();
  private readonly finished = new Map<Scenario, ScenarioResult>();
  private readonly traces: TraceFolder;
  private readonly faults: ReleaseFaults;

  constructor(private readonly plan: Plan) {
    this.resultsPath = join(plan.folder, "results.json");
    this.traces = new TraceFolder(plan.folder);
    this.faults = new ReleaseFaults(plan.subject);
  }

  async perform(onResult: (result: ScenarioResult) => void): Promise<void> {
    const finish = (scenario: Scenario, { asciicast, ...verdict }: Verdict): void => {
      const result = resultOf(scenario, verdict);
      if (asciicast !== undefined) result.trace = this.traces.save(scenario.id, asciicast);
      this.finished.set(scenario, result);
      onResult(this.againstBaseline(result));
    };
    await runJob(this.plan, finish);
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
      passages: Object.fromEntries(done.map(({ rule }) => [rule.id, rule.passages])),
      again: this.plan.again,
      scenarios: done
        .flatMap((scenario) => this.finished.get(scenario) ?? [])
        .map((result) => this.againstBaseline(result)),
    };
  }

  save(results: Results): void {
    writeText(this.resultsPath, resultsText(results));
    this.traces.removeEarlier();
  }

  private againstBaseline(result: ScenarioResult): ScenarioResult {
    const known = this.plan.baseline?.known(result.id) ?? this.faults.known(result);
    return known ? { ...result, known } : result;
  }
}

/** A scenario a line: smaller than indented JSON, and still fit for grep and diff. */
function* resultsText({ scenarios, ...head }: Results): Iterable<string> {
  yield `${JSON.stringify(head, null, 1).replace(/\n}$/, "")},\n "scenarios": [`;
  for (const [index, scenario] of scenarios.entries()) yield `${index > 0 ? "," : ""}\n${JSON.stringify(scenario)}`;
  yield "\n]}\n";
}

export function resultOf(
  { id, name, rule, section, tier, file, line, steps, tags }: Scenario,
  { outcome, ...details }: Verdict,
): ScenarioResult {
  const tests = testedBy(tags);
  const written = { name, rule: rule.id, section, tier, file, line, steps: steps.map(stepText) };
  return { id, outcome, ...written, ...(tests.length > 0 && { tests }), ...details };
}

function stepText({ keyword, text, docString }: Step): string {
  return `${keyword} ${text}${docString === undefined ? "" : `\n${docString}`}`;
}
