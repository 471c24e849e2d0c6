import { control, DEL, type Key } from "../../text/bytes";

/** The characters that the terminal driver treats specially, by their stty names. A disabled one is absent. */
export type SpecialKeys = Partial<
  Record<"erase" | "kill" | "werase" | "lnext" | "eof" | "intr" | "quit" | "susp", Key>
>;

export const USUAL_SPECIAL_KEYS: SpecialKeys = {
  erase: DEL,
  kill: control("u"),
  werase: control("w"),
  lnext: control("v"),
  eof: control("d"),
  intr: control("c"),
  quit: control("\\"),
  susp: control("z"),
};

/** The characters that stop and start the terminal's output. */
export interface FlowKeys {
  stop: Key | undefined;
  start: Key | undefined;
  anyKeyStarts: boolean;
}

/** How the terminal driver was set before editing began. */
export interface TerminalSettings {
  specialKeys: SpecialKeys;
  echoes: boolean;
  /** Absent while flow control is off. */
  flowKeys?: FlowKeys;
}

export const USUAL_SETTINGS: TerminalSettings = { specialKeys: USUAL_SPECIAL_KEYS, echoes: true };

/** Reads the output of `stty -a`. Linux, macOS and the BSDs all write a character as `name = ^X;`. */
export function parseSettings(report: string): TerminalSettings {
  const keys: Record<string, Key> = {};
  for (const [, name = "", value = ""] of report.matchAll(/(\w+) = (\^.|.);/g)) {
    keys[name] = value.length === 2 ? control(value.charAt(1)) : value;
  }
  const special = Object.entries(keys).filter(([name]) => name in USUAL_SPECIAL_KEYS);
  const flags = new Set(report.split(/\s+/));
  const { stop, start } = keys;
  return {
    specialKeys: { eof: USUAL_SPECIAL_KEYS.eof, ...Object.fromEntries(special) },
    echoes: !flags.has("-echo"),
    flowKeys: flags.has("ixon") ? { stop, start, anyKeyStarts: flags.has("ixany") } : undefined,
  };
}
