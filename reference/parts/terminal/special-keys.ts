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

/** Reads the output of `stty -a`, which Linux, macOS and the BSDs all write as `name = ^X;`. */
export function parseSpecialKeys(report: string): SpecialKeys {
  const keys: SpecialKeys = {};
  for (const [, name = "", value = ""] of report.matchAll(/(\w+) = (\^.|.);/g)) {
    if (name in USUAL_SPECIAL_KEYS)
      keys[name as keyof SpecialKeys] = value.length === 2 ? control(value.charAt(1)) : value;
  }
  return keys;
}
