import { explain } from "../findings/explanation";
import type { Results, ScenarioResult } from "../model/results";
import { colours } from "../support/colours";
import { shellCommand } from "../support/words";
import { describeCauses, FIRST_CAUSES } from "./causes";
import { describeResult, type RunContext } from "./failure";

/** So many failures are all printed. More would bury the causes. */
const FEW = 10;
const FIRST_ERRORS = 3;
/** With the table of scores below, this comes to about two screens. */
const LINES_OF_EXAMPLES = 36;

export function describeMishap(result: ScenarioResult, run: RunContext): string {
  return `${colours.red("✗")} ${describeResult(result, run)}\n`;
}

interface Circumstances {
  /** The failures and errors that call for attention. */
  mishaps: readonly ScenarioResult[];
  /** They were printed as they came. */
  werePrinted: boolean;
  resultsPath: string;
}

/** What a run says of its failures when it ends. Where a baseline excuses some, the causes are those of the rest. */
export function conclusionOf(results: Results, { mishaps, werePrinted, resultsPath }: Circumstances): string[] {
  const errors = mishaps.filter(({ outcome }) => outcome === "error");
  const isFew = mishaps.length <= FEW;
  const printed = werePrinted ? [] : isFew ? mishaps : errors.slice(0, FIRST_ERRORS);
  const isExcused = ({ outcome, known }: ScenarioResult): boolean => outcome === "failed" && known !== undefined;
  const hasNewFailures = mishaps.length > errors.length;
  const isNarrowed = hasNewFailures && results.scenarios.some(isExcused);
  const blamed = isNarrowed ? { ...results, scenarios: results.scenarios.filter((each) => !isExcused(each)) } : results;
  if (!blamed.scenarios.some(({ outcome }) => outcome === "failed"))
    return printed.map((each) => describeMishap(each, results));
  const heading = isNarrowed ? "Causes of the new failures" : "What to fix first";
  const causes = describeCauses(blamed, heading, {
    causes: hasNewFailures ? FIRST_CAUSES : FIRST_CAUSES / 2,
    lines: isFew || werePrinted ? 0 : LINES_OF_EXAMPLES,
  });
  const hasMore = !werePrinted && explain(blamed).causes.flatMap(({ failures }) => failures).length > printed.length;
  const hint = `More: ${shellCommand(["rlconform", "explain", resultsPath])}   (--verbose prints every failure)`;
  return [...printed.map((each) => describeMishap(each, results)), ...causes, ...(hasMore ? [hint, ""] : [])];
}
