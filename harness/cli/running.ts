import type { Catalogue } from "../features/catalogue";
import { conclusionOf, describeMishap } from "../reports/conclusion";
import { recallFindings } from "../reports/kept-findings";
import { keysInBrief } from "../reports/keys";
import { layered } from "../reports/loading";
import type { Column } from "../reports/matrix";
import { summarize } from "../reports/summary";
import { exitStatusOf } from "../runs/judgement";
import type { Layers } from "../model/layers";
import type { Results, ScenarioResult } from "../model/results";
import { PROGRAM_RISK } from "../plain/program-names";
import { describeReleaseFaults } from "../runs/release-faults";
import { Run, type Plan } from "../runs/run";
import { cleanUpOnce } from "../support/cleanup";
import { colours } from "../support/colours";
import { visibleLine } from "../support/text";
import { plural } from "../support/words";
import { describeAgainst, strayEntries, updateBaseline } from "./baseline";
import { startProgress } from "./progress";
import { timingAdvice } from "./timing-advice";

interface Context {
  catalogue: Catalogue;
  /** Every failure is printed as it comes. */
  isVerbose?: boolean;
  hasDetails?: boolean;
  updatesBaseline?: boolean;
  onSaved: (column: Column) => void;
}

/** Runs one target's scenarios in view of the user, writes the results, and returns the exit status. */
export async function runPlan(
  plan: Plan,
  { catalogue, isVerbose = false, hasDetails, updatesBaseline, onSaved }: Context,
): Promise<number> {
  const { subject, baseline } = plan;
  const { target } = subject;
  const running = new Run(plan);
  const { context } = running;
  const progress = startProgress(target.name, plan.scenarios.length, baseline && !updatesBaseline ? "new" : "failed");
  const isMishap = ({ outcome, known }: ScenarioResult): boolean =>
    outcome === "error" || (outcome === "failed" && !known && !updatesBaseline);
  const { resultsPath } = running;
  const tell = (latest: Results, results = latest): void => {
    const mishaps = latest.scenarios.filter(isMishap);
    const lines = [
      ...(baseline && !updatesBaseline ? describeAgainst(baseline, { latest, results }, catalogue, resultsPath) : []),
      ...keysInBrief(latest),
      ...conclusionOf(latest, { mishaps, werePrinted: isVerbose, resultsPath, layered: results, hasDetails }),
      summarize(latest, { hasDetails }),
      ...untestableReasons(latest.scenarios),
      ...timingAdvice(latest.scenarios, target),
      ...describeReleaseFaults(latest.scenarios),
      ...disagreements(latest.scenarios),
      ...(results === latest ? [] : describeLayers(results, latest, plan.folder)),
    ];
    console.log(`\n${lines.join("\n")}`);
  };
  const save = (): Layers => {
    try {
      return running.save(() => earlierResults(resultsPath));
    } catch (error) {
      // Verdicts that cannot be written are still told.
      tell(running.results());
      throw error;
    }
  };
  // An interrupted run ends this way too, with the results so far.
  const conclude = cleanUpOnce(() => {
    progress.stop();
    const { latest, results } = save();
    onSaved({ key: target.name, latest, results });
    recallFindings(plan.folder, results);
    tell(latest, results);
    console.log(`Results: ${resultsPath}\n`);
  });
  await running.perform((result) => {
    const isFailure = result.outcome === "failed" && (updatesBaseline || !result.known);
    if (isVerbose && isMishap(result)) progress.print(describeMishap(result, context));
    progress.advance(isFailure || result.outcome === "error");
  });
  const omitted = (plan.omitted ?? []).map((id) => id.trim());
  const change =
    baseline &&
    updatesBaseline &&
    updateBaseline(baseline, running.results().scenarios, [...strayEntries(baseline, catalogue).stale, ...omitted]);
  conclude();
  if (change) console.log(change);
  return exitStatusOf(running.results().scenarios);
}

/** Results that cannot be read have nothing to keep. */
function earlierResults(path: string): Results | undefined {
  try {
    return layered(path);
  } catch {
    return undefined;
  }
}

function describeLayers(results: Results, latest: Results, folder: string): string[] {
  const older = results.scenarios.filter(({ rerunAt }) => rerunAt !== latest.startedAt);
  const failures = older.filter(({ outcome }) => outcome === "failed").length;
  return [
    `The page, explain and --failed still see ${plural(older.length, "earlier verdict")} (${failures} failed).`,
    visibleLine(`To start afresh, make a whole run, or delete ${folder}.`),
  ];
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
