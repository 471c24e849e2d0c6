import { inTurn, keys, oneOf, press, repeated, sometimes, type Draft, type KeyGenerator, type Profile } from "../draft";
import { argument, editing } from "./emacs";
import { plainWord, typing } from "./text";

const FILES = [
  ...["oak", "oak.txt", "oak-leaf", "oak_log", "Oaken", "oats/", "olive*", "elm/bark", "elm/bud.txt", "elm/.seed"],
  ...["elder/", "ash", "aspen/leaf/vein", "aspen/log", "an oak", "alder|", ".hazel", ".holly/", "birch.tar", "beech"],
  ...[
    "bay -> elm",
    "box -> oak",
    "café",
    "cañon",
    "木の葉",
    "木材",
    "pine-needle-long-and-thin",
    "pine-needle-long-and-flat",
  ],
  ...["~/yew", "~/yard/", "~/.yarrow"],
];
const WORDS = [
  ...["oak", "oaken", "oak-leaf", "oak_log", "Oak", "OATS", "olive", "elm", "elder", "ash", "aspen", "an oak", "alder"],
  ...[
    "beech",
    "birch",
    "birch",
    "café",
    "cañon",
    "木の葉",
    "木材",
    "pine-needle-long-and-thin",
    "pine-needle-long-and-flat",
  ],
  ...["elm/bark", ".hazel"],
];

export const COMPLETION_SETTINGS = [
  [0.15, "show-all-if-ambiguous on"],
  [0.1, "show-all-if-unmodified on"],
  [0.2, "completion-ignore-case on"],
  [0.12, "completion-map-case on"],
  [0.1, ["completion-display-width 0", "completion-display-width 30", "completion-display-width 200"]],
  [0.1, ["completion-prefix-display-length 1", "completion-prefix-display-length 4"]],
  [0.15, ["completion-query-items 3", "completion-query-items 8", "completion-query-items 0"]],
  [0.1, "page-completions off"],
  [0.1, "print-completions-horizontally on"],
  [0.1, "mark-directories off"],
  [0.1, "mark-symlinked-directories on"],
  [0.1, "match-hidden-files off"],
  [0.12, "visible-stats on"],
  [0.1, "colored-stats on"],
  [0.1, "colored-completion-prefix on"],
  [0.12, "skip-completed-text on"],
  [0.1, "menu-complete-display-prefix on"],
  [0.08, "expand-tilde on"],
  [0.02, "disable-completion on"],
] as const;

/** Gives the editor files, or words of the application's own. */
export function plantCandidates({ random, setup }: Draft): void {
  const share = random.pick([0.3, 0.6, 0.9]);
  const numbered = random.chance(0.15) ? Array.from({ length: random.pick([12, 40, 110]) }, (_, n) => `fir${n}`) : [];
  const some = (names: string[]): string[] => ["yew", ...names.filter(() => random.chance(share)), ...numbered];
  if (random.chance(0.3)) setup.words = some(WORDS);
  else setup.files = some(FILES);
}

/** Types the start of a candidate. */
const stem: KeyGenerator = (draft) => {
  const { random, setup } = draft;
  const name = [...random.pick(setup.words ?? setup.files).replace(/[*|]$| -> .*/, "")];
  const length = random.weighted([
    [1, 0],
    [5, 1],
    [5, 2],
    [3, 3],
    [2, 4],
    [1, 6],
  ]);
  const text = name.slice(0, length).join("");
  draft.type(
    random.weighted([
      [88, ""],
      [3, '"'],
      [2, "'"],
      [3, "./"],
      [2, "x="],
      [2, "z"],
    ]),
  );
  draft.type(random.chance(0.08) ? text.toUpperCase() : text);
};

/** Answers to the question before a long list and to the pager; otherwise, ordinary keys. */
const answer = sometimes(0.35, repeated(1, 2, keys({ y: 5, SPC: 4, n: 2, q: 1, RET: 1, DEL: 0.7, "C-g": 0.7 })));
const menu = keys({ ":menu-complete": 8, ":menu-complete-backward": 3 });

export const completing = inTurn(
  stem,
  oneOf([
    [10, inTurn(repeated(1, 3, press("TAB")), answer)],
    [3, inTurn(keys({ "M-?": 3, "M-=": 1, ":delete-char-or-list": 1 }), answer)],
    [1.2, press("M-*")],
    [4, repeated(1, 5, inTurn(sometimes(0.1, argument), menu))],
    [0.5, repeated(1, 3, press(":old-menu-complete"))],
    [2, inTurn(repeated(1, 2, keys({ "C-b": 3, "M-b": 1 })), repeated(1, 2, press("TAB")))],
    [0.5, (draft) => draft.press(draft.isPatient ? "M-ESC" : "M-2 TAB")],
  ]),
);

const inVi = inTurn(
  stem,
  oneOf([
    [3, inTurn(repeated(1, 3, press("TAB")), answer)],
    [2, repeated(1, 4, keys({ "C-n": 2, "C-p": 1 }))],
    [3, inTurn((draft) => draft.escape(), keys({ Backslash: 3, "*": 2, "= A": 2 }))],
  ]),
  keys({ SPC: 4, "C-u": 2, "C-w": 1, RET: 1 }),
);

export const completion: Profile = {
  description: "completing files and words, lists, the pager, menus and their variables",
  begin(draft) {
    const { random, setup } = draft;
    plantCandidates(draft);
    if (random.chance(0.4)) setup.size = { columns: random.pick([24, 40, 60]), rows: random.pick([4, 6, 10]) };
    draft.vary(COMPLETION_SETTINGS);
    if (draft.init.some((piece) => piece.includes("colored")) && random.chance(0.6)) {
      setup.environment.LS_COLORS = "di=34:ln=36:ex=01;32:pi=33:so=35:or=31:*.txt=04";
    }
    draft.vi = random.chance(0.12);
    if (draft.vi) return inVi;
    return oneOf([
      [12, inTurn(completing, sometimes(0.7, keys({ SPC: 5, "C-u": 3, "C-w": 2, RET: 1, "C-_": 1, "C-e SPC": 1 })))],
      [2, press("TAB")],
      [3, editing(plainWord)],
      [1, typing(plainWord)],
    ]);
  },
};
