// A scenario's set-up, as the options of the reference with no terminal.
import { posix } from "node:path";
import type { HeadlessOptions } from "../../reference/headless";
import { pathsOf, type Setup } from "../../steps/data/setup";
import type { Edition } from "../features/editions";

const HOME = "{home}";
const WORK = "{work}";
const INIT_FILE = "{inputrc}";

/** One name for each file, however a step or the editor spells it. */
function pathOf(name: string): string {
  const rooted = /^[{/]/.test(name) ? name : name.startsWith("~") ? HOME + name.slice(1) : `${WORK}/${name}`;
  return posix.normalize(rooted).replace(/\/$/, "");
}

function folderListing(setup: Setup, folder: string): string[] | undefined {
  const isFolder = (path: string): boolean => setup.files.includes(`${path}/`);
  const inside = pathsOf(setup)
    .map((path) => pathOf(path) + (isFolder(path) ? "/" : ""))
    .filter((path) => path.startsWith(`${folder}/`));
  const names = inside.flatMap((path) => /^[^/]+\/?/.exec(path.slice(folder.length + 1)) ?? []);
  return inside.length > 0 || [HOME, WORK].includes(folder) ? [...new Set(names)] : undefined;
}

function textOf({ initFile, contents }: Setup, name: string): string | undefined {
  const path = pathOf(name);
  return path === INIT_FILE ? initFile : Object.entries(contents).find(([file]) => pathOf(file) === path)?.[1];
}

/** `current` gives the set-up with the files as they are by then. */
export function optionsOf(current: () => Setup, edition: Edition): HeadlessOptions {
  const { environment, history, words } = current();
  const { INPUTRC = INIT_FILE, RLCONFORM_APP } = environment;
  const initPath = INPUTRC || "~/.inputrc";
  const variables = Object.entries(environment).map(([name, value]) => [name, value ?? undefined] as const);
  return {
    edition,
    history,
    name: RLCONFORM_APP ?? undefined,
    env: { HOME, ...Object.fromEntries(variables) },
    // Through an include where the edition has that, so that C-x C-r meets the file's new text.
    initText: edition === "2.0" ? textOf(current(), initPath) : `$include ${initPath}\n`,
    readInclude: (name) => textOf(current(), name),
    listFolder: (name) => folderListing(current(), pathOf(name)),
    complete: ({ word }) => words?.filter((each) => each.startsWith(word)),
    keepInHistory: (line) => line !== "",
  };
}
