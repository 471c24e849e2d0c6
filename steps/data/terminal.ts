// The words in which steps speak of a terminal.

/** Stands for the cursor in expected and actual text. */
export const CURSOR = "‸";

export interface Size {
  columns: number;
  rows: number;
}

/** What editors switch on in a terminal, and ought to switch off again. */
export const MODES = [
  "bracketed paste",
  "application keypad",
  "eight-bit meta",
  "mouse reports",
  "focus reports",
  "key protocol",
  "alternate screen",
] as const;
export type Mode = (typeof MODES)[number];

export const CURSOR_SHAPES = ["block", "underline", "bar"] as const;
export type CursorShape = (typeof CURSOR_SHAPES)[number];

/** The editions of Unicode whose character widths a terminal can have. */
export const WIDTHS = ["current", "11"] as const;
export type Widths = (typeof WIDTHS)[number];

/** The terminal's special characters, by their stty names, with their pinned values. */
export const SPECIAL_KEYS = {
  erase: 0x7f,
  kill: 0x15,
  werase: 0x17,
  lnext: 0x16,
  eof: 0x04,
  intr: 0x03,
  quit: 0x1c,
  susp: 0x1a,
} as const;
