import { describeFailure, field } from "../model/failure-text";
import type { ScenarioResult } from "../model/results";
import { visibleLine } from "../support/text";

/** A scenario that did not pass, told so that it can be understood and run again without opening a file. */
export function describeResult(result: ScenarioResult, again?: string): string {
  const { rule, name, file, line, failure, reason } = result;
  return [
    visibleLine(`${rule}: ${name}   ${file}:${line}`),
    ...field(failure ? "problem" : result.outcome, failure?.message ?? reason),
    ...(failure ? describeFailure(failure) : []),
    ...field("again", again),
  ].join("\n");
}

/** Whether someone should look at it: it went wrong and the baseline does not excuse that, or it passed against the baseline. */
export function isNews({ outcome, known }: ScenarioResult): boolean {
  if (outcome === "error") return true;
  return outcome === (known ? "passed" : "failed");
}

/** What the run's baseline says of a scenario, if anything. */
export function baselineNote({ outcome, known }: ScenarioResult): string | undefined {
  if (!known || (outcome !== "passed" && outcome !== "failed")) return undefined;
  const release = known.release && `GNU Readline ${known.release}`;
  const listing = release ? `it is listed as a fault of ${release}` : "the baseline lists it as failing";
  const note = outcome === "passed" ? `unexpected pass: ${listing}` : `known failure${release ? ` of ${release}` : ""}`;
  return known.reason ? `${note} (${known.reason})` : note;
}

/** The same as `describeResult`, for reports, which have no other way to tell of the baseline. */
export function describeWithBaseline(result: ScenarioResult): string {
  return [describeResult(result), ...field("baseline", baselineNote(result))].join("\n");
}
