import type { Catalogue } from "../features/catalogue";
import { conclusionOf, describeMishap } from "../reports/conclusion";
import { summarize } from "../reports/summary";
import { exitStatusOf } from "../runs/judgement";
import type { Results, ScenarioResult } from "../model/results";
import { PROGRAM_RISK } from "../plain/program-names";
import { describeReleaseFaults } from "../runs/release-faults";
import { Run, type Plan } from "../runs/run";
import { cleanUpOnce } from "../support/cleanup";
import { colours } from "../support/colours";
import { visibleLine } from "../support/text";
import { plural } from "../support/words";
import { describeAgainst, updateBaseline } from "./baseline";
import { startProgress } from "./progress";
import { timingAdvice } from "./timing-advice";

interface Context {
  catalogue: Catalogue;
  /** Every failure is printed as it comes. */
  isVerbose?: boolean;
  updatesBaseline?: boolean;
  onSaved: (results: Results) => void;
}

/** Runs one target's scenarios in view of the user, writes the results, and returns the exit status. */
export async function runPlan(
  plan: Plan,
  { catalogue, isVerbose = false, updatesBaseline, onSaved }: Context,
): Promise<number> {
  const { subject, baseline } = plan;
  const { target } = subject;
  const running = new Run(plan);
  const { context } = running;
  const progress = startProgress(target.name, plan.scenarios.length, baseline && !updatesBaseline ? "new" : "failed");
  const isMishap = ({ outcome, known }: ScenarioResult): boolean =>
    outcome === "error" || (outcome === "failed" && !known && !updatesBaseline);
  // An interrupted run ends this way too, with the results so far.
  const conclude = cleanUpOnce(() => {
    progress.stop();
    const results = running.results();
    const mishaps = results.scenarios.filter(isMishap);
    const conclusion = conclusionOf(results, { mishaps, werePrinted: isVerbose, resultsPath: running.resultsPath });
    console.log(`\n${[...conclusion, summarize(results), ...untestableReasons(results.scenarios)].join("\n")}`);
    for (const line of timingAdvice(results.scenarios, target)) console.log(line);
    for (const line of describeReleaseFaults(results.scenarios)) console.log(line);
    if (baseline && !updatesBaseline) console.log(describeAgainst(baseline, results.scenarios, catalogue));
    for (const line of disagreements(results.scenarios)) console.log(line);
    onSaved(running.save());
    console.log(`Results: ${running.resultsPath}\n`);
  });
  await running.perform((result) => {
    const isFailure = result.outcome === "failed" && (updatesBaseline || !result.known);
    if (isVerbose && isMishap(result)) progress.print(describeMishap(result, context));
    progress.advance(isFailure || result.outcome === "error");
  });
  const change =
    baseline && updatesBaseline && updateBaseline(baseline, running.results().scenarios, catalogue, plan.omitted);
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
  const named = untestable.flatMap(({ reason = "" }) => PROGRAM_RISK.exec(reason)?.[1] ?? []);
  const programs = [...new Set(named)].join(", ");
  const [first] = untestable;
  return [
    ...(held.length > 0
      ? [`Not run without --allow-accept, lest it execute a line: ${plural(held.length, "scenario")}`]
      : []),
    ...(programs
      ? [`Not run, lest it start a program on PATH (${programs}): ${plural(named.length, "scenario")}`]
      : []),
    ...(first && untestable.length === results.length ? [`Nothing was tested. The first reason: ${first.reason}`] : []),
  ];
}
