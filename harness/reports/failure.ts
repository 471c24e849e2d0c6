import type { Failure, ScenarioResult } from "../model/results";
import { visible, visibleLine } from "./text";

const LABEL_WIDTH = 10;

function field(label: string, text: string | undefined, framed = false): string[] {
  if (text === undefined) return [];
  return visible(text)
    .split("\n")
    .map((row, index) => `  ${(index === 0 ? label : "").padEnd(LABEL_WIDTH)}${framed ? "│" : ""}${row}`);
}

/** The keys, what was expected, and what was there instead. */
export function describeFailure({ keys, expected, actual, screen }: Failure): string[] {
  const whole = screen.join("\n");
  const framed = actual === whole || `${expected}${actual}`.includes("\n");
  const addsNothing = actual === whole || (screen.length === 1 && actual !== undefined && whole.endsWith(actual));
  return [
    ...field("keys", keys || "(none)"),
    ...field("expected", expected, framed),
    ...field("actual", actual, framed),
    ...field("screen", addsNothing ? undefined : whole, true),
  ];
}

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
  const note = outcome === "passed" ? "unexpected pass: the baseline lists it as failing" : "known failure";
  return known.reason ? `${note} (${known.reason})` : note;
}

/** The same as `describeResult`, for reports, which have no other way to tell of the baseline. */
export function describeWithBaseline(result: ScenarioResult): string {
  return [describeResult(result), ...field("baseline", baselineNote(result))].join("\n");
}
