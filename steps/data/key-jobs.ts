/**
 * What a step can ask of a key without naming it, with the keys that do that in Readline. A scenario about one key gets
 * its line ready in this way, and so does not fail because another key is broken.
 */
export const KEYS_FOR_JOBS = {
  "moves back": ["Left", "C-b"],
  "rubs out": ["DEL", "C-h"],
  "kills the word": ["C-u", "C-w", "M-DEL"],
  yanks: ["C-y"],
  // In some editors Down goes on with what Up began, and C-n with what C-p did.
  "goes up in the history": ["Up", "C-p"],
  "recalls an older line": ["C-p", "Up"],
  "ends the input": ["C-d"],
} as const;

export type KeyJob = keyof typeof KEYS_FOR_JOBS;
export const KEY_JOBS = Object.keys(KEYS_FOR_JOBS) as [KeyJob, ...KeyJob[]];
