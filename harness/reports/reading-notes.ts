import { DECORATIONS } from "../model/decoration";
import { describeHostFault } from "../model/host-faults";
import { describeLearnt } from "../model/learnt";
import type { Results } from "../model/results";
import { plural } from "../support/words";

/** Where the host was at fault, or the harness did not take the screen as it was, or had to guess when to look. */
export function readingNotesOf({
  scenarios,
  hostFaults = [],
  learnt,
}: Pick<Results, "scenarios" | "hostFaults" | "learnt">): string[] {
  const decorations = DECORATIONS.flatMap((kind) => {
    const count = scenarios.filter(({ setAside }) => setAside?.includes(kind)).length;
    return count > 0 ? `${kind} in ${plural(count, "scenario")}` : [];
  });
  const guesses = scenarios.filter(({ fellBack }) => fellBack).length;
  const faults = hostFaults.map(describeHostFault).map((fault) => {
    const count = scenarios.filter(({ reason }) => reason === fault).length;
    return `Not the editor's fault, and untestable in ${plural(count, "scenario")}: ${fault}`;
  });
  return [
    ...faults,
    ...describeLearnt(learnt),
    ...(decorations.length > 0 ? [`Set aside as decoration: ${decorations.join(", ")}`] : []),
    ...(guesses > 0
      ? [
          `The editor could not be watched in ${plural(guesses, "scenario")}, so a quiet spell was taken to end each key`,
        ]
      : []),
  ];
}
