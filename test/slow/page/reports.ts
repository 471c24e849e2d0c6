// The reports that the page's tests look at.
import { join } from "node:path";
import { EVERYDAY_FEATURES, EVERYDAY_KEYS } from "../../../harness/features/everyday";
import { dead, runOf } from "../../findings/imitation";
import { once } from "../../reports/browser";
import { folderOf, report } from "../../reports/samples";

const PROBES = [...EVERYDAY_KEYS.map(({ key }) => key), ...EVERYDAY_FEATURES.map(({ name }) => name)];
const COMMANDS = ["vi-redo", "yank", "yank-nth-arg", "undo", "unix-word-rubout"];
const WANTED = [...PROBES.map((name) => `@probe:${name}`), ...COMMANDS.map((name) => `@command:${name}`)];
/** A made-up editor is not searched for "a key that yanks", as a real one is. */
const TAGS = `(${WANTED.join(" or ")}) and not @req:everyday.kill-saves`;

export const named = (results, name: string, kind?: string) => ({ ...results, target: { name, version: "1.0", kind } });

/** Runs of some bundled scenarios: by the reference, with no C-y, and with a C-w that stops at punctuation. */
export const oak = once(() => named(runOf(TAGS, {}), "oak", "library"));
export const ash = once(() => named(runOf(TAGS, { builtIn: dead("\\C-y") }), "ash", "shell"));
export const elm = once(() => named(runOf(TAGS, { builtIn: ['"\\C-w": backward-kill-word'] }), "elm", "field"));

/** The page and support.md. */
function reportOf(runs) {
  const folder = folderOf(Object.fromEntries(runs.map((results) => [results.target.name, results])));
  report(folder, "--format", "html,support");
  return join(folder, "index.html");
}

export const three = once(() => reportOf([oak(), ash(), elm()]));

/** Those three, among 25 more that are like oak. */
export const many = once(() => {
  const kinds = ["library", "shell", "field"];
  const others = Array.from({ length: 25 }, (_, index) => named(oak(), `editor-${index}`, kinds[index % kinds.length]));
  return reportOf([oak(), ash(), elm(), ...others]);
});

export const failuresOf = (results) => results.scenarios.filter(({ outcome }) => outcome === "failed");
