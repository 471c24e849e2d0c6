/** Parts of conformance that are scored apart. `essentials` lies within `emacs`; the last three share no scenario. */
export const PROFILES = ["essentials", "emacs", "vi", "custom"] as const;
export type Profile = (typeof PROFILES)[number];

export const PROFILE_MEANINGS: Record<Profile, string> = {
  essentials: "what the manual's introduction teaches",
  emacs: "the default keys, with no init file",
  vi: "vi mode, with no init file",
  custom: "the init file, variables, and commands that must be bound",
};
