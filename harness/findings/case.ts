import type { Results, ScenarioResult } from "../model/results";
import type { Feature } from "./capabilities";
import { intentOf } from "./intent";
import { Comparison } from "./comparison";
import { endingOf } from "./endings";
import { studyOf, type Study } from "./study";
import { subjectsOf, type Subjects } from "./subjects";

/** One scenario's result, with what the reference and its authors say of it. */
export interface Case {
  result: ScenarioResult;
  study: Study;
  passages: readonly string[];
  /** The commands and variables that it cannot pass without. */
  tests: readonly string[];
  subjects: Subjects;
  /** Only a failure has one. */
  comparison?: Comparison;
}

export function caseOf(result: ScenarioResult, run: Pick<Results, "edition" | "passages">): Case {
  const intent = intentOf(run);
  const study = studyOf(result.steps, run.edition);
  const [passages, tests] = [intent.passagesOf(result), intent.testedBy(result)];
  const comparison = result.outcome === "failed" ? new Comparison(study, result) : undefined;
  return { result, study, passages, tests, subjects: subjectsOf(study, passages, tests), comparison };
}

const CHECKED_FEATURES: Partial<Record<string, Feature>> = {
  bell: "bell",
  bells: "bell",
  flash: "bell",
  highlight: "highlighting",
  "wrote-only": "least-output",
  killed: "signals",
  stopped: "signals",
  "end-of-input": "end-of-file",
};

/** The feature that a kind of check looks at, if that is not just text. */
export function checkedFeatureOf(kind: string | undefined): Feature | undefined {
  return CHECKED_FEATURES[kind ?? ""];
}

/** A probe's last action asks its question. One that fails before that, without a crash, has no answer. */
export function isAnswered({ result, study }: Case): boolean {
  if (result.outcome !== "failed") return result.outcome === "passed";
  const question = study.statements.findLastIndex((statement) => "action" in statement);
  return (result.failedStep ?? Infinity) >= question || endingOf(result) === "crash";
}

/** Whether it speaks for the editor's support: the manual vouches for it, or it is an everyday probe. */
export function isWeighty({ tier, probe }: ScenarioResult): boolean {
  return tier === "manual" || probe !== undefined;
}
