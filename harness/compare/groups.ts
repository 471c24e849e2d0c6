import { characterOf, keyOf } from "../../steps/data/action";
import { groupBy, runsOf } from "../support/grouping";
import { PROFILE_NAMES, type Recipe } from "./profiles";
import { keysOf } from "./sequence";
import type { Finding } from "./trial";

/** A sequence that did not agree. */
export interface Case {
  recipe: Recipe;
  finding: Finding;
  shrunk?: Finding;
}

/** Cases that seem to have one cause, and the shortest of them. */
export interface Group {
  example: Finding;
  recipe: Recipe;
  isShrunk: boolean;
  count: number;
}

/** The keys, with all text alike. After the first ESC of vi mode, letters are commands. A spare key goes by its command. */
function shapeOf({ sequence }: Finding): string[] {
  let lettersAreCommands = false;
  const names = keysOf(sequence).map(({ action }, index, keys) => {
    const name = keyOf(action) ?? action.kind;
    if (keyOf(keys[index - 1]?.action) === "C-x") {
      const start = `"\\C-x${name}": `;
      return sequence.init.find((piece) => piece.startsWith(start))?.slice(start.length) ?? `C-x ${name}`;
    }
    lettersAreCommands ||= sequence.vi && /^(M-|ESC)/.test(name);
    return characterOf(action) && !lettersAreCommands ? "text" : name.replace(/^M-[2-9]$/, "M-2");
  });
  return runsOf(names, (earlier, later) => earlier === later).map(([name = ""]) => name);
}

/** What can be told of a cause before shrinking. */
function roughCause(finding: Finding): string {
  return JSON.stringify([finding.kind, finding.aspects[0], finding.sequence.vi, shapeOf(finding).at(-1)]);
}

function cause(finding: Finding): string {
  const { kind, aspects, sequence } = finding;
  const settings = sequence.init.filter((piece) => !/^"\\C-x[a-z]": [a-z-]+$/.test(piece));
  const commands = shapeOf(finding).filter(
    (name, index, all) => !["text", "paste"].includes(name) || index === all.length - 1,
  );
  return JSON.stringify([kind, aspects[0], sequence.vi, settings, commands]);
}

/** Fewer keys first, and then less text. */
function bySize({ sequence: a }: Finding, { sequence: b }: Finding): number {
  return a.actions.length - b.actions.length || JSON.stringify(a).length - JSON.stringify(b).length;
}

/** The order in which workers finish must not show. */
function inOrder(cases: readonly Case[]): Case[] {
  const rank = ({ recipe }: Case): number =>
    recipe.number * PROFILE_NAMES.length + PROFILE_NAMES.indexOf(recipe.profile);
  return cases.toSorted((a, b) => bySize(a.finding, b.finding) || rank(a) - rank(b));
}

/** The cases worth shrinking, best first: the shortest of each rough cause, the commonest cause first; then the second shortest. */
export function shrinkingOrder(cases: readonly Case[]): Case[] {
  // Each trial of a hang would take seconds.
  const isWorthIt = ({ finding: { kind, seen } }: Case): boolean =>
    kind !== "unsteady" && kind !== "misdrew" && !seen.some(({ end }) => end?.kind === "hang" || end?.kind === "flood");
  const groups = [...groupBy(inOrder(cases).filter(isWorthIt), ({ finding }) => roughCause(finding)).values()];
  const ranked = groups
    .sort((a, b) => b.length - a.length)
    .flatMap((group) => group.map((item, place) => ({ item, place })));
  return ranked.sort((a, b) => a.place - b.place).map(({ item }) => item);
}

/** The commonest first. A case that was not shrunk joins one that was, if the same key showed the same kind of difference. */
export function groupCases(cases: readonly Case[]): Group[] {
  const ordered = inOrder(cases);
  const known = new Map<string, string>();
  for (const { finding, shrunk } of ordered.toReversed()) if (shrunk) known.set(roughCause(finding), cause(shrunk));
  const causeOf = ({ finding, shrunk }: Case): string =>
    shrunk ? cause(shrunk) : (known.get(roughCause(finding)) ?? roughCause(finding));
  const groups = [...groupBy(ordered, causeOf).values()].flatMap((members) => {
    const shrunk = members.flatMap(({ recipe, shrunk }) => (shrunk ? { recipe, example: shrunk } : []));
    const all = shrunk.length > 0 ? shrunk : members.map(({ recipe, finding }) => ({ recipe, example: finding }));
    const [shortest] = all.sort((a, b) => bySize(a.example, b.example));
    return shortest ? { ...shortest, isShrunk: shrunk.length > 0, count: members.length } : [];
  });
  return groups.sort((a, b) => Number(b.isShrunk) - Number(a.isShrunk) || b.count - a.count);
}
