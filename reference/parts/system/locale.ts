import type { System } from "./system";

export interface Locale {
  isUtf8: boolean;
  /** Bytes with the eighth bit are characters, not meta keys. */
  isEightBit: boolean;
}

export function localeOf(system: System): Locale {
  const name = system.variable("LC_ALL") || system.variable("LC_CTYPE") || system.variable("LANG") || "C";
  return { isUtf8: /utf-?8/i.test(name), isEightBit: name !== "C" && name !== "POSIX" };
}
