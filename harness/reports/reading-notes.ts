import { DECORATIONS } from "../model/decoration";
import type { Results } from "../model/results";
import { plural } from "../support/words";

/** Where the harness did not take the screen as it was, or had to guess when the editor was done. */
export function readingNotesOf({ scenarios }: Pick<Results, "scenarios">): string[] {
  const decorations = DECORATIONS.flatMap((kind) => {
    const count = scenarios.filter(({ setAside }) => setAside?.includes(kind)).length;
    return count > 0 ? `${kind} in ${plural(count, "scenario")}` : [];
  });
  const guesses = scenarios.filter(({ fellBack }) => fellBack).length;
  return [
    ...(decorations.length > 0 ? [`Set aside as decoration: ${decorations.join(", ")}`] : []),
    ...(guesses > 0
      ? [
          `The editor could not be watched in ${plural(guesses, "scenario")}, so a quiet spell was taken to end each key`,
        ]
      : []),
  ];
}
