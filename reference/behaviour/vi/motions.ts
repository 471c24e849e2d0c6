import type { Key } from "../../text/bytes";

/** The motions that can follow an operator, by key. An inclusive one takes its target in when it goes forward. */
const MOTIONS = {
  " ": { name: "forward", isInclusive: false },
  l: { name: "forward", isInclusive: false },
  h: { name: "backward", isInclusive: false },
  "|": { name: "column", isInclusive: false },
  "^": { name: "first non-blank", isInclusive: false },
  "0": { name: "start of line", isInclusive: false },
  $: { name: "end of line", isInclusive: true },
  "`": { name: "mark", isInclusive: false },
  w: { name: "next word", isInclusive: false },
  W: { name: "next word", isInclusive: false },
  b: { name: "previous word", isInclusive: false },
  B: { name: "previous word", isInclusive: false },
  e: { name: "end of word", isInclusive: true },
  E: { name: "end of word", isInclusive: true },
  f: { name: "find forward", isInclusive: true },
  F: { name: "find backward", isInclusive: false },
  t: { name: "till forward", isInclusive: true },
  T: { name: "till backward", isInclusive: false },
  ";": { name: "repeat find", isInclusive: true },
  ",": { name: "reverse find", isInclusive: true },
  "%": { name: "matching bracket", isInclusive: true },
} as const;

/** What an operator's own key stands for after it, as in `dd`. */
const WHOLE_LINE = { name: "whole line", isInclusive: false } as const;

export type Motion = { key: Key } & ((typeof MOTIONS)[keyof typeof MOTIONS] | typeof WHOLE_LINE);

/** The motion that a key stands for, if any. */
export function motionOf(key: Key, wholeLineKeys: readonly Key[]): Motion | undefined {
  if (wholeLineKeys.includes(key)) return { key, ...WHOLE_LINE };
  return Object.hasOwn(MOTIONS, key) ? { key, ...MOTIONS[key as keyof typeof MOTIONS] } : undefined;
}

export function isCharacterSearch({ name }: Motion): boolean {
  return /\b(find|till)\b/.test(name);
}
