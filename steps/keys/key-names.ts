import { controlName, inApplicationMode, parseKey } from "./keys";
import { toNotation } from "./notation";

const MOVING_KEYS = "Up Down Right Left Home End Insert Delete PageUp PageDown F5 F6 F7 F8".split(" ");
const SEQUENCES = new Map(
  ["BackTab", ...MOVING_KEYS.flatMap((name) => [name, `C-${name}`, `M-${name}`, `M-C-${name}`])].map((name) => [
    parseKey(name).bytes.toString(),
    name,
  ]),
);
const KEYPAD_SEQUENCES = new Map(MOVING_KEYS.map((name) => [inApplicationMode(parseKey(name).bytes).toString(), name]));
const SPELLED: Record<string, string> = { " ": "SPC", "\\": "Backslash", '"': "Quote", "\x1c": "C-Backslash" };

function characterName(text: string): string | undefined {
  if ([...text].length !== 1 || /[\x80-\x9f\ufffd]/.test(text)) return undefined;
  return SPELLED[text] ?? (/\p{Cc}/u.test(text) ? controlName(text) : text);
}

/** The manual's name for the key that sends these bytes, if one key does. */
export function keyName(bytes: Buffer, isKeypadOn = false): string | undefined {
  const text = bytes.toString();
  const name = SEQUENCES.get(text) ?? (isKeypadOn ? KEYPAD_SEQUENCES.get(text) : undefined) ?? characterName(text);
  const withMeta = text.startsWith("\x1b") ? characterName(text.slice(1)) : undefined;
  return name ?? (withMeta && `M-${withMeta}`);
}

/** The text between the brackets, if this write, in the brace notation, is a bracketed paste. */
export function pastedIn(notation: string): string | undefined {
  return /^\{ESC\}\[200~(.*)\{ESC\}\[201~$/s.exec(notation)?.[1];
}

const MAX_SHOWN = 60;

/** One write to the terminal, for a person to read. */
export function describeInput(bytes: Buffer): string {
  const name = keyName(bytes, true);
  if (name !== undefined) return name;
  const pasted = pastedIn(toNotation(bytes));
  const characters = [...(pasted ?? toNotation(bytes))];
  const shown = characters.slice(0, MAX_SHOWN).join("") + (characters.length > MAX_SHOWN ? "…" : "");
  return `(${pasted === undefined ? "send" : "paste"} "${shown}")`;
}
