import { inTurn, keys, oneOf, press, repeated, sometimes, type KeyGenerator, type Profile } from "../draft";
import { character, history, pasting, plainWord, typing, type Lexicon } from "./text";

export const moving = keys({
  ...{ "C-a": 8, "C-e": 6, "C-b": 10, "C-f": 6, "M-b": 10, "M-f": 6, Left: 5, Right: 3, Home: 2, End: 2 },
  ...{ "C-Left": 1, "C-Right": 1, "M-Left": 0.5, "M-Right": 0.5, "M-B": 0.5, "M-F": 0.5 },
  ...{ ":backward-byte": 0.2, ":forward-byte": 0.2, ":previous-screen-line": 0.3, ":next-screen-line": 0.3 },
});

export const deleting = keys({
  DEL: 10,
  "C-h": 2,
  "C-d": 4,
  Delete: 3,
  "M-Backslash": 2,
  ":forward-backward-delete-char": 1,
});

export const killing = keys({
  ...{ "C-k": 6, "C-u": 4, "C-w": 8, "M-d": 6, "M-DEL": 6, "M-C-h": 1, "C-x DEL": 1.5, "C-Delete": 1 },
  ...{ ":kill-whole-line": 1, ":unix-filename-rubout": 1.5, ":kill-region": 1.5, ":copy-region-as-kill": 1 },
  ...{ ":copy-forward-word": 1, ":copy-backward-word": 1 },
});

export const yanking = oneOf([
  [8, inTurn(press("C-y"), sometimes(0.4, repeated(1, 3, press("M-y"))))],
  [1, press("M-y")],
]);

export const changing = keys({ "C-t": 5, "M-t": 4, "M-u": 3, "M-l": 2, "M-c": 3, "M-U": 0.3, Insert: 1.5, "M-TAB": 1 });
export const undoing = repeated(1, 3, keys({ "C-_": 8, "C-x C-u": 2, "M-r": 1.5, "M-C-r": 0.3 }));
export const marking = keys({ "C-@": 3, "M-SPC": 2, "C-x C-x": 5 });
export const quoting = inTurn(
  keys({ "C-v": 3, "C-q": 1 }),
  keys({ "C-a": 3, TAB: 3, a: 1, DEL: 1, "C-g": 1, Up: 1, LFD: 1 }),
);

const miscellaneous = keys({
  ...{ "C-g": 4, "C-l": 4, "M-C-l": 1, "M-#": 2, "M-&": 2, "M-~": 0.5, "C-x C-g": 0.5, "M-C-g": 0.5, "C-x C-r": 0.5 },
  ...{ "M-z": 0.5, "C-x 0": 0.5, BackTab: 0.5, "C-x e": 1, "C-x )": 0.3, ":redraw-current-line": 1 },
  ...{ ":print-last-kbd-macro": 0.5, "M-C-j": 0.2 },
});

/** A numeric argument of modest size. */
export const argument: KeyGenerator = oneOf([
  [10, keys({ "M-2": 8, "M-3": 6, "M-4": 2, "M-1": 2, "M-0": 2, "M-5": 1, "M-9": 1, "M-1 2": 1, "M-2 M-0": 0.5 })],
  [4, keys({ "M--": 6, "M-- 2": 2, "M-- M-3": 1, "M-- 1": 1 })],
  [1, inTurn(press(":universal-argument"), sometimes(0.5, keys({ ":universal-argument": 2, 3: 2, "-": 1 })))],
]);

/** One command of everyday editing, with an argument now and then. */
export function editing(word: Lexicon): KeyGenerator {
  const findCharacter = inTurn(keys({ "C-]": 1, "M-C-]": 1 }), (draft) => draft.type(character(draft.random, word)));
  const command = oneOf([
    [30, repeated(1, 2, moving)],
    [12, deleting],
    [16, repeated(1, 2, killing)],
    [9, yanking],
    [11, changing],
    [7, undoing],
    [6, marking],
    [3, findCharacter],
    [2, quoting],
  ]);
  return oneOf([
    [85, command],
    [13, inTurn(argument, command)],
    [2, inTurn(argument, (draft) => draft.type(character(draft.random, word)))],
  ]);
}

export function emacsKeys(word: Lexicon): KeyGenerator {
  const edit = editing(word);
  const macro = inTurn(
    press("C-x ("),
    repeated(
      1,
      2,
      oneOf([
        [2, edit],
        [1, typing(word)],
      ]),
    ),
    press("C-x )"),
    sometimes(0.3, keys({ "M-2": 2, "M-3": 1 })),
    press("C-x e"),
  );
  return oneOf([
    [17, typing(word)],
    [4, pasting(word)],
    [62, edit],
    [5, keys({ "C-p": 4, Up: 3, "C-n": 2, "M-.": 2 })],
    [3, keys({ RET: 5, LFD: 1 })],
    [6, inTurn(sometimes(0.15, argument), miscellaneous)],
    [2, macro],
  ]);
}

/** Most editing is done to a line that is already there. */
export function opening(word: Lexicon, mostWords?: number): KeyGenerator {
  return oneOf([
    [4, pasting(word, mostWords)],
    [3, press("C-p")],
    [3, repeated(1, 3, typing(word))],
  ]);
}

export const emacs: Profile = {
  description: "moving, changing, killing, undo, the mark, arguments and macros",
  begin(draft) {
    draft.setup.history = history(draft.random, plainWord, 1, 4);
    draft.vary([
      [0.05, "enable-bracketed-paste off"],
      [0.05, "enable-active-region off"],
      [0.04, ["bell-style none", "bell-style visible"]],
      [0.04, ["comment-begin //", 'comment-begin "-- "']],
      [0.02, "blink-matching-paren on"],
      [0.03, "mark-modified-lines on"],
    ]);
    opening(plainWord)(draft);
    return emacsKeys(plainWord);
  },
};
