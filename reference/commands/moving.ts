import type { Editor } from "../editor";
import { moveInHistory } from "../history/navigation";
import { wordBoundary } from "../line/motions";
import type { Commands } from "./command";

/** Moves by characters. Going back rings if it is cut short, and going forward only if it gets nowhere. */
export function moveByCharacters(editor: Editor, count: number): void {
  const { line } = editor;
  if (!line.charset.isUtf8) return moveByBytes(editor, count);
  const start = line.point;
  const last = editor.isViCommand && count > 0 ? line.step(-1, line.end) : line.end;
  line.point = Math.min(line.step(count), last);
  if (count > 0 ? line.point === start : count < 0 && line.step(count + 1, start) === 0) editor.ring();
}

function moveByBytes(editor: Editor, count: number): void {
  const { line } = editor;
  const last = editor.isViCommand && count > 0 ? Math.max(0, line.end - 1) : line.end;
  const wanted = line.point + count;
  line.point = Math.max(0, Math.min(wanted, last));
  if (line.point !== wanted) editor.ring();
}

export const moving = {
  "beginning-of-line"({ line }) {
    line.point = 0;
  },
  "end-of-line"({ line }) {
    line.point = line.end;
  },
  "forward-char": (editor, { count }) => moveByCharacters(editor, count),
  "backward-char": (editor, { count }) => moveByCharacters(editor, -count),
  "forward-byte": (editor, { count }) => moveByBytes(editor, count),
  "backward-byte": (editor, { count }) => moveByBytes(editor, -count),
  "forward-word"({ line }, { count }) {
    line.point = wordBoundary(line, count);
  },
  "backward-word"({ line }, { count }) {
    line.point = wordBoundary(line, -count);
  },
  // GNU Readline moves by as many characters as a row has columns, whatever their widths.
  "next-screen-line": (editor) => moveByCharacters(editor, editor.display.columns),
  "previous-screen-line": (editor) => moveByCharacters(editor, -editor.display.columns),
  "clear-screen"({ display, region }, { isExplicit }) {
    if (isExplicit) display.erase();
    else display.clearScreen(false);
    region.prolong();
  },
  "clear-display": ({ display }) => display.clearScreen(true),
  "redraw-current-line"({ display, region }) {
    display.erase();
    region.prolong();
  },
  *"arrow-key-prefix"(editor, { count }) {
    const direction = "ABDC".indexOf((yield* editor.input.key()).toUpperCase());
    const move = direction < 2 ? moveInHistory : moveByCharacters;
    if (direction < 0) editor.ring();
    else move(editor, direction % 2 === 0 ? -count : count);
  },
} satisfies Commands;
