import { deleteForward } from "./changing-text";
import type { Commands } from "./command";
import { insertRepeated } from "./inserting";

export const completion = {
  complete: (editor, call) =>
    editor.settings.flag("disable-completion")
      ? insertRepeated(editor.line, call.key, call.count)
      : editor.completer.complete(),
  "possible-completions": ({ completer }) => completer.list(),
  "insert-completions": ({ completer }) => completer.insertAll(),
  "menu-complete": ({ completer }, { count }) => completer.stepMenu(count),
  "menu-complete-backward": ({ completer }, { count }) => completer.stepMenu(-count),
  "old-menu-complete": ({ completer }, { count }) => completer.stepOldMenu(count),
  "delete-char-or-list": (editor, call) =>
    editor.line.end > 0 && editor.line.atEnd ? editor.completer.list() : deleteForward(editor, call),
} satisfies Commands;
