import type { Bytes } from "../../text/bytes";
import type { System } from "../system/system";

/** The terminfo strings that the editor uses, with their places in a compiled entry, as term(5) orders them. */
const PLACES = {
  clearScreen: 5,
  clearToEnd: 6,
  right: 17,
  up: 19,
  standoutOn: 35,
  standoutOff: 43,
  flash: 45,
  keyDelete: 59,
  keyDown: 61,
  keyHome: 76,
  keyInsert: 77,
  keyLeft: 79,
  keyPageDown: 81,
  keyPageUp: 82,
  keyRight: 83,
  keyUp: 87,
  keypadOff: 88,
  keypadOn: 89,
  deleteCharacters: 105,
  insertCharacters: 108,
  keyEnd: 164,
} as const;

/** What the terminal can do. A string that it lacks is absent. */
export type Capabilities = Partial<Record<keyof typeof PLACES, Bytes>> & {
  /** After the last column the cursor waits there for the next character, so every column can be used. */
  wrapsLate: boolean;
};

/** For a terminal that the machine has no entry for, as in many containers. */
const XTERM: Capabilities = {
  wrapsLate: true,
  clearScreen: "\x1b[H\x1b[2J",
  clearToEnd: "\x1b[K",
  right: "\x1b[C",
  up: "\x1b[A",
  standoutOn: "\x1b[7m",
  standoutOff: "\x1b[27m",
  flash: "\x1b[?5h$<100/>\x1b[?5l",
  deleteCharacters: "\x1b[%p1%dP",
  insertCharacters: "\x1b[%p1%d@",
  keyDelete: "\x1b[3~",
  keyInsert: "\x1b[2~",
  keyPageDown: "\x1b[6~",
  keyPageUp: "\x1b[5~",
  keypadOff: "\x1b[?1l\x1b>",
  keypadOn: "\x1b[?1h\x1b=",
};
const XTERM_LIKE = /^(xterm|alacritty|kitty|foot|wezterm|vt[12]\d\d)/;

const HEADER_BYTES = 12;
const NUMBER_BYTES_BY_MAGIC: Readonly<Record<number, number>> = { 0o432: 2, 0o1036: 4 };
/** An offset from here up is a negative short, which marks a string that the terminal lacks. */
const ABSENT = 0x8000;
// The places of two flags.
const AUTO_RIGHT_MARGIN = 1;
const EAT_NEWLINE_GLITCH = 4;

export function capabilitiesOf(name: Bytes, system: System): Capabilities {
  for (const entry of system.terminfoEntries(name)) {
    const capabilities = readEntry(entry);
    if (capabilities) return capabilities;
  }
  return builtInEntry(name);
}

function builtInEntry(name: Bytes): Capabilities {
  if (/^(screen|tmux|linux)/.test(name)) return { ...XTERM, keyHome: "\x1b[1~", keyEnd: "\x1b[4~" };
  if (name.startsWith("rxvt")) return { ...XTERM, keyHome: "\x1b[7~", keyEnd: "\x1b[8~" };
  return XTERM_LIKE.test(name) ? XTERM : { wrapsLate: false };
}

/** Fills in a string's one parameter. Gives nothing if it asks for more than a plain number. */
export function withCount(capability: Bytes | undefined, count: number): Bytes | undefined {
  const filled = capability?.replace("%p1%d", String(count));
  return filled?.includes("%") ? undefined : filled;
}

let latest: { entry: Bytes; capabilities: Capabilities | undefined } | undefined;

/** The editors of one process mostly have the same terminal. */
function readEntry(entry: Bytes): Capabilities | undefined {
  if (latest?.entry !== entry) latest = { entry, capabilities: parseEntry(entry) };
  return latest.capabilities;
}

function parseEntry(entry: Bytes): Capabilities | undefined {
  const short = (offset: number): number => entry.charCodeAt(offset) + 256 * entry.charCodeAt(offset + 1);
  // The header is six shorts: the magic number, and then the size of each section.
  const [magic = 0, nameBytes = 0, flagCount = 0, numberCount = 0, stringCount = 0] = [0, 2, 4, 6, 8].map(short);
  const numberBytes = NUMBER_BYTES_BY_MAGIC[magic];
  if (!numberBytes) return undefined;
  const flags = HEADER_BYTES + nameBytes;
  const numbers = Math.ceil((flags + flagCount) / 2) * 2;
  const offsets = numbers + numberCount * numberBytes;
  const table = offsets + stringCount * 2;
  const hasFlag = (place: number): boolean => place < flagCount && entry[flags + place] === "\x01";
  const strings = Object.entries(PLACES).flatMap(([name, place]) => {
    const offset = place < stringCount ? short(offsets + place * 2) : Infinity;
    return offset < ABSENT ? [[name, entry.slice(table + offset, entry.indexOf("\0", table + offset))] as const] : [];
  });
  // Only the flash needs its pause; elsewhere padding is for hardware that is long gone.
  const unpadded = strings.map(([name, text]) => [name, name === "flash" ? text : text.replace(/\$<[^>]*>/g, "")]);
  return {
    ...(Object.fromEntries(unpadded) as Partial<Capabilities>),
    wrapsLate: hasFlag(AUTO_RIGHT_MARGIN) && hasFlag(EAT_NEWLINE_GLITCH),
  };
}
