// The known ways in which editors differ from Readline, in plain words. A way is named only if it fits every probe.
import { split, type Split } from "./effects";

/** A probe's line before its key, and after that key in the editor under test. */
export interface Change {
  before: string;
  after: string;
}

/** Where a key takes the cursor, or how far it deletes. */
type Reach = (line: Split) => number;

interface Way {
  words: string;
  reach: Reach;
}

/** What an editor takes for a word. */
interface WordRule {
  /** The characters besides letters and digits that are part of one. */
  joiners: string;
  /** A run of other punctuation is a word too, as in vi. */
  stopsAtPunctuation: boolean;
}

/** The punctuation that the probes use. */
const MARKS = ["_", "-", ".", "/", ",", "()"];
const ALL_MARKS = MARKS.join("");

const WORD_RULES: WordRule[] = subsetsOf(MARKS).flatMap((marks) =>
  [false, true].map((stopsAtPunctuation) => ({ joiners: marks.join(""), stopsAtPunctuation })),
);

function subsetsOf([first, ...rest]: string[]): string[][] {
  return first === undefined ? [[]] : subsetsOf(rest).flatMap((subset) => [subset, [first, ...subset]]);
}

type CharacterClass = "word" | "punctuation" | "gap";

function classOf(character: string, { joiners, stopsAtPunctuation }: WordRule): CharacterClass {
  if (/[a-z\d]/i.test(character) || joiners.includes(character)) return "word";
  return stopsAtPunctuation && character !== " " ? "punctuation" : "gap";
}

/** How many of the characters a word motion crosses: a gap and a word, or for `toNextStart` a word and a gap. */
function crossed(characters: readonly string[], rule: WordRule, toNextStart = false): number {
  const classes = characters.map((character) => classOf(character, rule));
  const past = (from: number, wanted: CharacterClass | undefined): number =>
    from < classes.length && classes[from] === wanted ? past(from + 1, wanted) : from;
  if (toNextStart) return past(past(0, classes[0]), "gap");
  const start = past(0, "gap");
  return past(start, classes[start]);
}

function describeRule({ joiners, stopsAtPunctuation }: WordRule, usuallyEndsAtBlanks: boolean): string[] {
  if (joiners === ALL_MARKS) return usuallyEndsAtBlanks ? [] : ["a word ends at blanks only"];
  const marks = [...joiners].join(" ");
  if (usuallyEndsAtBlanks) return [`stops at punctuation${marks && ` other than ${marks}`}`];
  if (!marks) return stopsAtPunctuation ? ["takes punctuation as a word of its own"] : [];
  return [
    `takes ${marks} as part of a word${stopsAtPunctuation ? ", and other punctuation as a word of its own" : ""}`,
  ];
}

function waysBack(usuallyEndsAtBlanks: boolean): Way[] {
  return WORD_RULES.map((rule) => ({
    words: describeRule(rule, usuallyEndsAtBlanks).join("; "),
    reach: ({ text, point }) => point - crossed([...text.slice(0, point)].reverse(), rule),
  }));
}

function waysForward(nextStart: string): Way[] {
  return [false, true].flatMap((toNextStart) =>
    WORD_RULES.map((rule): Way => ({
      words: [...(toNextStart ? [nextStart] : []), ...describeRule(rule, false)].join("; "),
      reach: ({ text, point }) => point + crossed([...text.slice(point)], rule, toNextStart),
    })),
  );
}

const plainWays = (verb: string): Way[] => [
  { words: `${verb} only one character`, reach: ({ point }) => point - 1 },
  { words: `${verb} only one character`, reach: ({ point }) => point + 1 },
  { words: `${verb} to the start of the line`, reach: () => 0 },
  { words: `${verb} to the end of the line`, reach: ({ text }) => text.length },
];

const WORD_WAYS: Partial<Record<string, Way[]>> = {
  "backward-word": waysBack(false),
  "forward-word": waysForward("stops at the start of the next word"),
  "backward-kill-word": waysBack(false),
  "unix-word-rubout": waysBack(true),
  "kill-word": waysForward("deletes up to the start of the next word"),
};

const moved = ({ text }: Split, point: number): Split => ({ text, point });
const deleted = ({ text, point }: Split, reach: number): Split => {
  const [from, to] = [Math.min(point, reach), Math.max(point, reach)];
  return { text: text.slice(0, from) + text.slice(to), point: from };
};

/** How the editor's key differs from Readline's command, if that is in one of the known ways. */
export function nameDifference(command: string, changes: readonly Change[]): string | undefined {
  const lines = changes.map(({ before, after }) => [split(before), split(after)] as const);
  if (command === "previous-history") {
    const typed = lines.filter(([before]) => before.text !== "");
    const searches = typed.some(([before, after]) => after.text !== before.text && after.text.startsWith(before.text));
    return searches ? "searches for what is typed" : undefined;
  }
  const deletes = /kill|delete|rubout|discard/.test(command);
  if (deletes && lines.every(([, after]) => after.text === "")) return "takes the whole line";
  if (!deletes && !/^(forward|backward|beginning|end)-/.test(command)) return undefined;
  const fits = ({ reach }: Way): boolean =>
    lines.every(([before, after]) => {
      const { text, point } = (deletes ? deleted : moved)(before, reach(before));
      return text.trimEnd() === after.text.trimEnd() && point === after.point;
    });
  const ways = [...(WORD_WAYS[command] ?? []), ...plainWays(deletes ? "deletes" : "moves")];
  return ways.find(fits)?.words || undefined;
}
