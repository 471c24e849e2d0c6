const HIDDEN = "no key can have it: names are read in any case, so it stands for the command with a capital W";
const EIGHT_BITS = "a pseudo-terminal always passes eight bits, so the value shows only in a dump";

/** Commands and variables that no scenario can miss, and why. */
export const NO_VISIBLE_EFFECT: Readonly<Record<string, string>> = {
  "command:vi-bword": HIDDEN,
  "command:vi-eword": HIDDEN,
  "command:vi-fword": HIDDEN,
  "variable:enable-meta-key": "GNU Readline 8.2 sent xterm no meta mode either way, so the value shows only in a dump",
  "variable:input-meta": EIGHT_BITS,
  "variable:meta-flag": EIGHT_BITS,
};
