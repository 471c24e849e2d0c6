import type { Call, Editor } from "../../editor/editor";
import { PASTE_END } from "../../parts/input/input";
import type { Line } from "../../parts/line/line";
import type { Bytes, Key } from "../../text/bytes";
import { isContinuation, sequenceLength } from "../../text/charset";
import type { Task } from "../../text/task";
import { kill } from "./killing";

const BLINK_MS = 500;
const OPENERS: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };

export function insertRepeated(line: Line, character: Bytes, count: number): void {
  // A line is a C string to GNU Readline, so NUL never gets into it.
  if (count > 0 && character !== "\0") line.insert(character.repeat(count));
}

/** Types over the characters at point, as one change. With an argument they are killed, as by delete-char. */
export function overwrite(editor: Editor, character: Bytes, count = 1, isExplicit = false): void {
  const { line } = editor;
  line.group(() => {
    insertRepeated(line, character, count);
    if (count <= 0 || line.atEnd) return;
    if (count > 1 || isExplicit) kill(editor, line.point, line.step(count));
    else line.delete(line.point, line.step(1));
  });
}

/**
 * Keys that are already waiting are taken in one go, which makes an unbracketed paste fast. As in GNU Readline, a
 * keyboard macro does not record those, and convert-meta does not convert them.
 */
export function* selfInsert(editor: Editor, { count, isExplicit, key }: Call): Task {
  const { line, input, charset } = editor;
  if (editor.isOverwriting) return overwrite(editor, yield* input.rest(key, charset), count, isExplicit);
  const waiting = input.macroDepth > 0 ? "" : takeTextAfter(editor, key);
  const text = editor.assembler.take(key + waiting, charset);
  const first = charset.at(text, 0);
  insertRepeated(line, first, count);
  line.insertEach(charset.split(text.slice(first.length).replaceAll("\0", "")));
}

/** The typeahead that goes in with a key: a run of text, or if keys are typed singly the rest of its character. */
function takeTextAfter({ input, keymap, charset, application }: Editor, first: Key): Bytes {
  const isText = (key: Key): boolean => keymap.get(key) === "self-insert";
  if (!application.typesSingly) return input.takeTyped(isText);
  let missing = charset.isUtf8 ? sequenceLength(first) - 1 : 0;
  return input.takeTyped((key) => isText(key) && isContinuation(key) && missing-- > 0);
}

export function* insertAndBlink(editor: Editor, { count, isExplicit, key }: Call): Task {
  const { line, input } = editor;
  insertRepeated(line, key, count);
  if (isExplicit || input.isReady || !editor.display.canBlink) return;
  const opener = openerOf(line);
  editor.display.blinkAt(opener);
  if (opener !== undefined) yield* input.arrives(BLINK_MS);
  editor.display.blinkAt(undefined);
}

/** Where the bracket before point was opened. Quoted brackets do not count. */
function openerOf({ text, point }: Line): number | undefined {
  const closer = text.charAt(point - 1);
  let depth = 1;
  let quote = "";
  for (let index = point - 2; index >= 0 && OPENERS[closer]; index--) {
    const character = text.charAt(index);
    if (quote) quote = character === quote ? "" : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === closer) depth++;
    else if (character === OPENERS[closer] && --depth === 0) return index;
  }
  return undefined;
}

/** The next character, even if it is a key that sends a signal. */
export function* readQuoted({ input, charset }: Editor): Task<Bytes> {
  return yield* input.rest(yield* input.key(true), charset);
}

/** A negative count quotes that many keys. */
export function* quotedInsert(editor: Editor, { count }: Call): Task {
  const { line } = editor;
  for (let left = Math.max(1, -count); left > 0; left--) {
    const character = yield* readQuoted(editor);
    editor.recorder.add(character);
    insertRepeated(line, character, count < 0 ? 1 : count);
  }
}

/** The rest of a bracketed paste. */
export function* readPaste({ input, recorder, progress }: Editor): Task<Bytes> {
  const text = yield* progress.awaiting("paste", input.upTo(PASTE_END));
  recorder.add(text + PASTE_END);
  return text.replaceAll("\r", "\n").replaceAll("\0", "");
}

export function* insertPaste(editor: Editor): Task {
  const { line } = editor;
  const text = yield* readPaste(editor);
  line.mark = line.point;
  line.insert(text);
  if (editor.settings.flag("enable-active-region")) editor.region.activate();
}
