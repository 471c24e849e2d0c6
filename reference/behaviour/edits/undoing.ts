import type { Call, Editor } from "../../editor/editor";

export function undo(editor: Editor, { count }: Call): void {
  for (let left = count; left > 0; left--) if (!editor.history.undo()) return editor.ring();
}
