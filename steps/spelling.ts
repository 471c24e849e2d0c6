import { distance } from "fastest-levenshtein";

/** The candidate most like `word`, when one is near enough to be what was meant. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const scored = candidates.map((name) => ({ name, gap: distance(word.toLowerCase(), name.toLowerCase()) }));
  const best = scored.sort((a, b) => a.gap - b.gap)[0];
  return best && best.gap <= Math.max(2, word.length / 2) ? best.name : undefined;
}

/** The tail of a complaint: `; did you mean "X"?`, or nothing. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? "" : `; did you mean "${meant}"?`;
}
