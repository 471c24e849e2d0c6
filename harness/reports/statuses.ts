// The support table as data, for the page and for Markdown.
import type { KeyStatus } from "../findings/everyday";
import type { Status, Support } from "../findings/support";

export const STATUS_SIGNS: Record<Status, string> = { complete: "✓", partial: "◐", missing: "✗", blocked: "⊘" };

export const STATUS_MEANINGS: Record<Status, string> = {
  complete: "it was seen to work, and no scenario finds fault with it",
  partial: "it does its job, but not always as Readline does",
  missing: "it does nothing, or something unrelated",
  blocked: "another cause hides it, or its scenarios are untestable",
};

/** A command or a variable, with its support in each column that has a scenario for it. */
export interface SupportRow extends Pick<Support, "name" | "kind"> {
  key?: string;
  /** The heading that the manual lists it under. */
  group: string;
  cells: (Omit<Support, "name" | "kind" | "failures"> | null)[];
}

/** Whether it is partial or missing in this column, and complete in all the others. */
export function lacksAlone({ cells }: SupportRow, column: number, among: readonly number[]): boolean {
  const others = among.filter((index) => index !== column).flatMap((index) => cells[index] ?? []);
  const status = cells[column]?.status;
  const isFaulty = status === "partial" || status === "missing";
  return isFaulty && others.length > 0 && others.every((other) => other.status === "complete");
}

export const KEY_SIGNS: Record<KeyStatus, string> = { works: "✓", differs: "◐", missing: "✗", untested: "?" };

export const KEY_MEANINGS: Record<KeyStatus, string> = {
  works: "works as in Readline",
  differs: "does that job in another way",
  missing: "does nothing, or something else",
  untested: "could not be tried",
};
