import { inTurn, keys, oneOf, sometimes, type Draft, type KeyGenerator, type Profile } from "../draft";
import { completing, plantCandidates } from "./completion";
import { argument, emacsKeys, opening } from "./emacs";
import { incrementalSearch } from "./history";
import { InitWriter } from "./init-lines";
import { history, plainWord, typing } from "./text";
import { viCommand } from "./vi";

/** A binding that is the start of another. With no timeout, only the next key decides between the two. */
function addOverlap(draft: Draft, boundKeys: string[]): void {
  const meaning = draft.vi ? "vi-movement-mode" : draft.random.pick(["backward-word", '"pine"']);
  draft.init.push(`set keyseq-timeout 0\n"jk": ${meaning}`);
  boundKeys.push("j k", "j a", "j j k");
}

export const initFile: Profile = {
  description: "random variables, bindings, macros, keymaps, conditionals, includes and mistakes",
  begin(draft) {
    const { random, setup } = draft;
    draft.vi = random.chance(0.2);
    setup.history = history(random, plainWord, 1, 4);
    plantCandidates(draft);
    if (random.chance(0.06)) setup.environment.LANG = "C";

    const writer = new InitWriter(random, draft.vi);
    draft.init = random.several(3, 9, () => writer.piece());
    if (random.chance(0.12)) {
      setup.contents["~/more.inputrc"] = `${random.several(1, 3, () => writer.piece()).join("\n")}\n`;
      draft.init.splice(random.between(0, 2), 0, `$include ${random.chance(0.9) ? "~/more.inputrc" : "missing"}`);
    }
    if (random.chance(0.08)) addOverlap(draft, writer.boundKeys);

    const bound: KeyGenerator = () =>
      draft.press(random.pick(writer.boundKeys.length > 0 ? writer.boundKeys : ["C-t"]));
    if (draft.vi) {
      const inCommandMode = oneOf([
        [3, viCommand(plainWord)],
        [1, bound],
      ]);
      return oneOf([
        [5, bound],
        [4, typing(plainWord)],
        [3, inTurn(() => draft.escape(), keys({ h: 1, b: 1, 0: 1, k: 1 }), inCommandMode, keys({ a: 1, i: 1, A: 1 }))],
        [1, keys({ TAB: 2, RET: 1, Up: 1 })],
      ]);
    }
    opening(plainWord)(draft);
    return oneOf([
      [10, inTurn(sometimes(0.12, argument), bound)],
      [11, emacsKeys(plainWord)],
      [2, completing],
      [1, incrementalSearch],
      [
        0.5,
        inTurn(
          sometimes(0.5, keys({ "M-1": 1 })),
          keys({ ":dump-macros": 3, ":dump-variables": 2, ":dump-functions": 1 }),
        ),
      ],
    ]);
  },
};
