import type { Editor } from "../../editor/editor";
import { Keymap } from "../../parts/input/keymap";
import { isBlankIn, skipBackward } from "../../parts/line/motions";
import { isDigit, type Key } from "../../text/bytes";
import type { Task } from "../../text/task";
import { readArgument, readOperand } from "../edits/arguments";
import { kill, saveKill } from "../edits/killing";
import { startInsertion } from "./modes";
import { isCharacterSearch, motionOf, type Motion } from "./motions";

export type Operator = "d" | "c" | "y";

interface Range {
  start: number;
  end: number;
}

/** Applies an operator to the text that a motion passes over. Without a motion it reads one. */
export function* operate(editor: Editor, operator: Operator, key: Key, given?: Key): Task {
  const { line, vi } = editor;
  const origin = line.point;
  line.mark = origin;
  const wholeLineKeys = [operator, key];
  const known = given ?? (vi.isRepeating ? vi.lastChange.motion : undefined);
  if (known === undefined && vi.isRepeating) return editor.ring();
  const keysBefore = editor.input.keysOfCommand.length;
  const motion =
    known === undefined
      ? yield* editor.progress.awaiting("motion", readMotion(editor, wholeLineKeys))
      : motionOf(known, wholeLineKeys);
  if (!motion) return;
  vi.noteChange({ motion: motion.key });
  const isWholeLine = motion.name === "whole line";
  editor.progress.noteMotion({ command: isWholeLine ? undefined : commandOf(editor, motion.key), keysBefore });
  const range = isWholeLine ? { start: 0, end: line.end } : yield* rangeOf(editor, operator, motion);
  if (!range) return editor.ring();
  const { start, end } = range;
  line.mark = end;
  if (operator === "d") return kill(editor, start, end);
  if (operator === "y") {
    saveKill(editor, line.between(start, end), "after");
    line.point = origin;
  } else if (vi.isRepeating) {
    line.replace(start, end, vi.lastChange.insertion);
  } else {
    line.startGroup();
    kill(editor, start, end);
    startInsertion(editor, key, editor.argument.count);
  }
}

/** A count before the motion multiplies the operator's. A key that cannot follow the count rings, and then acts alone. */
function* readMotion(editor: Editor, wholeLineKeys: Key[]): Task<Motion | undefined> {
  const { argument } = editor;
  const key = yield* readOperand(editor);
  // GNU Readline takes one byte, and the others ring.
  if (key.length > 1) editor.ring();
  if (!isDigit(key) || key === "0") return motionOf(key, wholeLineKeys);
  const { size } = argument;
  argument.restartDigits();
  const next = yield* readArgument(editor, key, true);
  argument.multiply(size);
  if (next === undefined) return undefined;
  const motion = motionOf(next, wholeLineKeys);
  if (!motion) {
    if (!editor.edition.follows("stray keys after a count are silent")) editor.ring();
    editor.input.unread(next);
  }
  return motion;
}

function* rangeOf(editor: Editor, operator: Operator, motion: Motion): Task<Range | undefined> {
  const { line } = editor;
  const origin = line.point;
  const target = yield* targetOf(editor, motion.key);
  const isWordStart = motion.name === "next word";
  const isInclusive = motion.isInclusive && !(operator === "y" && motion.name === "matching bracket");
  if (target === origin && isGivenUp(editor, operator, motion)) return undefined;
  if (target < origin) return { start: target, end: origin };
  if (operator === "c" && isWordStart && target < line.end) {
    // As in vi, the blanks after the last word stay.
    return { start: origin, end: Math.max(line.step(1, origin), skipBackward(line, target, isBlankIn(line))) };
  }
  return { start: origin, end: isInclusive ? line.step(1, target) : target };
}

/** Whether an operator does nothing, given that its motion has left point where it was. */
function isGivenUp({ edition, vi }: Editor, operator: Operator, motion: Motion): boolean {
  if (!edition.follows("only failed searches stop operators")) return operator !== "c";
  return isCharacterSearch(motion) && vi.hasSearchFailed;
}

function commandOf({ keymap }: Editor, motion: Key): string | undefined {
  const binding = keymap.get(motion);
  const action = binding instanceof Keymap ? binding.fallback : binding;
  return typeof action === "string" ? action : undefined;
}

/** Runs the motion. Motions stop on the last character, so the line gets one more for them to stop on. */
function* targetOf(editor: Editor, motion: Key): Task<number> {
  const { line, argument } = editor;
  const { text } = line;
  const command = commandOf(editor, motion);
  line.load(`${text} `);
  try {
    const call = { count: argument.count, isExplicit: argument.isExplicit, key: motion };
    if (command !== undefined) yield* editor.commands.get(command)(editor, call) ?? [];
  } finally {
    line.load(text);
  }
  return line.point;
}
