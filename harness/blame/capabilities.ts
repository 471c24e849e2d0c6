import { passageNamed } from "../features/passages";

interface Wording {
  title: string;
  /** What to say of its failures, where "does not work" will not do. */
  fault?: string;
  passage?: string;
  /** The passage whose scenarios show most plainly whether it works. */
  witness?: string;
}

/**
 * A capability is anything that a scenario relies on. Commands and variables go by the manual's names, and so do the
 * constructs of the init file, by their passages. These are the rest.
 */
const FEATURES = {
  "init-file": { title: "Reading an init file", passage: "init.reading", witness: "init.binding" },
  "init.lookup": { title: "Finding the init file" },
  "init.set": { title: "Setting variables in the init file" },
  "init.binding": { title: "Binding keys" },
  "init.keyname": { title: "Binding a key by its name (Control-o)" },
  "init.macro": { title: "Binding a key to a macro" },
  if: { title: "$if in the init file" },
  "if.mode": { title: "$if mode in the init file" },
  "if.term": { title: "$if term in the init file" },
  "if.version": { title: "$if version in the init file" },
  "if.application": { title: "$if with an application's name in the init file" },
  "if.variable": { title: "$if with a variable in the init file" },
  else: { title: "$else in the init file" },
  include: { title: "$include in the init file" },
  "vi-mode": { title: "Starting in vi mode", passage: "vi.modes", witness: "vi.modes" },
  "starting-history": { title: "Starting with a history", passage: "previous-history", witness: "previous-history" },
  "file-completion": { title: "Completing file names", passage: "complete", witness: "complete" },
  "unbound-keys": { title: "Ignoring a key that has no command", passage: "commands.unbound" },
  "non-ascii-text": { title: "Editing text beyond ASCII", passage: "self-insert" },
  "c-locale": { title: "Working in the C locale", passage: "convert-meta" },
  "other-terminals": { title: "Working on another type of terminal" },
  "special-characters": { title: "Heeding the terminal's special characters", passage: "bind-tty-special-chars" },
  wrapping: { title: "Drawing a line longer than the terminal is wide", passage: "horizontal-scroll-mode" },
  resizing: { title: "Redrawing when the terminal is resized" },
  "prompt-escapes": { title: "Drawing a prompt with invisible characters" },
  "prompt-lines": { title: "Drawing a prompt of several lines" },
  "end-of-file": { title: "Ending the input" },
  signals: { title: "Handling signals" },
  bell: {
    title: "The bell",
    fault: "The bell does not ring when it should, or rings when it should not",
    passage: "bell-style",
  },
  highlighting: { title: "Highlighting the region", passage: "enable-active-region" },
  "staying-alive": { title: "Staying alive", fault: "The editor exits or hangs" },
} satisfies Record<string, Wording>;

export type Feature = keyof typeof FEATURES;

export function featureNamed(name: string): Wording | undefined {
  return Object.hasOwn(FEATURES, name) ? FEATURES[name as Feature] : undefined;
}

export function isOfInitFile(name: string): boolean {
  return /^(init[.-]|(if|else|include)(\.|$))/.test(name);
}

/** The passage that describes a capability, if one does. */
export function passageOfCapability(name: string): string | undefined {
  return featureNamed(name)?.passage ?? passageNamed(name)?.id;
}

/** One way to use a command, which an editor may lack although it has the command: "on Home", "with an argument". */
export function facetOf(command: string, way: string): string {
  return `${command}\n${way}`;
}

export function splitFacet(capability: string): [name: string, way: string | undefined] {
  const [name = "", way] = capability.split("\n");
  return [name, way];
}
