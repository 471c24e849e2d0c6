import type { Editor } from "../editor";
import { readArgument } from "../input/argument";
import { Keymap } from "../input/keymap";
import { isBlankIn, skipBackward } from "../line/motions";
import type { Task } from "../task";
import { isDigit, type Key } from "../text/bytes";
import { startInsertion } from "./modes";

export type Operator = "d" | "c" | "y";

/** Motions that go up to their target, and those that take it in when they go forward. */
const EXCLUSIVE = " lh|^0`bBFTwW";
const INCLUSIVE = "$eEft;,%";

const isMotion = (key: Key): boolean => key !== "" && (EXCLUSIVE + INCLUSIVE).includes(key);

interface Range {
  start: number;
  end: number;
}

/** Applies an operator to the text that a motion passes over. Without a motion it reads one. */
export function* operate(editor: Editor, operator: Operator, key: Key, given?: Key): Task {
  const { line, vi } = editor;
  const origin = (line.mark = line.point);
  const motion = given ?? (vi.isRepeating ? vi.motion : yield* readMotion(editor, [operator, key]));
  if (motion === "" && vi.isRepeating) return editor.ring();
  if (motion !== operator && motion !== key && !isMotion(motion)) return;
  vi.motion = motion;
  const isWholeLine = motion === operator || motion === key;
  const range = isWholeLine ? { start: 0, end: line.end } : yield* rangeOf(editor, operator, motion);
  if (!range) return editor.ring();
  const { start, end } = range;
  line.mark = end;
  if (operator === "d") return editor.kill(start, end);
  if (operator === "y") {
    editor.saveKill(line.between(start, end), "after");
    line.point = origin;
  } else if (vi.isRepeating) {
    line.replace(start, end, vi.insertion);
  } else {
    line.startGroup();
    editor.kill(start, end);
    startInsertion(editor, key, editor.argument.count);
  }
}

/** A count before the motion multiplies the operator's. A key that cannot follow the count rings, and then acts alone. */
function* readMotion(editor: Editor, wholeLineKeys: Key[]): Task<Key> {
  const { argument } = editor;
  const key = yield* editor.operand();
  // GNU Readline takes one byte, and the others ring.
  if (key.length > 1) editor.ring();
  if (!isDigit(key) || key === "0") return key;
  const { size } = argument;
  argument.isExplicit = false;
  const motion = yield* readArgument(editor, key);
  argument.size *= size;
  if (motion === undefined || isMotion(motion) || wholeLineKeys.includes(motion)) return motion ?? "";
  editor.ring();
  editor.input.unread(motion);
  return "";
}

function* rangeOf(editor: Editor, operator: Operator, motion: Key): Task<Range | undefined> {
  const { line } = editor;
  const origin = line.point;
  const target = yield* targetOf(editor, motion);
  const isWordStart = motion === "w" || motion === "W";
  const isInclusive = INCLUSIVE.includes(motion) && !(operator === "y" && motion === "%");
  if (target === origin && operator !== "c") return undefined;
  if (target < origin) return { start: target, end: origin };
  if (operator === "c" && isWordStart && target < line.end) {
    // As in vi, the blanks after the last word stay.
    return { start: origin, end: Math.max(line.step(1, origin), skipBackward(line, target, isBlankIn(line))) };
  }
  return { start: origin, end: isInclusive ? line.step(1, target) : target };
}

/** Runs the motion. Motions stop on the last character, so the line gets one more for them to stop on. */
function* targetOf(editor: Editor, motion: Key): Task<number> {
  const { line, argument } = editor;
  const { text } = line;
  const binding = editor.keymap.get(motion);
  const command = binding instanceof Keymap ? binding.fallback : binding;
  line.load(`${text} `);
  try {
    const call = { count: argument.count, isExplicit: argument.isExplicit, key: motion };
    if (typeof command === "string") yield* editor.commands.get(command)(editor, call) ?? [];
  } finally {
    line.load(text);
  }
  return line.point;
}
