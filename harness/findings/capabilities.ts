import { EVERYDAY_KEYS, type Probe } from "../features/everyday";
import { passageNamed } from "../features/passages";

interface Wording {
  title: string;
  /** What to say of its failures, where "does not work" will not do. */
  fault?: string;
  passage?: string;
  /** What to call it where an editor has none of it. Only a whole part of an editor has such a name. */
  part?: string;
}

/**
 * A capability is anything that a scenario relies on. Commands and variables go by the manual's names, and so do the
 * constructs of the init file, by their passages. These are the rest.
 */
const FEATURES = {
  "init-file": { title: "Reading an init file", passage: "init.reading", part: "the init file" },
  "init.lookup": { title: "Finding the init file" },
  "init.set": { title: "Setting variables in the init file" },
  "init.binding": { title: "Binding keys", part: "binding keys" },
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
  "vi-mode": { title: "Vi mode", passage: "vi.modes", part: "vi mode" },
  "starting-history": { title: "Recalling the history", passage: "previous-history", part: "the history" },
  "file-completion": { title: "Completing file names", passage: "complete" },
  "unbound-keys": { title: "Ignoring a key that has no command", passage: "commands.unbound" },
  "non-ascii-text": { title: "Editing text beyond ASCII", passage: "self-insert" },
  "control-characters": { title: "Editing a line with tabs or control characters", passage: "quoted-insert" },
  "c-locale": { title: "Working in the C locale", passage: "convert-meta" },
  "other-terminals": { title: "Working on another type of terminal" },
  "special-characters": { title: "Heeding the terminal's special characters", passage: "bind-tty-special-chars" },
  "no-echo": { title: "Reading a line with the terminal's echo off" },
  "kitty-keys": { title: "Reading keys on a terminal with the kitty keyboard protocol" },
  "slow-terminals": { title: "Working on a terminal that answers late or never" },
  "split-keys": {
    title: "Reading a key that arrives in pieces",
    fault: "A key that arrives in pieces, as over a slow link, is misread",
  },
  "starting-text": { title: "Starting with text in the line" },
  "early-keys": { title: "Keeping the keys that were typed before the start" },
  "piped-input": { title: "Reading lines from a pipe" },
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
  "least-output": {
    title: "Writing only what has changed",
    fault: "Text that has not changed is written again, so a screen reader repeats it",
  },
  highlighting: { title: "Highlighting the region", passage: "enable-active-region" },
  "staying-alive": { title: "Staying alive", fault: "The editor crashes or hangs" },
} satisfies Record<string, Wording>;

export type Feature = keyof typeof FEATURES;

export function featureNamed(name: string): Wording | undefined {
  return Object.hasOwn(FEATURES, name) ? FEATURES[name as Feature] : undefined;
}

const PROBED: Partial<Record<string, string>> = {
  unicode: "non-ascii-text",
  "long-line": "wrapping",
  paste: "bracketed-paste-begin",
  resize: "resizing",
  "numeric-arguments": "digit-argument",
};

/** What the probes of an everyday key or feature are about, unless that is a whole part of many commands. */
export function capabilityProbedBy(probe: Probe | undefined): string | undefined {
  return EVERYDAY_KEYS.find(({ key }) => key === probe?.of)?.command ?? PROBED[probe?.of ?? ""];
}

const PARTS_OF_ONE_COMMAND: Record<string, string> = { "digit-argument": "numeric arguments" };

/** The part of an editor that is absent altogether if this never works. */
export function partOf(name: string): string | undefined {
  return (
    featureNamed(name)?.part ?? (Object.hasOwn(PARTS_OF_ONE_COMMAND, name) ? PARTS_OF_ONE_COMMAND[name] : undefined)
  );
}

export function isOfInitFile(name: string): boolean {
  return /^(init[.-]|(if|else|include)(\.|$))/.test(name);
}

/** The passage that describes a capability, if one does. */
export function passageOfCapability(name: string): string | undefined {
  return featureNamed(name)?.passage ?? passageNamed(name)?.id;
}

/** One way to use a command, which may fail although the command is there: "on Home", "with an argument". */
export function facetOf(command: string, way: string): string {
  return `${command}\n${way}`;
}

export function splitFacet(capability: string): [name: string, way: string | undefined] {
  const [name = "", way] = capability.split("\n");
  return [name, way];
}

/** The way of a command on its default key in its own mode; or, if it has no such key, on any. */
export const AS_USUAL = "";
/** The way of a kill whose text is yanked later. */
export const FOR_YANKING = "to save what it deletes";
export const ON_ANOTHER_KEY = "when bound to another key";
export const WITH_A_MINUS = "with a minus";
export const WITH_PLAIN_DIGITS = "when plain digits follow";

export function isOnUsualKey(way: string): boolean {
  return [AS_USUAL, FOR_YANKING, WITH_A_MINUS, WITH_PLAIN_DIGITS].includes(way);
}
