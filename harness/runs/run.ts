import { rmSync } from "node:fs";
import { join } from "node:path";
import { EARLIER_FILE, layOver, liesOver, mayLieOver, RESULTS_FILE, type Layers } from "../model/layers";
import { isUnexpected, type Results, type ScenarioResult } from "../model/results";
import { isDiskFull } from "../support/errors";
import { writeText } from "../support/files";
import { packageVersion } from "../support/package";
import { learntOf } from "../targets/target";
import type { Baseline } from "./baseline";
import { runJob, type Job } from "./job";
import { ReleaseFaults } from "./release-faults";
import { TraceFolder } from "./traces";

/** A job, and what goes into its results besides the verdicts. */
export interface Plan extends Job {
  selection: Results["selection"];
  /** Where results.json and the traces go. */
  folder: string;
  again?: Results["again"];
  out?: Results["out"];
  baseline?: Baseline;
  /** The ids of the scenarios that the target file omits. A baseline has no need of them. */
  omitted?: string[];
}

/** One target's way through the selected scenarios. */
export class Run {
  readonly resultsPath: string;
  private readonly startedAt = new Date();
  private readonly finished = new Map<string, ScenarioResult>();
  private readonly traces: TraceFolder;
  private readonly faults: ReleaseFaults;

  constructor(private readonly plan: Plan) {
    this.resultsPath = join(plan.folder, RESULTS_FILE);
    this.traces = new TraceFolder(plan.folder);
    this.faults = new ReleaseFaults(plan.subject);
  }

  /** What its results say of the run that is known from the start. */
  get context(): Pick<Results, "target" | "edition" | "passages" | "again" | "out"> {
    const { subject, scenarios, again, out } = this.plan;
    const { name, version, kind } = subject.target;
    const passages = Object.fromEntries(scenarios.map(({ rule }) => [rule.id, rule.passages]));
    return { target: { name, version, kind }, edition: subject.edition, passages, again, out };
  }

  perform(onResult: (result: ScenarioResult) => void): Promise<void> {
    const keep = (result: ScenarioResult, asciicast?: string): void => {
      if (asciicast !== undefined) this.traces.save(result.id, asciicast);
      this.finished.set(result.id, result);
      onResult(this.completed(result));
    };
    return runJob(this.plan, keep, (result) => this.differsFromBaseline(result));
  }

  /** The results so far, in the order of the features. */
  results(): Results {
    const { scenarios, selection } = this.plan;
    const { target, edition, passages, again, out } = this.context;
    const done = scenarios.filter(({ id }) => this.finished.has(id));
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
      out,
      baseline: this.plan.baseline?.path,
      hostFaults: this.plan.subject.target.hostFaults,
      learnt: learntOf(this.plan.subject.target),
      scenarios: done.flatMap(({ id }) => this.finished.get(id) ?? []).map((result) => this.completed(result)),
    };
  }

  /**
   * Writes the results so far. They are returned alone, and as they lie over those that `readEarlier` gives, which are
   * then kept too. On a full disk the traces make room.
   */
  save(readEarlier: () => Results | undefined): Layers {
    let latest = this.results();
    const found = mayLieOver(latest) ? readEarlier() : undefined;
    const earlier = found && liesOver(latest, found) ? found : undefined;
    try {
      this.write(latest, earlier);
    } catch (error) {
      if (!isDiskFull(error)) throw error;
      this.traces.giveUp();
      latest = this.results();
      this.write(latest, earlier);
    }
    const results = earlier ? layOver(latest, earlier) : latest;
    this.traces.removeEarlier(results.scenarios.flatMap(({ trace }) => trace ?? []));
    return { latest, results };
  }

  /** In this order, a run that is killed in between loses nothing. */
  private write(latest: Results, earlier: Results | undefined): void {
    const earlierPath = join(this.plan.folder, EARLIER_FILE);
    if (earlier) writeText(earlierPath, resultsText(earlier));
    writeText(this.resultsPath, resultsText(latest));
    if (!earlier) rmSync(earlierPath, { force: true });
  }

  private differsFromBaseline(result: ScenarioResult): boolean {
    return this.plan.baseline?.isNew === false && isUnexpected(this.completed(result));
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
