// xterm's modifyOtherKeys, which gives a sequence to keys whose modifiers would otherwise be lost.
import { modifierNumber } from "./function-keys";
import { isFunctionKey, plainlySentBy, type Keystroke } from "./keystrokes";

const BACKSPACE = 8;

/** Level 1 leaves alone the keys that have a well-known meaning. */
function isChangedAtLevel1(keystroke: Keystroke): boolean {
  const { key, shift, meta, control } = keystroke;
  if (key === "\r") return shift || (control && !meta);
  if (key === "\t") return control && !shift && !meta;
  if (key === "\x1b") return meta && (shift || control);
  return control && (key === "?" || plainlySentBy(keystroke) === key);
}

/** Level 2 changes nearly all, even a capital letter. */
function isChangedAtLevel2({ key, shift, meta, control }: Keystroke): boolean {
  if (key === "\x7f") return shift || meta;
  return meta || control || (shift && !/[\t!-?]/.test(key));
}

/** Nothing if the key is sent as usual. */
export function sentAsOtherKey(keystroke: Keystroke, level: number): string | undefined {
  const isChanged = level === 1 ? isChangedAtLevel1 : isChangedAtLevel2;
  if (level === 0 || isFunctionKey(keystroke) || !isChanged(keystroke)) return undefined;
  const { key, meta, control } = keystroke;
  const modifiers = modifierNumber({ ...keystroke, meta: meta && level > 1 });
  return `\x1b[27;${modifiers};${key === "\x7f" && control ? BACKSPACE : key.codePointAt(0)}~`;
}
