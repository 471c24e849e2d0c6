import { compiled } from "./compiling";

/** The two ways in which settling reads. */
export interface Reader {
  /** Takes what a non-blocking descriptor has, and returns its length. That is 0 once a terminal has no other side. */
  readWaiting(descriptor: number, buffer: Buffer): number;
  /** As much of a file as fits the buffer, with a character for each byte. */
  readFromStart(descriptor: number, buffer: Buffer): string;
}

/** What addon.c offers. */
export interface Addon extends Reader {
  /** Takes the text of `settingNumbers`. */
  pinSettings(terminal: number, numbers: Buffer): void;
}

let loaded: Addon | null | undefined;

/** Gives nothing where it cannot be built or loaded. */
export function addon(): Addon | undefined {
  if (loaded === undefined) loaded = load() ?? null;
  return loaded ?? undefined;
}

function load(): Addon | undefined {
  // Bound at once, a function that this Node lacks fails the loading instead of ending the process later.
  const path = compiled("addon", ["-shared", "-fPIC", "-Wl,-z,now"]);
  if (path === undefined) return undefined;
  try {
    const module = { exports: {} as Addon };
    process.dlopen(module, path);
    return module.exports;
  } catch {
    return undefined;
  }
}
