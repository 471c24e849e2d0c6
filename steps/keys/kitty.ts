// The kitty keyboard protocol. Shift, Control and Meta are not reported as keys of their own.
import { codeOfFunctionKey, modifierNumber } from "./function-keys";
import { SPECIAL_CHARACTERS, unshifted, type Keystroke } from "./keystrokes";

/** What a program can ask for. */
const FLAGS = { disambiguate: 1, releases: 2, shiftedKeys: 4, allKeys: 8, text: 16 };
export const ALL_KITTY_FLAGS = 31;
const RELEASE = 3;
/** Its usual sequence would read as a report of the cursor's position. */
const F3_CODE = [13, "~"] as const;

type Asked = Record<keyof typeof FLAGS, boolean>;

const typesText = ({ key, control, meta }: Keystroke): boolean =>
  !control && !meta && !codeOfFunctionKey(key) && !SPECIAL_CHARACTERS.includes(key);

/** These stay as they are, so that `reset` can still be typed after a program has crashed. */
const isKeptForShell = (keystroke: Keystroke): boolean =>
  ["\r", "\t", "\x7f"].includes(keystroke.key) && modifierNumber(keystroke) === 1;

function sequenceOf(keystroke: Keystroke, asked: Asked, isRelease: boolean): string {
  const { key } = keystroke;
  const code = key === "F3" ? F3_CODE : codeOfFunctionKey(key);
  const [number, final] = code ?? [unshifted(key).codePointAt(0), "u"];
  const shifted = asked.shiftedKeys && !code && key !== unshifted(key) ? `:${key.codePointAt(0)}` : "";
  const modifiers = modifierNumber(keystroke);
  const event = isRelease ? `${modifiers}:${RELEASE}` : modifiers > 1 ? String(modifiers) : "";
  const text = asked.text && !isRelease && typesText(keystroke) ? key.codePointAt(0) : "";
  const parameters = `${number}${shifted};${event};${text}`.replace(/;+$/, "");
  return `\x1b[${parameters === "1" ? "" : parameters}${final}`;
}

/** The press of a key and, if that is asked for, its release. `usual` is what it sends without the protocol. */
export function sentByKitty(keystroke: Keystroke, flags: number, usual: string): string {
  const asked = Object.fromEntries(Object.entries(FLAGS).map(([name, bit]) => [name, (flags & bit) > 0])) as Asked;
  if (!asked.allKeys && isKeptForShell(keystroke)) return usual;
  const isEncoded = asked.allKeys || (asked.disambiguate && !typesText(keystroke));
  const press = isEncoded ? sequenceOf(keystroke, asked, false) : usual;
  return asked.releases ? press + sequenceOf(keystroke, asked, true) : press;
}
