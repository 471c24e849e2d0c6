import type { Editor } from "../../editor/editor";
import { Keymap, type Action, type Binding } from "../../parts/input/keymap";
import { ESC, foldAscii, isMeta, withoutMeta, type Bytes, type Key } from "../../text/bytes";
import { Abort, type Task } from "../../text/task";

interface Resolved {
  action: Action;
  /** The whole sequence. */
  keys: Bytes;
}

/** Reads the rest of the key sequence that starts with `key`, and runs what it is bound to. */
export function* dispatch(editor: Editor, key: Key, keymap = editor.keymap): Task {
  editor.recorder.add(key);
  const resolved = yield* resolve(editor, keymap, key, "", false);
  editor.progress.noteAction(resolved?.action);
  if (!resolved) throw new Abort();
  const { action, keys } = resolved;
  if (typeof action === "string") yield* runCommand(editor, action, keys);
  else editor.input.play(action.macro);
}

/** Runs a command for the key sequence that is bound to it. */
export function* runCommand(editor: Editor, name: string, keys: Bytes): Task {
  const { argument } = editor;
  const wasViCommand = editor.isViCommand;
  const call = { count: argument.count, isExplicit: argument.isExplicit, key: keys.slice(-1) };
  const task = editor.commands.get(name)(editor, call);
  if (task) yield* task;
  if (argument.isPending) return;
  // In GNU Readline universal-argument runs the command itself, and so is the last to end.
  editor.noteCommand(argument.isUniversal ? "universal-argument" : name);
  if (wasViCommand && editor.isViCommand) editor.vi.noteCommand(keys, argument.count);
}

/** Finds the longest bound sequence, and puts back the keys that were read beyond it. */
function* resolve(
  editor: Editor,
  keymap: Keymap,
  key: Key,
  prefix: Bytes,
  hasShorter: boolean,
): Task<Resolved | undefined> {
  if (isMeta(key) && editor.settings.flag("convert-meta")) {
    const meta = keymap.get(ESC);
    if (!(meta instanceof Keymap)) return undefined;
    const resolved = yield* resolve(editor, meta, withoutMeta(key), prefix + ESC, false);
    // Where ESC has a command of its own, as in vi mode, GNU Readline skips that and runs the plain key.
    return resolved || !meta.fallback ? resolved : yield* resolve(editor, keymap, withoutMeta(key), prefix, false);
  }
  const keys = prefix + key;
  const binding = keymap.get(key);
  const other = otherCase(editor, key, binding, prefix);
  if (other !== undefined) {
    // GNU Readline records the key in both cases.
    if (other !== key) editor.recorder.add(other);
    return other === key ? undefined : yield* resolve(editor, keymap, other, prefix, hasShorter);
  }
  if (!(binding instanceof Keymap)) return binding === undefined ? undefined : { action: binding, keys };

  const { fallback } = binding;
  if (fallback !== undefined && !(yield* sequenceContinues(editor, keys, fallback))) return { action: fallback, keys };
  const next = yield* editor.input.key();
  editor.recorder.add(next);
  const canFallBack = hasShorter || fallback !== undefined;
  const longer = yield* resolve(editor, binding, next, keys, canFallBack);
  if (longer || !canFallBack) return longer;
  editor.input.unread(next);
  editor.recorder.dropLastKey();
  return fallback === undefined ? undefined : { action: fallback, keys };
}

/** The key whose binding this one borrows, if it does. */
function otherCase({ edition }: Editor, key: Key, binding: Binding | undefined, prefix: Bytes): Key | undefined {
  if (binding === "do-uppercase-version") return isMeta(key) ? key : key.toUpperCase();
  // The oldest edition has one binding for both cases of a meta letter.
  const isImplied = binding === undefined && prefix === ESC && !edition.hasCommand("do-lowercase-version");
  return binding === "do-lowercase-version" || isImplied ? foldAscii(key) : undefined;
}

function* sequenceContinues(editor: Editor, keys: Bytes, shorter: Action): Task<boolean> {
  const { input, settings, keymap, keymaps } = editor;
  const timeoutMs = settings.number("keyseq-timeout");
  // An ESC leaves vi's insert mode at once if it ends a macro, or if no timeout would end the wait.
  if (shorter === "vi-movement-mode" && input.macroDepth > 0 && !input.hasQueued) return false;
  if (keys === ESC && keymap === keymaps.viInsert && timeoutMs <= 0) return input.isReady;
  return timeoutMs <= 0 || input.macroDepth > 0 || (yield* input.arrives(timeoutMs));
}
