import { readOperand } from "../behaviour/edits/arguments";
import { searchCharacter } from "../behaviour/edits/moving";
import type { Call, Command, Commands, Editor } from "../editor/editor";
import { isBlankIn, skipForward } from "../parts/line/motions";
import { nextWord, previousWord, wordEnd, type WordKind } from "../parts/vi/words";
import { isCapital, type Key } from "../text/bytes";
import type { Task } from "../text/task";

const BRACKETS = "()[]{}";

/** A command that serves two keys takes its variant from the case of the key. */
const kindFor = (key: Key): WordKind => (isCapital(key) ? "bigword" : "word");

const moveBy =
  (motion: typeof nextWord, kind: WordKind): Command =>
  ({ line }, { count }) => {
    line.point = motion(line, count, kind);
  };

function moveByWords(editor: Editor, count: number, key: Key): void {
  const { line } = editor;
  if (count < 0 ? line.point === 0 : line.point >= line.end - 1) return editor.ring();
  line.point = (count < 0 ? previousWord : nextWord)(line, Math.abs(count), kindFor(key));
}

function* characterSearch(editor: Editor, { count, key }: Call): Task {
  const { vi } = editor;
  if (key !== ";" && key !== ",") {
    const known = vi.isRepeating ? vi.lastSearch?.character : undefined;
    const character = known ?? (yield* readOperand(editor));
    vi.noteSearch({ key, character });
  }
  const search = vi.lastSearch;
  if (!search) return vi.noteSearchOutcome({ isFound: false });
  const isBackward = isCapital(search.key) !== (key === ",");
  const isFound = searchCharacter(editor, search.character, isBackward ? -count : count, /t/i.test(search.key));
  vi.noteSearchOutcome({ isFound });
}

/** From a character that is no bracket, it starts at the next one if that opens. */
function matchBracket(editor: Editor): void {
  const { line } = editor;
  const { text } = line;
  const isBracket = (position: number): boolean => BRACKETS.includes(text[position] ?? " ");
  const start = skipForward(line, line.point, (position) => !isBracket(position));
  const kind = BRACKETS.indexOf(text[start] ?? " ");
  const direction = kind % 2 === 0 ? 1 : -1;
  const canStart = kind >= 0 && (direction > 0 || start === line.point);
  for (let position = start, depth = 0; canStart && text[position] !== undefined; position += direction) {
    if (text[position] === BRACKETS[kind]) depth++;
    if (text[position] === BRACKETS[kind + direction] && --depth === 0) {
      line.point = position;
      return;
    }
  }
  if (canStart) line.point = start;
  editor.ring();
}

const firstPrint: Command = ({ line }) => {
  line.point = skipForward(line, 0, isBlankIn(line));
};

export const viMotions = {
  "vi-next-word": (editor, { count, key }) => moveByWords(editor, count, key),
  "vi-prev-word": (editor, { count, key }) => moveByWords(editor, -count, key),
  "vi-end-word"(editor, { count, key }) {
    if (count < 0) editor.ring();
    else editor.line.point = wordEnd(editor.line, count, kindFor(key));
  },
  "vi-forward-word": moveBy(nextWord, "word"),
  "vi-forward-bigword": moveBy(nextWord, "bigword"),
  "vi-backward-word": moveBy(previousWord, "word"),
  "vi-backward-bigword": moveBy(previousWord, "bigword"),
  "vi-end-bigword": moveBy(wordEnd, "bigword"),
  "vi-fWord": moveBy(nextWord, "bigword"),
  "vi-bWord": moveBy(previousWord, "bigword"),
  "vi-eWord": moveBy(wordEnd, "bigword"),
  "vi-fword": moveBy(nextWord, "word"),
  "vi-bword": moveBy(previousWord, "word"),
  "vi-eword": moveBy(wordEnd, "word"),
  "vi-first-print": firstPrint,
  "vi-back-to-indent": firstPrint,
  "vi-column"({ line }, { count }) {
    line.point = line.step(count - 1, 0);
  },
  "vi-char-search": characterSearch,
  "vi-match": matchBracket,
  *"vi-set-mark"(editor) {
    const name = yield* editor.input.key();
    if (/[a-z]/.test(name)) editor.vi.setMark(name, editor.line.point);
    else editor.ring();
  },
  *"vi-goto-mark"(editor) {
    const { line, vi } = editor;
    const name = yield* editor.input.key();
    const position = name === "`" ? line.mark : vi.markNamed(name);
    if (position === undefined) editor.ring();
    else line.point = Math.min(position, line.end);
  },
} satisfies Commands;
