import { inTurn, keys, oneOf, press, repeated, sometimes, type KeyGenerator, type Profile } from "../draft";
import { argument, editing } from "./emacs";
import { history as entries, plainWord, typing } from "./text";
import { viCommand, viOpening } from "./vi";

/** Types a piece of some entry: its beginning, or any part. Now and then, text that may be in none. */
function fragment(isPrefix: boolean): KeyGenerator {
  return (draft) => {
    const { random, setup } = draft;
    const source = [...(random.chance(0.85) ? random.pick(setup.history) : plainWord(random))];
    const start = isPrefix ? 0 : random.between(0, source.length - 1);
    draft.type(
      source
        .slice(start, start + random.between(1, 3))
        .join("")
        .replaceAll("\t", " "),
    );
  };
}

const walking = keys({ "C-p": 10, Up: 8, "C-n": 6, Down: 5, "M-<": 2, "M->": 2, ":fetch-history": 0.7 });

const ending = oneOf([
  [10, keys({ RET: 4, LFD: 3, "C-g": 3, "C-e": 2, "C-a": 2, "C-k": 1, Left: 2, Up: 1, "C-n": 1, "M-f": 1, "C-o": 1 })],
  [1.5, keys({ "M-b": 1, "M-d": 1, "M->": 0.5 })],
]);

export const incrementalSearch = inTurn(
  keys({ "C-r": 6, "C-s": 1 }),
  sometimes(0.85, fragment(false)),
  repeated(
    0,
    3,
    oneOf([
      [10, keys({ "C-r": 10, "C-s": 3, DEL: 4, "C-w": 1, "C-y": 0.7, "C-h": 0.5 })],
      [2, fragment(false)],
      [0.3, (draft) => draft.paste(plainWord(draft.random))],
    ]),
  ),
  (draft) => (draft.isPatient && draft.random.chance(0.6) ? draft.press("ESC") : ending(draft)),
);

const plainSearch = inTurn(
  keys({ "M-p": 4, "M-n": 1 }),
  sometimes(0.15, press("^")),
  sometimes(0.85, fragment(false)),
  sometimes(0.15, keys({ DEL: 3, "C-w": 1, "C-u": 1 })),
  keys({ RET: 10, "C-g": 1 }),
  repeated(
    0,
    1,
    keys({ ":non-incremental-reverse-search-history-again": 2, ":non-incremental-forward-search-history-again": 1 }),
  ),
);

// PageUp and PageDown are bound by some systems' builds only, so these go by name.
const prefixSearch = inTurn(
  sometimes(0.7, fragment(true)),
  repeated(1, 4, keys({ ":history-search-backward": 3, ":history-search-forward": 1 })),
);
const substringSearch = inTurn(
  sometimes(0.7, fragment(false)),
  repeated(1, 3, keys({ ":history-substring-search-backward": 3, ":history-substring-search-forward": 1 })),
);

const yankingArguments = oneOf([
  [3, repeated(1, 4, inTurn(sometimes(0.15, argument), keys({ "M-.": 5, "M-_": 1 })))],
  [1, inTurn(sometimes(0.5, argument), press("M-C-y"))],
]);

const inEmacs = oneOf([
  [24, repeated(1, 3, walking)],
  [3, inTurn(argument, walking)],
  [16, incrementalSearch],
  [5, plainSearch],
  [6, prefixSearch],
  [3, substringSearch],
  [7, yankingArguments],
  [10, typing(plainWord)],
  [12, editing(plainWord)],
  [4, keys({ "C-_": 2, "M-r": 1 })],
  [10, keys({ RET: 7, "C-o": 3, "M-2 C-o": 0.3 })],
]);

const inVi = oneOf([
  [6, keys({ k: 8, j: 4, "2 k": 1, G: 1, "2 G": 1, n: 2, N: 2 })],
  [3, inTurn(keys({ "/": 3, "?": 1 }), sometimes(0.2, press("^")), sometimes(0.9, fragment(false)), press("RET"))],
  [1, inTurn(press("C-r"), fragment(false), sometimes(0.3, press("C-r")), keys({ LFD: 1, "C-g": 1 }))],
  [5, viCommand(plainWord)],
]);

export const history: Profile = {
  description: "walking and editing the history, every kind of search, and yanking arguments",
  begin(draft) {
    draft.setup.history = entries(draft.random, plainWord, 2, 12);
    draft.vary([
      [0.12, "history-preserve-point on"],
      [0.12, "mark-modified-lines on"],
      [0.12, "revert-all-at-newline on"],
      [0.08, ["history-size 1", "history-size 3", "history-size 5", "history-size -1"]],
      [0.06, ['isearch-terminators "\\C-e"', 'isearch-terminators ",\\C-j"']],
      [0.08, ["enable-active-region off", "enable-bracketed-paste off"]],
    ]);
    if (!draft.random.chance(0.15)) return inEmacs;
    viOpening(plainWord)(draft);
    return inVi;
  },
};
