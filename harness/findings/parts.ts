// Which scenarios need a part that an editor may lack by design.
import { startsInViMode } from "../../steps/data/setup";
import type { Edition } from "../features/editions";
import type { Part } from "../features/parts";
import { studyOf, type Study } from "./study";

const runs = (names: RegExp) => (study: Study) =>
  study.turns.some(({ commands }) => commands.some((name) => names.test(name)));

const NEEDS: Record<Part, (study: Study) => boolean> = {
  vi: (study) =>
    startsInViMode(study.script.setup) ||
    study.turns.some(({ event }) => event && event.keymap !== "emacs") ||
    runs(/^vi-/)(study),
  "init-file": (study) => study.hasOwnInitFile || runs(/^re-read-init-file$/)(study),
  bindings: ({ script }) => script.setup.bindings !== undefined,
  "numeric-arguments": runs(/-argument$|^vi-arg-digit$/),
  history: (study) =>
    study.script.setup.history.length > 0 ||
    runs(/history|^yank-(last|nth)-arg$|^operate-|^vi-(search|yank-arg)/)(study),
  search: runs(/search-history|^history-.*search|^vi-search/),
  completion: runs(/complet|^delete-char-or-list$/),
  yanking: runs(/^yank(-pop)?$|^vi-(put|yank-pop)$/),
  undo: runs(/undo$|^revert-line$/),
  "keyboard-macros": runs(/kbd-macro$/),
};

export function needsAnyOf(parts: readonly Part[], steps: readonly string[], edition: Edition): boolean {
  return parts.some((part) => NEEDS[part](studyOf(steps, edition)));
}
