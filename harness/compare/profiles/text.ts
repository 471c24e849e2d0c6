// Harmless text for the profiles. No word starts with a digit, which would lengthen a numeric argument.
import { oneOf, type KeyGenerator } from "../draft";
import type { Random } from "../random";

const WORDS = "oak elm ash fir yew bay Oak ELM pine pear plane alder aspen beech Birch hazel a an to x1 no42".split(
  " ",
);
const MARKED = [
  ...["oak-elm", "ash_fir", "bay.txt", "pine/cone", "a/b/c", "it's", "x=1", "-n", "--tall", "oak,", "elm:", "@yew"],
  ...["(oak)", "[a]", "{x}", "f(a[i])", '"an oak"', "'to be'", "a\\ b", "...", "~", "~/oak", "+", "%"],
];
const ACCENTED = ["café", "Éire", "über", "año"];
const WIDE = ["日本", "木", "森林", "한글", "🌲", "a木b", "ＡＢ", "ёлка", "木、森"];
const COMBINING = ["e\u0301", "n\u0303o"];

export type Lexicon = (random: Random) => string;

export const plainWord: Lexicon = (random) =>
  random.pick(
    random.weighted([
      [70, WORDS],
      [26, MARKED],
      [4, ACCENTED],
    ]),
  );

export const wideWord: Lexicon = (random) =>
  random.pick(
    random.weighted([
      [45, WIDE],
      [10, ACCENTED],
      [35, WORDS],
      [10, MARKED],
    ]),
  );

export const combiningWord: Lexicon = (random) => (random.chance(0.1) ? random.pick(COMBINING) : wideWord(random));

export function line(random: Random, word: Lexicon, mostWords = 5): string {
  const gap = (): string =>
    random.weighted([
      [92, " "],
      [6, "  "],
      [2, "\t"],
    ]);
  const text = random.several(1, mostWords, () => word(random) + gap()).join("");
  return (random.chance(0.05) ? " " : "") + (random.chance(0.1) ? text : text.trimEnd());
}

/** Entries that share beginnings and repeat, as a real history's do. A few are longer than a row. */
export function history(random: Random, word: Lexicon, least: number, most: number): string[] {
  const starts = random.several(2, 3, () => word(random));
  const entries: string[] = [];
  for (let left = random.between(least, most); left > 0; left--) {
    const start = random.chance(0.5) ? `${random.pick(starts)} ` : "";
    const isRepeat = entries.length > 0 && random.chance(0.1);
    entries.push(isRepeat ? random.pick(entries) : start + line(random, word, random.chance(0.05) ? 24 : 4));
  }
  return entries;
}

export function typing(word: Lexicon): KeyGenerator {
  return oneOf([
    [6, (draft) => draft.type(`${word(draft.random)} `)],
    [3, (draft) => draft.type(word(draft.random))],
    [2, (draft) => draft.type(character(draft.random, word))],
    [1, (draft) => draft.type(" ")],
  ]);
}

/** A paste is one key, so it leaves most of a sequence for editing what it brings. */
export function pasting(word: Lexicon, mostWords = 6): KeyGenerator {
  return (draft) => {
    const lines = draft.random.several(1, draft.random.chance(0.06) ? 2 : 1, () => line(draft.random, word, mostWords));
    draft.paste(lines.join("\n"));
  };
}

/** A character that the line is likely to have, but no digit. */
export function character(random: Random, word: Lexicon): string {
  return random.pick([...`${word(random).replace(/\d/g, "")} `]);
}
