export interface Modifiers {
  shift: boolean;
  meta: boolean;
  control: boolean;
}

/** A key's sequence, as the number and the final character that a modifier goes between. */
type Code = readonly [number: number, final: string];

const tilde = (number: number): Code => [number, "~"];

const XTERM_CODES: Record<string, Code> = {
  Up: [1, "A"],
  Down: [1, "B"],
  Right: [1, "C"],
  Left: [1, "D"],
  Home: [1, "H"],
  End: [1, "F"],
  Insert: tilde(2),
  Delete: tilde(3),
  PageUp: tilde(5),
  PageDown: tilde(6),
  F1: [1, "P"],
  F2: [1, "Q"],
  F3: [1, "R"],
  F4: [1, "S"],
  ...Object.fromEntries([15, 17, 18, 19, 20, 21, 23, 24].map((number, index) => [`F${5 + index}`, tilde(number)])),
  BackTab: [1, "Z"],
};

export const FUNCTION_KEY_NAMES = Object.keys(XTERM_CODES);

const VT220_KEYS = { Home: "\x1b[1~", End: "\x1b[4~" };
const LINUX_KEYS = { ...VT220_KEYS, F1: "\x1b[[A", F2: "\x1b[[B", F3: "\x1b[[C", F4: "\x1b[[D", F5: "\x1b[[E" };
const RXVT_CODES: Record<string, Code> = {
  Home: tilde(7),
  End: tilde(8),
  ...Object.fromEntries([11, 12, 13, 14].map((number, index) => [`F${1 + index}`, tilde(number)])),
};

export function codeOfFunctionKey(name: string): Code | undefined {
  return Object.hasOwn(XTERM_CODES, name) ? XTERM_CODES[name] : undefined;
}

/** The modifiers as a sequence gives them, which is 1 for none. */
export function modifierNumber({ shift, meta, control }: Modifiers): number {
  return 1 + Number(shift) + 2 * Number(meta) + 4 * Number(control);
}

function sentByXterm([number, final]: Code, modifiers: Modifiers): string {
  const modifier = modifierNumber(modifiers);
  if (modifier > 1) return `\x1b[${number};${modifier}${final}`;
  if ("PQRS".includes(final)) return `\x1bO${final}`;
  return `\x1b[${final === "~" ? number : ""}${final}`;
}

/** Here Shift and Control change the final character, and Meta is an ESC in front. */
function sentByRxvt([number, final]: Code, { shift, meta, control }: Modifiers): string {
  const prefix = meta ? "\x1b\x1b" : "\x1b";
  if (final === "~") return `${prefix}[${number}${"~$^@".charAt(Number(shift) + 2 * Number(control))}`;
  return `${prefix}${control ? "O" : "["}${shift || control ? final.toLowerCase() : final}`;
}

/** What the terminal that TERM names sends for a key that is no character; nothing if there is no such key. */
export function sentByFunctionKey(name: string, modifiers: Modifiers, term: string): string | undefined {
  const code = codeOfFunctionKey(name);
  if (!code) return undefined;
  if (term.startsWith("rxvt")) return sentByRxvt(RXVT_CODES[name] ?? code, modifiers);
  const ownKeys: Record<string, string> = /^(screen|tmux)/.test(term)
    ? VT220_KEYS
    : /^linux/.test(term)
      ? LINUX_KEYS
      : {};
  const isModified = Object.values(modifiers).includes(true);
  return (isModified ? undefined : ownKeys[name]) ?? sentByXterm(code, modifiers);
}
