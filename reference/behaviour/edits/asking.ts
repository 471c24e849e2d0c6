import type { Editor } from "../../editor/editor";
import { PASTE_START } from "../../parts/input/input";
import { control, DEL, ESC, type Bytes, type Key } from "../../text/bytes";
import { Abort, type Task } from "../../text/task";
import { insertRepeated, readPaste, readQuoted } from "./inserting";

const EDITING_KEYS: Readonly<Record<Key, string>> = {
  [control("w")]: "unix-word-rubout",
  [control("u")]: "unix-line-discard",
  [control("h")]: "backward-delete-char",
  [DEL]: "backward-delete-char",
};
const QUOTING_KEYS = [control("v"), control("q")];

/** What some keys do in place of inserting themselves. */
type OwnKeys = Readonly<Record<Key, () => Task>>;

/** Reads a string in place of the line, after `sign`, and puts the line back. Gives nothing if the user backs out. */
export function* askForString(editor: Editor, sign: Bytes, ownKeys: OwnKeys = {}): Task<Bytes | undefined> {
  const { line, prompt } = editor;
  const { text, undoList, point, mark } = line;
  line.restore("", undefined);
  editor.region.deactivate();
  prompt.showMessage(prompt.lastRow + sign);
  try {
    return (yield* readString(editor, ownKeys)) ? line.text : undefined;
  } finally {
    prompt.clearMessage();
    line.restore(text, undoList);
    line.point = point;
    line.mark = mark;
  }
}

/** Lets the user type a string into the line, with a few keys to correct it. Says whether it was ended, not given up. */
export function* readString(editor: Editor, ownKeys: OwnKeys = {}): Task<boolean> {
  const { input, line, edition } = editor;
  for (;;) {
    const character = yield* input.character(editor.charset);
    const command = EDITING_KEYS[character];
    const own = ownKeys[character];
    const isQuote = QUOTING_KEYS.includes(character) && edition.follows("quoting in searches");
    if (character === "\r" || character === "\n") return true;
    if (character === control("g")) throw new Abort();
    if (command === "backward-delete-char" && line.end === 0) return false;
    if (command) yield* editor.commands.get(command)(editor, { count: 1, isExplicit: false, key: character }) ?? [];
    else if (own) yield* own();
    else if (isQuote) insertRepeated(line, yield* readQuoted(editor), 1);
    else if (character === ESC && input.skip(PASTE_START.slice(1))) line.insert(yield* readPaste(editor));
    else insertRepeated(line, character, 1);
  }
}
