import type { Commands, Editor } from "../editor/editor";
import { spellRecording } from "../text/escapes";
import { Abort } from "../text/task";

function replay({ recorder, input }: Editor, count: number): void {
  if (!recorder.isDefined) throw new Abort();
  if (count > 0) input.play(recorder.macro, count);
}

export const keyboardMacros = {
  "start-kbd-macro"({ recorder, input }, { isExplicit }) {
    if (recorder.isRecording) throw new Abort();
    recorder.start(isExplicit);
    if (recorder.macro !== "") input.play(recorder.macro);
  },
  "end-kbd-macro"(editor, { count }) {
    if (!editor.recorder.isRecording) throw new Abort();
    editor.recorder.stop();
    if (count > 1) replay(editor, count - 1);
  },
  "call-last-kbd-macro"(editor, { count }) {
    if (!editor.recorder.isRecording) return replay(editor, count);
    editor.ring();
    editor.recorder.dropLastKey();
  },
  "print-last-kbd-macro"(editor) {
    const { macro, isDefined } = editor.recorder;
    if (!isDefined) editor.ring();
    else editor.display.printBelow([spellRecording(macro, editor.edition.follows("faithful dumps"))]);
  },
} satisfies Commands;
