import { colours } from "../support/colours";
import type { Catalogue } from "../features/catalogue";
import { describeResult } from "../reports/failure";
import { summarize } from "../reports/summary";
import { exitStatusOf } from "../runs/judgement";
import type { ScenarioResult } from "../model/results";
import { describeReleaseFaults } from "../runs/release-faults";
import { Run, type Plan } from "../runs/run";
import { cleanUpOnce } from "../support/cleanup";
import { visibleLine } from "../support/text";
import { plural, shellCommand } from "../support/words";
import { defaultEdition, type Subject } from "../targets/subject";
import { describeAgainst, updateBaseline } from "./baseline";
import { startProgress } from "./progress";

interface Context {
  catalogue: Catalogue;
  /** As they were named on the command line. */
  features: string[];
  updatesBaseline?: boolean;
  onSaved: () => void;
}

/** Runs one target's scenarios in view of the user, writes the results, and returns the exit status. */
export async function runPlan(plan: Plan, { catalogue, features, updatesBaseline, onSaved }: Context): Promise<number> {
  const { subject, baseline } = plan;
  const { target } = subject;
  const running = new Run(plan);
  const progress = startProgress(target.name, plan.scenarios.length, baseline && !updatesBaseline ? "new" : "failed");
  // An interrupted run ends this way too, with the results so far.
  const conclude = cleanUpOnce(() => {
    progress.stop();
    const results = running.results();
    console.log(`\n${[summarize(results), ...untestableReasons(results.scenarios)].join("\n")}`);
    for (const line of describeReleaseFaults(results.scenarios)) console.log(line);
    if (baseline && !updatesBaseline) console.log(describeAgainst(baseline, results.scenarios, catalogue));
    for (const line of disagreements(results.scenarios)) console.log(line);
    running.save();
    onSaved();
    console.log(`Results: ${running.resultsPath}\n`);
  });
  await running.perform((result) => {
    const isFailure = result.outcome === "failed" && (updatesBaseline || !result.known);
    if ((isFailure && !updatesBaseline) || result.outcome === "error") {
      progress.print(`${colours.red("✗")} ${describeResult(result, againCommand(result, subject, features))}\n`);
    }
    progress.advance(isFailure || result.outcome === "error");
  });
  const change = baseline && updatesBaseline && updateBaseline(baseline, running.results().scenarios, catalogue);
  conclude();
  if (change) console.log(change);
  return exitStatusOf(running.results().scenarios);
}

function disagreements(results: readonly ScenarioResult[]): string[] {
  const lines = results.flatMap(({ id, outcome, warm }) =>
    warm ? [`  ${id}`, `    warm: ${warm.outcome}${warm.message ? ` (${warm.message})` : ""}; new: ${outcome}`] : [],
  );
  if (lines.length === 0) return [];
  return [
    colours.red("The warm host and a new process disagree, and the results have the new process's verdict:"),
    ...lines.map(visibleLine),
    "The host keeps state from one scenario to the next, or the editor is unsteady. Until that is mended, use --fresh.",
  ];
}

/** What the user could do about scenarios that were not run. */
function untestableReasons(results: readonly ScenarioResult[]): string[] {
  const untestable = results.filter(({ outcome }) => outcome === "untestable");
  const held = untestable.filter(({ reason }) => reason?.includes("--allow-accept"));
  const [first] = untestable;
  return [
    ...(held.length > 0
      ? [`Not run without --allow-accept, lest it execute a line: ${plural(held.length, "scenario")}`]
      : []),
    ...(first && untestable.length === results.length ? [`Nothing was tested. The first reason: ${first.reason}`] : []),
  ];
}

function againCommand({ id }: ScenarioResult, { target, edition }: Subject, features: string[]): string {
  const narrowing = [...(edition === defaultEdition(target) ? [] : ["--edition", edition]), "--name", id];
  const args = target.selector.includes("--") ? [...narrowing, ...target.selector] : [...target.selector, ...narrowing];
  return shellCommand(["rlconform", "run", ...features, ...args]);
}
