import { visible } from "../support/text";
import type { Failure } from "./results";

const LABEL_WIDTH = 10;

/** A labelled row of a failure's description, with further rows for further lines. */
export function field(label: string, text: string | undefined, framed = false): string[] {
  if (text === undefined) return [];
  return visible(text)
    .split("\n")
    .map((row, index) => `  ${(index === 0 ? label : "").padEnd(LABEL_WIDTH)}${framed ? "│" : ""}${row}`);
}

/** What was expected, and what was there instead. */
export function describeMismatch({ expected, actual, note, screen }: Failure): string[] {
  const whole = screen.join("\n");
  const framed = actual === whole || `${expected}${actual}`.includes("\n");
  const addsNothing = actual === whole || (screen.length === 1 && actual !== undefined && whole.endsWith(actual));
  return [
    ...field("expected", expected, framed),
    ...field("actual", actual, framed),
    ...field("note", note),
    ...field("screen", addsNothing ? undefined : whole, true),
  ];
}

/** The keys, and then the mismatch. */
export function describeFailure(failure: Failure): string[] {
  return [...field("keys", failure.keys || "(none)"), ...describeMismatch(failure)];
}
