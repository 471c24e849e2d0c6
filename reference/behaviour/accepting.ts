import type { Call, Editor } from "../editor/editor";
import { finishInsertion } from "./vi/modes";

export function acceptLine(editor: Editor): void {
  editor.accept();
  if (editor.settings.flag("history-preserve-point")) editor.history.keepPoint();
  if (editor.isVi) finishInsertion(editor);
}

export function insertComment(editor: Editor, { isExplicit }: Call): void {
  const { line } = editor;
  const comment = editor.settings.text("comment-begin") ?? "";
  line.point = 0;
  if (isExplicit && line.text.startsWith(comment)) line.delete(0, comment.length);
  else line.insert(comment);
  acceptLine(editor);
}
