import { keys, oneOf, repeated, type Draft, type KeyGenerator, type Profile } from "../draft";
import { editing, moving, opening, quoting } from "./emacs";
import { incrementalSearch } from "./history";
import { combiningWord, history, pasting, typing, wideWord, type Lexicon } from "./text";
import { viCommand, viOpening } from "./vi";

const PROMPTS = [
  "$ ",
  "木> ",
  "\x01\x1b[1;32m\x02oak\x01\x1b[0m\x02> ",
  "elm\n> ",
  "\x01\x1b[34m\x02ash\x01\x1b[0m\x02\n% ",
  "a long prompt here: ",
];

const resizing: KeyGenerator = (draft) =>
  draft.resize({ columns: draft.random.between(8, 40), rows: draft.setup.size.rows });

function inSmallTerminal(draft: Draft, word: Lexicon): KeyGenerator {
  const { random, setup } = draft;
  setup.size = {
    columns: random.between(8, 30),
    rows: random.weighted([
      [1, 4],
      [2, 8],
      [5, 24],
    ]),
  };
  if (random.chance(0.35)) setup.prompt = random.pick(PROMPTS);
  setup.history = history(random, word, 1, 5);
  draft.vary([
    [0.1, "horizontal-scroll-mode on"],
    [0.05, "mark-modified-lines on"],
    [0.05, "show-mode-in-prompt on"],
    [0.1, "enable-active-region off"],
  ]);
  if (random.chance(0.15)) {
    viOpening(word)(draft);
    return viCommand(word);
  }
  opening(word, 8)(draft);
  return oneOf([
    [22, typing(word)],
    [6, pasting(word)],
    [40, editing(word)],
    [8, repeated(2, 4, moving)],
    [4, keys({ ":previous-screen-line": 2, ":next-screen-line": 1 })],
    [8, keys({ "C-p": 3, "C-n": 2 })],
    [3, keys({ RET: 3, "C-l": 2, ":redraw-current-line": 1 })],
    [2, quoting],
    [2, incrementalSearch],
    [1, resizing],
  ]);
}

export const narrow: Profile = {
  description: "small terminals: wrapping and horizontal scrolling with wide characters",
  begin: (draft) => inSmallTerminal(draft, wideWord),
};

/** Kept apart from `narrow`, since GNU Readline garbles these so often that it would cut many sequences short. */
export const unicode: Profile = {
  description: "the same, with combining marks",
  begin: (draft) => inSmallTerminal(draft, combiningWord),
};
