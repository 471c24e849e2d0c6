import { acceptLine } from "../behaviour/accepting";
import { IncrementalSearch } from "../behaviour/history/incremental";
import { goBackToNumber, goToNewest, goToOldest, moveInHistory } from "../behaviour/history/navigation";
import { searchAgain, searchForString } from "../behaviour/history/non-incremental";
import { searchBeforePoint } from "../behaviour/history/prefix-search";
import { yankLastArgument, yankWord } from "../behaviour/history/yank-argument";
import type { Command, Commands } from "../editor/editor";

const previous: Command = (editor, { count }) => moveInHistory(editor, -count);
const next: Command = (editor, { count }) => moveInHistory(editor, count);

export const history = {
  "accept-line": acceptLine,
  "previous-history": previous,
  "prev-history": previous,
  "next-history": next,
  "down-history": next,
  "beginning-of-history": goToOldest,
  "end-of-history": goToNewest,
  "reverse-search-history": (editor, { count }) => new IncrementalSearch(editor, count > 0 ? -1 : 1).run(),
  "forward-search-history": (editor, { count }) => new IncrementalSearch(editor, count < 0 ? -1 : 1).run(),
  "non-incremental-reverse-search-history": (editor) => searchForString(editor, -1, ":"),
  "non-incremental-forward-search-history": (editor) => searchForString(editor, 1, ":"),
  "non-incremental-reverse-search-history-again": (editor) => void searchAgain(editor, -1),
  "non-incremental-forward-search-history-again": (editor) => void searchAgain(editor, 1),
  "history-search-backward": (editor, { count }) => searchBeforePoint(editor, -count, "history"),
  "history-search-forward": (editor, { count }) => searchBeforePoint(editor, count, "history"),
  "history-substring-search-backward": (editor, { count }) => searchBeforePoint(editor, -count, "history-substring"),
  "history-substring-search-forward": (editor, { count }) => searchBeforePoint(editor, count, "history-substring"),
  "yank-nth-arg": (editor, { count, key }) => void yankWord(editor, count, 0, key),
  "yank-last-arg": yankLastArgument,
  "operate-and-get-next"(editor, { count, isExplicit }) {
    acceptLine(editor);
    const number = isExplicit ? count : editor.history.number + 1;
    editor.history.offer(number < 0 ? undefined : number);
  },
  "fetch-history"(editor, { count, isExplicit }) {
    if (isExplicit && goBackToNumber(editor, count)) return;
    if (isExplicit && editor.isVi) editor.ring();
    else goToOldest(editor);
  },
} satisfies Commands;
