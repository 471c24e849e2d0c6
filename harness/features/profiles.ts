/**
 * Parts of the suite that are scored apart. `everyday` is the probes. The others are parts of conformance: `essentials`
 * lies within `emacs`, and the last three share no scenario.
 */
export const PROFILES = ["everyday", "essentials", "emacs", "vi", "custom"] as const;
export type Profile = (typeof PROFILES)[number];

export const PROFILE_MEANINGS: Record<Profile, string> = {
  everyday: "the keys and features that people use all day",
  essentials: "what the manual's introduction teaches",
  emacs: "the default keys, with no init file",
  vi: "vi mode, with no init file",
  custom: "the init file, variables, and commands that must be bound",
};
