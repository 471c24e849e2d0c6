import type { Results, ScenarioResult } from "../model/results";
import { colours } from "../support/colours";
import { pastable } from "../support/invocation";
import { describeCauses, FIRST_CAUSES } from "./causes";
import { describeResult, type RunContext } from "./failure";
import { hasBaseline } from "./news";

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
  /** The run as it lies over an earlier one, which gives more to find the causes from. */
  layered?: Results;
  hasDetails?: boolean;
}

/** What a run says of its failures when it ends. Where a baseline excuses some, the causes are those of the rest. */
export function conclusionOf(results: Results, circumstances: Circumstances): string[] {
  const { mishaps, werePrinted, resultsPath, layered = results, hasDetails } = circumstances;
  const errors = mishaps.filter(({ outcome }) => outcome === "error");
  const isFew = mishaps.length <= FEW;
  const printed = werePrinted ? [] : isFew ? mishaps : errors.slice(0, FIRST_ERRORS);
  const inFull = printed.map((each) => describeMishap(each, results));
  const hasNewFailures = mishaps.length > errors.length;
  const told = (hasNewFailures ? mishaps : results.scenarios).filter(({ outcome }) => outcome === "failed");
  // One scenario alone cannot show which of its keys is at fault.
  if (told.length === 0 || layered.scenarios.length === 1) return inFull;
  const ids = new Set(told.map(({ id }) => id));
  const isNews = hasNewFailures && hasBaseline(results);
  const causes = describeCauses(layered, isNews ? "Causes of the new failures" : "What to fix first", {
    causes: hasNewFailures ? FIRST_CAUSES : FIRST_CAUSES / 2,
    lines: isFew || werePrinted ? 0 : LINES_OF_EXAMPLES,
    hasDetails: hasDetails || isNews,
    isWanted: ({ id }) => ids.has(id),
  });
  const hasMore = !werePrinted && told.length > printed.length;
  const hint = `More: ${pastable(["explain", resultsPath])}   (--details names every cause, --verbose every failure)`;
  return [...inFull, ...causes, ...(hasMore ? [hint, ""] : [])];
}
