import { complete, insertCompletions, listCompletions } from "../behaviour/completion/completing";
import { exportCompletions } from "../behaviour/completion/exporting";
import { stepMenu, stepOldMenu } from "../behaviour/completion/menu";
import { deleteForward } from "../behaviour/edits/deleting";
import { insertRepeated } from "../behaviour/edits/inserting";
import type { Commands } from "../editor/editor";

export const completion = {
  complete: (editor, call) =>
    editor.settings.flag("disable-completion") ? insertRepeated(editor.line, call.key, call.count) : complete(editor),
  "possible-completions": (editor) => listCompletions(editor),
  "insert-completions": (editor) => insertCompletions(editor),
  "menu-complete": (editor, { count }) => stepMenu(editor, count),
  "menu-complete-backward": (editor, { count }) => stepMenu(editor, -count),
  "old-menu-complete": (editor, { count }) => stepOldMenu(editor, count),
  "export-completions": exportCompletions,
  "delete-char-or-list": (editor, call) =>
    editor.line.end > 0 && editor.line.atEnd ? listCompletions(editor) : deleteForward(editor, call),
} satisfies Commands;
