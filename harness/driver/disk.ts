// What the disk under the scenarios' folders cannot do, and which scenarios need it to.
import { accessSync, constants, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Script } from "../../steps/data/script";
import { pathsOf } from "../../steps/data/setup";
import { isPlainPath, temporaryFolder } from "../support/cleanup";

export interface Disk {
  /** As a Mac's does by default. */
  ignoresCase: boolean;
  /** It is mounted `noexec`, so no file on it counts as a program. */
  refusesPrograms: boolean;
  /** The folders' paths have a character at which completion would end a word. */
  hasAwkwardPath: boolean;
}

let tried: Disk | undefined;

/** Why the script cannot be played on this disk; nothing if it can. */
export function diskObstacle(script: Script, disk = (tried ??= tryDisk())): string | undefined {
  if (disk.ignoresCase && tellsCaseApart(script))
    return "it has names that differ only in case, which this disk ignores";
  if (disk.refusesPrograms && expectsProgram(script))
    return "it lists a program, and TMPDIR's disk allows none (noexec)";
  if (disk.hasAwkwardPath && recallsPath(script)) return "it edits a file's path, and TMPDIR's would need quoting";
  return undefined;
}

function tryDisk(): Disk {
  const { path, remove } = temporaryFolder();
  try {
    writeFileSync(join(path, "trial"), "", { mode: 0o755 });
    return {
      ignoresCase: existsSync(join(path, "TRIAL")),
      refusesPrograms: !isProgram(join(path, "trial")),
      hasAwkwardPath: !isPlainPath(path),
    };
  } finally {
    remove();
  }
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function filesOf({ setup, actions }: Script): string[] {
  return [...setup.files, ...actions.flatMap((action) => (action.kind === "create" ? action.files : []))];
}

/** Two of its files, or a folder and the way that it is typed, differ in case alone. */
function tellsCaseApart(script: Script): boolean {
  const made = pathsOf({ ...script.setup, files: filesOf(script) }).flatMap((path) => path.split("/"));
  const typed = script.actions.flatMap(
    (action) => (action.kind === "type" && action.text.match(/[^\s/]+(?=\/)/g)) || [],
  );
  const isRespelt = (name: string): boolean =>
    made.some((other) => other !== name && other.toLowerCase() === name.toLowerCase());
  return [...made, ...typed].some(isRespelt);
}

/** A check looks for the `*` that a listing puts after a program. */
function expectsProgram(script: Script): boolean {
  const programs = filesOf(script).flatMap((entry) => /[^/]+\*$/.exec(entry)?.[0] ?? []);
  return script.checks.some((check) => "text" in check && programs.some((name) => check.text.includes(name)));
}

function recallsPath({ setup }: Script): boolean {
  return setup.history.some((entry) => /\{(home|work|inputrc)\}/.test(entry));
}
