/** Commands and variables that no scenario can miss, and why. */
export const NO_VISIBLE_EFFECT: Readonly<Record<string, string>> = {};
