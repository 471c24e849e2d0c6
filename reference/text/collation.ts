import { compareBytes, type Bytes } from "./bytes";

export type Sort = (words: readonly Bytes[]) => Bytes[];

export const sortByBytes: Sort = (words) => [...words].sort(compareBytes);

/** ASCII's blanks and punctuation, which the GNU C library heeds only between words that are otherwise equal. */
const PASSED_OVER = /[\0-#%-/:-@[-`{-\x7f]/g;
const HEEDED = /[^\0-#%-/:-@[-`{-\x7f]/g;

/** Sorts as a dictionary of the language does: by letters, then accents, then case, and last by punctuation. */
export function sortAsIn(language: string, decode: (bytes: Bytes) => string): Sort {
  let collator: Intl.Collator | undefined;
  return (words) => {
    const { compare } = (collator ??= new Intl.Collator([language, "en"]));
    const keyed = words.map((word) => {
      const text = decode(word);
      return { word, letters: text.replace(PASSED_OVER, ""), punctuation: text.replace(HEEDED, "\xff") };
    });
    keyed.sort(
      (a, b) =>
        compare(a.letters, b.letters) || compareBytes(a.punctuation, b.punctuation) || compareBytes(a.word, b.word),
    );
    return keyed.map(({ word }) => word);
  };
}
