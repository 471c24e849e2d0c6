import { control, DEL, ESC, isMeta, octal, withMeta, withoutMeta, type Bytes, type Key } from "./bytes";

const NAMED: Record<string, Key> = { a: "\x07", b: "\b", d: DEL, e: ESC, f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

// Any number of modifiers, then an escape or one byte.
const TOKEN = /((?:\\[CM]-)*)(?:\\([0-7]{1,3})|\\x([0-9A-Fa-f]{1,2})|\\([^])|([^])|$)/g;

/** Which keys with the eighth bit stand for ESC and a key: none, those written with `\M-`, or all. */
export type MetaReading = "none" | "prefixed" | "all";

/** Expands the backslash escapes of a key sequence or macro. */
export function parseEscapes(text: Bytes, meta: MetaReading): Bytes {
  if (meta !== "all" && !text.includes("\\")) return text;
  return text.replace(
    TOKEN,
    (whole, modifiers: string, base8?: string, base16?: string, escaped?: Key, plain?: Key) => {
      if (whole === "") return "";
      const code = base8 ? parseInt(base8, 8) : parseInt(base16 ?? "0", 16);
      let key = plain ?? (escaped === undefined ? String.fromCharCode(code & 0xff) : (NAMED[escaped] ?? escaped));
      if (modifiers.includes("C")) key = control(key);
      if (modifiers.includes("M")) key = withMeta(key);
      const isConverted = meta === "all" ? isMeta(key) : meta === "prefixed" && modifiers.includes("M");
      return isConverted ? ESC + withoutMeta(key) : key;
    },
  );
}

function spellKey(key: Key): Bytes {
  if (key === ESC) return "\\e";
  if (key === DEL) return "\\C-?";
  const plain = key < " " ? String.fromCharCode(key.charCodeAt(0) + 64).toLowerCase() : key;
  return (key < " " ? "\\C-" : "") + (plain === "\\" || plain === '"' ? `\\${plain}` : plain);
}

/** A key sequence as an init file would write it. */
export function spellKeys(keys: Bytes): Bytes {
  return [...keys].map((key) => (isMeta(key) ? octal(key) : spellKey(key))).join("");
}

const spellWithMeta = (key: Key): Bytes => (isMeta(key) ? `\\M-${spellKey(withoutMeta(key))}` : spellKey(key));

/** A macro's text as an init file would write it. Without `spellsMeta`, a byte with the eighth bit stands as it is. */
export function spellMacro(text: Bytes, spellsMeta: boolean): Bytes {
  return [...text].map(spellsMeta ? spellWithMeta : spellKey).join("");
}

/** A keyboard macro as it is printed, where GNU Readline prefers the short escapes. */
export function spellRecording(text: Bytes, spellsMeta: boolean): Bytes {
  const short = (key: Key): string | undefined => [..."abfnrtv"].find((letter) => NAMED[letter] === key);
  return [...text].map((key) => (short(key) ? `\\${short(key)}` : spellMacro(key, spellsMeta))).join("");
}
