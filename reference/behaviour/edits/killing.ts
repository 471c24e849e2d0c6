import type { Editor } from "../../editor/editor";
import type { Bytes } from "../../text/bytes";
import { Abort } from "../../text/task";
import { moveByCharacters } from "./moving";

/** Removes text and saves it on the kill ring. `from` is where the kill starts, which says on what side it joins. */
export function kill(editor: Editor, from: number, to: number): void {
  const { line } = editor;
  line.point = Math.min(from, to);
  if (from !== to) saveKill(editor, line.delete(from, to), from < to ? "after" : "before");
}

export function saveKill({ killRing, isVi }: Editor, text: Bytes, side: "before" | "after"): void {
  if (text !== "") killRing.save(text, isVi ? "instead" : side);
}

/** Kills from point to a position. In emacs mode the mark is left where the text was. */
export function killTo(editor: Editor, position: number): void {
  const { line } = editor;
  kill(editor, line.point, position);
  if (!editor.isVi) line.mark = line.point;
}

/** A backward kill, which rings at the start of the line. */
export function rubOut(editor: Editor, position: number): void {
  if (editor.line.point === 0) editor.ring();
  else killTo(editor, position);
}

export function yank({ line, killRing: { top } }: Editor, times = 1): void {
  if (top === undefined) throw new Abort();
  line.requireRoom(top.length * times);
  line.insertEach(Array<string>(top === "" ? 0 : times).fill(top));
  line.mark = line.point - top.length;
}

/** Takes back the text that was just yanked and turns the ring, if the last command was one of these. */
export function unyank({ line, killRing, lastCommand }: Editor, yankers: string[], end = line.point): void {
  const { top } = killRing;
  if (top === undefined || !yankers.includes(lastCommand ?? "") || !line.text.endsWith(top, end)) {
    throw new Abort();
  }
  line.delete(end - top.length, end);
  killRing.rotate();
}

export function killCharacters(editor: Editor, count: number): void {
  const start = editor.line.point;
  moveByCharacters(editor, count);
  kill(editor, start, editor.line.point);
}
