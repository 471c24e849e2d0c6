import type { ScenarioResult } from "../model/results";
import { plural } from "../support/words";
import { MAX_TIMING_MS } from "../targets/schema";
import type { Target } from "../targets/target";

/** A slow editor looks like one that hangs, and only its user can tell them apart. */
export function timingAdvice(results: readonly ScenarioResult[], { timing }: Target): string[] {
  const countOf = (...symptoms: string[]): number =>
    results.filter(({ ending, known }) => !known && ending?.kind === "hang" && symptoms.includes(ending.symptom))
      .length;
  const advice = (count: number, what: string, flag: string, ms: number): string[] =>
    count === 0
      ? []
      : [
          `In ${plural(count, "scenario")} it ${what} ${ms} ms. If it is only slow, try ${flag} ${Math.min(ms * 5, MAX_TIMING_MS)}.`,
        ];
  return [
    ...advice(countOf("no-prompt"), "showed no prompt within", "--start-ms", timing.startMs),
    ...advice(countOf("busy", "deaf"), "had not dealt with a key after", "--hang-ms", timing.hangMs),
  ];
}
