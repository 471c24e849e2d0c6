import { moveByBytes, moveByCharacters } from "../behaviour/edits/moving";
import { moveInHistory } from "../behaviour/history/navigation";
import type { Commands } from "../editor/editor";
import { wordBoundary } from "../parts/line/motions";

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
