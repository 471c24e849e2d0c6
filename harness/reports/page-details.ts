// What the page needs of a scenario only once it is opened.
import { Comparison } from "../findings/comparison";
import { sightingsOf } from "../findings/sightings";
import { studyOf, type Study } from "../findings/study";
import { describeCommands } from "../findings/wording";
import type { Failure, Results, ScenarioResult } from "../model/results";
import { againCommand, baselineNote, setupOf } from "./failure";
import type { Row } from "./grid";
import { hasOtherSteps, type Matrix } from "./matrix";
import { pageAccountOf } from "./page-account";
import type { Detail, RowDetails } from "./page-data";

/** The runs of one scenario lie side by side, since they are alike and so pack well. */
export function detailsOf(row: Row, columns: Matrix["columns"]): RowDetails {
  const studies: Study[] = [];
  const byColumn = columns.map(({ byId, results }): Detail => {
    const result = byId.get(row.id);
    if (!result) return {};
    const { failure, failedStep, reason, trace, setAside, fellBack, warm, rerunAt } = result;
    const study = studyOf(result.steps, results.edition);
    if (!studies.includes(study)) studies.push(study);
    return {
      failedStep,
      reason,
      trace,
      steps: hasOtherSteps(result, row) ? result.steps : undefined,
      setAside,
      fellBack,
      warm,
      rerunAt,
      baseline: baselineNote(result),
      account: studies.indexOf(study),
      again: failure || result.outcome === "error" ? againCommand(result, results) : undefined,
      ...(failure && detailOfFailure(failure, result, results, study)),
    };
  });
  return { accounts: studies.map(pageAccountOf), byColumn };
}

function detailOfFailure(failure: Failure, result: ScenarioResult, { edition }: Results, study: Study): Detail {
  const frames = failure.frames?.map(({ input, screen, early, size, styled }) => ({
    input,
    screen,
    early,
    size,
    styled,
  }));
  return {
    failure: { ...failure, frames },
    setup: setupOf(result),
    commands: describeCommands(result, edition),
    reached: sightingsOf(result, study.inputs).reached,
    parting: partingBeatOf(new Comparison(study, result)),
  };
}

function partingBeatOf(comparison: Comparison): number | undefined {
  // Of several turns, only the last was seen to differ.
  const seen = comparison.parting.at(-1);
  if (!seen) return undefined;
  const earlier = comparison.earlierParting(seen);
  return comparison.endOf(earlier && comparison.differsAfter(earlier) ? earlier : seen) + 1;
}
