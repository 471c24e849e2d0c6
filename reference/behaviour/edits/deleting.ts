import type { Call, Editor } from "../../editor/editor";
import { spelling } from "../../parts/display/layout";
import type { Bytes } from "../../text/bytes";
import { kill, killCharacters } from "./killing";

/** With an argument the characters are killed. */
export function deleteForward(editor: Editor, call: Call): void {
  const { line } = editor;
  if (call.count < 0) return deleteBackward(editor, { ...call, count: -call.count }, false);
  if (line.atEnd) return editor.ring();
  if (call.count > 1 || call.isExplicit) killCharacters(editor, call.count);
  else line.delete(line.point, line.step(1));
}

export function deleteBackward(editor: Editor, call: Call, leavesBlanks = editor.isOverwriting): void {
  const { line } = editor;
  if (call.count < 0) return deleteForward(editor, { ...call, count: -call.count });
  if (line.point === 0) return editor.ring();
  if (leavesBlanks) return blankOut(editor, call);
  if (call.count > 1 || call.isExplicit) killCharacters(editor, -call.count);
  else line.delete(line.step(-1), line.point);
}

/** While overwriting, a rubout leaves blanks, except at the end of the line. */
function blankOut(editor: Editor, { count, isExplicit }: Call): void {
  const { line, settings } = editor;
  const [start, end] = [line.step(-count), line.point];
  const widthOf = (character: Bytes): number => spelling(character, start, settings.flag("output-meta"))?.length ?? 1;
  const width = line.charset.split(line.between(start, end)).reduce((sum, character) => sum + widthOf(character), 0);
  if (line.step(1 - count) === 0 && count > 0) editor.ring();
  line.group(() => {
    if (count > 1 || isExplicit) kill(editor, end, start);
    else line.delete(start, end);
    if (!line.atEnd) line.insert(" ".repeat(width));
    line.point = start;
  });
}
