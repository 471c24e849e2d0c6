// What the probes in features/everyday/ are about. Each has the tag `@probe:NAME`, with one of these names.
//
// A probe's last action asks its one question, and the checks before that are premises. It asks for any other key by
// its job, so that one broken key does not mark down another. A key's first probe is its plainest use. Probes of a
// key's main job have no `Otherwise:` line, since the difference is worked out from the screen; all others have one.
import { tagValues } from "./tags";

/** A small scenario that answers one question about one key or feature. */
export interface Probe {
  of: string;
  /** What to say of an editor that fails it, from the line `Otherwise: …` of its description. */
  otherwise?: string;
}

export function probeOf(tags: readonly string[], description: string): Probe | undefined {
  const [of] = tagValues(tags, "probe");
  const otherwise = /^\s*Otherwise: (.*\S)/m.exec(description)?.[1];
  return of === undefined ? undefined : { of, otherwise };
}

export interface EverydayKey {
  key: string;
  command: string;
}

export const EVERYDAY_KEYS: readonly EverydayKey[] = [
  { key: "DEL", command: "backward-delete-char" },
  { key: "C-h", command: "backward-delete-char" },
  { key: "Delete", command: "delete-char" },
  { key: "C-d", command: "delete-char" },
  { key: "Left", command: "backward-char" },
  { key: "Right", command: "forward-char" },
  { key: "C-b", command: "backward-char" },
  { key: "C-f", command: "forward-char" },
  { key: "Home", command: "beginning-of-line" },
  { key: "End", command: "end-of-line" },
  { key: "C-a", command: "beginning-of-line" },
  { key: "C-e", command: "end-of-line" },
  { key: "M-b", command: "backward-word" },
  { key: "M-f", command: "forward-word" },
  { key: "C-Left", command: "backward-word" },
  { key: "C-Right", command: "forward-word" },
  { key: "C-k", command: "kill-line" },
  { key: "C-u", command: "unix-line-discard" },
  { key: "C-w", command: "unix-word-rubout" },
  { key: "M-d", command: "kill-word" },
  { key: "M-DEL", command: "backward-kill-word" },
  { key: "C-y", command: "yank" },
  { key: "M-y", command: "yank-pop" },
  { key: "C-t", command: "transpose-chars" },
  { key: "C-_", command: "undo" },
  { key: "C-l", command: "clear-screen" },
  { key: "Up", command: "previous-history" },
  { key: "Down", command: "next-history" },
  { key: "C-p", command: "previous-history" },
  { key: "C-n", command: "next-history" },
  { key: "C-r", command: "reverse-search-history" },
  { key: "M-.", command: "yank-last-arg" },
  { key: "TAB", command: "complete" },
  { key: "RET", command: "accept-line" },
];

export interface EverydayFeature {
  name: string;
  title: string;
}

export const EVERYDAY_FEATURES: readonly EverydayFeature[] = [
  { name: "unicode", title: "accented and wide characters" },
  { name: "long-line", title: "a long line" },
  { name: "paste", title: "a paste" },
  { name: "resize", title: "a resize" },
  { name: "clean-exit", title: "a clean terminal at exit" },
  { name: "numeric-arguments", title: "numeric arguments" },
  { name: "vi-mode", title: "vi mode" },
  { name: "inputrc", title: "~/.inputrc" },
];
