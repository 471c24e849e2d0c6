import { join } from "node:path";
import type { Scenario, Step } from "../features/catalogue";
import { testedBy } from "../features/tags";
import { isDiskFull } from "../support/errors";
import { writeText } from "../support/files";
import { packageVersion } from "../support/package";
import type { Baseline } from "./baseline";
import { runJob, type Job } from "./spreading";
import { isUnexpected, type Results, type ScenarioResult, type Verdict } from "../model/results";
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

  /** What its results say of the run that is known from the start. */
  get context(): Pick<Results, "target" | "edition" | "passages" | "again"> {
    const { subject, scenarios, again } = this.plan;
    const { name, version } = subject.target;
    const passages = Object.fromEntries(scenarios.map(({ rule }) => [rule.id, rule.passages]));
    return { target: { name, version }, edition: subject.edition, passages, again };
  }

  /** A warm host's verdict that is in doubt is held back, and the scenario is run again in a new process. */
  async perform(onResult: (result: ScenarioResult) => void): Promise<void> {
    const { plan } = this;
    const finish = (scenario: Scenario, { asciicast, ...verdict }: Verdict, warm?: ScenarioResult["warm"]): void => {
      if (asciicast !== undefined) this.traces.save(scenario.id, asciicast);
      const result = resultOf(scenario, verdict);
      if (warm && warm.outcome !== verdict.outcome) result.warm = warm;
      this.finished.set(scenario, result);
      onResult(this.completed(result));
    };
    const doubted = new Map<Scenario, ScenarioResult["warm"]>();
    await runJob(plan, (scenario, verdict) => {
      if (!this.isInDoubt(scenario, verdict)) return finish(scenario, verdict);
      doubted.set(scenario, { outcome: verdict.outcome, message: verdict.failure?.message });
    });
    const subject = { ...plan.subject, target: { ...plan.subject.target, warm: undefined } };
    await runJob({ ...plan, subject, scenarios: [...doubted.keys()] }, (scenario, verdict) =>
      finish(scenario, verdict, doubted.get(scenario)),
    );
  }

  /** The results so far, in the order of the features. */
  results(): Results {
    const { scenarios, selection } = this.plan;
    const { target, edition, passages, again } = this.context;
    const done = scenarios.filter((scenario) => this.finished.has(scenario));
    return {
      format: 1,
      tool: packageVersion,
      target,
      edition,
      startedAt: this.startedAt.toISOString(),
      durationMs: Date.now() - this.startedAt.getTime(),
      complete: done.length === scenarios.length,
      selection,
      rules: Object.fromEntries(done.map(({ rule }) => [rule.id, rule.title])),
      passages,
      again,
      scenarios: done.flatMap((scenario) => this.finished.get(scenario) ?? []).map((result) => this.completed(result)),
    };
  }

  /** Writes the results so far, and returns them. On a full disk the traces make room for them. */
  save(): Results {
    let results = this.results();
    try {
      writeText(this.resultsPath, resultsText(results));
    } catch (error) {
      if (!isDiskFull(error)) throw error;
      this.traces.giveUp();
      results = this.results();
      writeText(this.resultsPath, resultsText(results));
    }
    this.traces.removeEarlier();
    return results;
  }

  private isInDoubt(scenario: Scenario, verdict: Verdict): boolean {
    const { baseline, subject } = this.plan;
    if (!subject.target.warm) return false;
    if (verdict.needsFreshRun) return true;
    return baseline?.isNew === false && isUnexpected(this.completed(resultOf(scenario, verdict)));
  }

  /** The baseline may be updated, and the traces given up, after a scenario has ended. */
  private completed(result: ScenarioResult): ScenarioResult {
    const known = this.plan.baseline?.known(result.id) ?? this.faults.known(result);
    const trace = this.traces.pathOf(result.id);
    return known || trace ? { ...result, trace, known } : result;
  }
}

/** A scenario a line: smaller than indented JSON, and still fit for grep and diff. */
function* resultsText({ scenarios, ...head }: Results): Iterable<string> {
  yield `${JSON.stringify(head, null, 1).replace(/\n}$/, "")},\n "scenarios": [`;
  for (const [index, scenario] of scenarios.entries()) yield `${index > 0 ? "," : ""}\n${JSON.stringify(scenario)}`;
  yield "\n]}\n";
}

export function resultOf(
  { id, aliases, name, rule, section, tier, file, line, steps, tags }: Scenario,
  { outcome, ...details }: Verdict,
): ScenarioResult {
  const tests = testedBy(tags);
  const written = { name, rule: rule.id, section, tier, file, line, steps: steps.map(stepText) };
  return {
    id,
    ...(aliases.length > 0 && { aliases }),
    outcome,
    ...written,
    ...(tests.length > 0 && { tests }),
    ...details,
  };
}

export function stepText({ keyword, text, docString }: Step): string {
  return `${keyword} ${text}${docString === undefined ? "" : `\n${docString}`}`;
}
