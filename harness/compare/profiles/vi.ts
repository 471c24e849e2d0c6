import { inTurn, keys, oneOf, press, repeated, sometimes, type KeyGenerator, type Profile } from "../draft";
import { character, history, pasting, plainWord, typing, type Lexicon } from "./text";

const count = sometimes(0.2, keys({ 2: 8, 3: 5, 1: 1, 4: 2, 7: 1, "1 2": 1 }));
const escape: KeyGenerator = (draft) => draft.escape();
const markName = keys({ a: 3, b: 1 });

const unboundCommands = keys(
  Object.fromEntries(
    [
      ...["bWord", "bword", "eWord", "eword", "fWord", "fword", "backward-bigword", "backward-word", "end-bigword"],
      ...["forward-bigword", "forward-word", "back-to-indent", "yank-pop"],
    ].map((name) => [`:vi-${name}`, 1]),
  ),
  "vi-command",
);

function inserting(word: Lexicon): KeyGenerator {
  const insertKeys = keys({
    ...{ DEL: 8, "C-h": 2, "C-w": 5, "C-u": 2, "C-t": 1, "C-y": 1, Left: 3, Right: 1, Up: 1, Down: 0.5 },
    ...{ Home: 0.5, End: 0.5, Delete: 1, "C-_": 0.5, "C-v C-a": 0.5, "C-a": 0.3, RET: 1.5, "C-d": 0.2 },
  });
  return oneOf([
    [5, (draft) => draft.type(character(draft.random, word))],
    [4, typing(word)],
    [3, insertKeys],
    [1, pasting(word, 4)],
  ]);
}

/** One command of command mode. Those that start inserting go on to the ESC that ends it. */
export function viCommand(word: Lexicon): KeyGenerator {
  const letter: KeyGenerator = (draft) => draft.type(character(draft.random, word));
  const motion = oneOf([
    [20, inTurn(count, keys({ h: 8, l: 6, w: 8, b: 10, e: 6, W: 3, B: 4, E: 3, SPC: 1, "|": 1, ";": 2, ",": 2 }))],
    [6, keys({ 0: 5, $: 4, "^": 3, "%": 2 })],
    [5, inTurn(count, keys({ f: 3, F: 3, t: 2, T: 2 }), letter)],
    [0.7, inTurn(press("`"), markName)],
  ]);
  const insertion = inTurn(repeated(0, 2, inserting(word)), escape);
  const search = inTurn(keys({ "/": 4, "?": 1 }), repeated(0, 2, letter), keys({ RET: 12, DEL: 0.5, "C-g": 0.5 }));
  return oneOf([
    [27, motion],
    [2, keys({ Left: 2, Right: 2, Home: 1, End: 1, "C-h": 1, Delete: 1, DEL: 0.5 })],
    [9, inTurn(count, press("d"), motion)],
    [6, inTurn(count, press("c"), motion, insertion)],
    [4, inTurn(count, press("y"), motion)],
    [3, keys({ "d d": 2, D: 4, "y y": 2, Y: 2, "d z": 0.3 })],
    [10, inTurn(count, keys({ i: 5, a: 5, A: 4, I: 3, s: 2, S: 1, C: 2, "c c": 1, R: 3 }), insertion)],
    [9, inTurn(count, keys({ x: 6, X: 3, "~": 3 }))],
    [3, inTurn(count, press("r"), letter)],
    [6, inTurn(count, keys({ p: 3, P: 2 }))],
    [6, inTurn(count, press("."))],
    [6, keys({ u: 8, U: 1, "C-_": 0.5 })],
    [5, inTurn(count, keys({ k: 8, j: 4, "-": 1, "+": 1, G: 1, Up: 1, "C-p": 0.5, "C-n": 0.5 }))],
    [2, inTurn(search, repeated(0, 2, keys({ n: 2, N: 1 })))],
    [1.2, inTurn(press("m"), markName)],
    [3, inTurn(keys({ RET: 6, "#": 1, _: 2, "2 _": 0.5, "&": 0.5, "*": 0.3, Backslash: 0.3 }), insertion)],
    [2, keys({ "C-k": 2, "C-w": 2, "C-u": 1, "C-t": 1, "C-y": 1, "C-l": 1, "C-g": 1, q: 1, "=": 0.3, "C-e": 0.2 })],
    [1, unboundCommands],
  ]);
}

/** Switches to vi mode, gets a line, and leaves insert mode. */
export function viOpening(word: Lexicon): KeyGenerator {
  return (draft) => {
    draft.vi = true;
    oneOf([
      [5, inTurn(pasting(word), escape)],
      [3, inTurn(escape, press("k"))],
      [3, inTurn(repeated(1, 3, typing(word)), escape)],
    ])(draft);
  };
}

export const vi: Profile = {
  description: "motions, operators, counts, insertion, repeat, put, undo, marks and search",
  begin(draft) {
    draft.setup.history = history(draft.random, plainWord, 1, 5);
    draft.setup.files = ["oak.txt", "elm/", "elder"];
    draft.vary([
      [0.15, "show-mode-in-prompt on"],
      [0.05, ["vi-ins-mode-string +", "vi-cmd-mode-string :"]],
      [0.04, "enable-bracketed-paste off"],
      [0.03, "history-preserve-point on"],
    ]);
    viOpening(plainWord)(draft);
    return viCommand(plainWord);
  },
};
