import type { ScenarioResult } from "../runs/results";
import type { Failure } from "../session/mismatch";

const LABEL_WIDTH = 10;

function field(label: string, text: string | undefined, framed = false): string[] {
  if (text === undefined) return [];
  return text.split("\n").map((row, index) => `  ${(index === 0 ? label : "").padEnd(LABEL_WIDTH)}${framed ? "│" : ""}${row}`);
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
    `${rule}: ${name}   ${file}:${line}`,
    ...field(failure ? "problem" : result.outcome, failure?.message ?? reason),
    ...(failure ? describeFailure(failure) : []),
    ...field("again", again),
  ].join("\n");
}
