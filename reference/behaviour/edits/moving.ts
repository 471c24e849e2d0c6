import type { Editor } from "../../editor/editor";
import { findCharacter } from "../../parts/line/motions";
import type { Bytes } from "../../text/bytes";

/** Moves by characters. Going back rings if it is cut short, and going forward only if it gets nowhere. */
export function moveByCharacters(editor: Editor, count: number): void {
  const { line } = editor;
  if (!line.charset.isUtf8) return moveByBytes(editor, count);
  const start = line.point;
  const last = editor.isViCommand && count > 0 ? line.step(-1, line.end) : line.end;
  line.point = Math.min(line.step(count), last);
  if (count > 0 ? line.point === start : count < 0 && line.step(count + 1, start) === 0) editor.ring();
}

export function moveByBytes(editor: Editor, count: number): void {
  const { line } = editor;
  const last = editor.isViCommand && count > 0 ? Math.max(0, line.end - 1) : line.end;
  const wanted = line.point + count;
  line.point = Math.max(0, Math.min(wanted, last));
  if (line.point !== wanted) editor.ring();
}

/** Moves to an occurrence of a character. If there are too few it rings, and stays at the last. */
export function searchCharacter(editor: Editor, character: Bytes, count: number, stopsShort = false): boolean {
  const { line } = editor;
  const direction = Math.sign(count);
  for (let left = Math.abs(count), from = line.point; left > 0; left--) {
    const found = character === "" ? undefined : findCharacter(line, character, direction, from);
    if (found === undefined) {
      editor.ring();
      return false;
    }
    from = found;
    line.point = stopsShort ? line.step(-direction, found) : found;
  }
  return true;
}
