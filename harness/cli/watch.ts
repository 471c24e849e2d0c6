import { spawn } from "node:child_process";
import { once } from "node:events";
import { statSync } from "node:fs";
import { delimiter, relative, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { BUNDLED_FEATURES, featureFiles } from "../features/catalogue";
import { awaitDeath } from "../process/processes";
import { cleanUpOnce } from "../support/cleanup";
import { packageRoot } from "../support/package";
import { plural } from "../support/words";
import { buildInputsOf } from "../targets/build-inputs";
import type { Definition } from "../targets/definitions";

/** Polling also sees a file that is saved by renaming, and one on a network or in a container's mount. */
const POLL_MS = 200;
const EXIT_MS = 10_000;
/** Set for each of the runs, which get the same arguments. */
const WATCHED = "RLCONFORM_WATCHED";

/** What tells that a file has changed, by its path. */
type Snapshot = Map<string, string>;

export const isWatched = (): boolean => process.env[WATCHED] === String(process.ppid);

/** Repeats this command whenever one of its files changes, until it is interrupted. */
export async function watch(features: string[], readDefinitions: () => Definition[]): Promise<never> {
  let targetFiles = readDefinitions().flatMap(filesOf);
  const look = (): Snapshot => snapshotOf([...featuresIn(features), ...targetFiles]);
  for (;;) {
    targetFiles = attempt(() => readDefinitions().flatMap(filesOf)) ?? targetFiles;
    const before = look();
    await runOnce();
    console.log(`Watching ${plural(before.size, "file")}. C-c ends.`);
    let latest = look();
    let changed: string | undefined;
    // A build writes for a while, so wait until the files rest.
    for (let previous = before; !changed || firstChange(previous, latest); [previous, latest] = [latest, look()]) {
      changed ??= firstChange(before, latest);
      await sleep(POLL_MS);
    }
    console.log(`\n${relative(".", changed)} has changed.\n`);
  }
}

/** A new process loads the changed host, and its mistakes do not end the watch. */
async function runOnce(): Promise<void> {
  const env = { ...process.env, [WATCHED]: String(process.pid) };
  // In a session of its own it hears of a C-c once only, from here.
  const child = spawn(process.execPath, process.argv.slice(1), { env, stdio: ["ignore", 1, 2], detached: true });
  const stop = cleanUpOnce(() => {
    if (child.kill("SIGTERM") && child.pid) awaitDeath(child.pid, EXIT_MS);
  });
  await once(child, "exit");
  stop();
}

function featuresIn(features: string[]): string[] {
  const paths = features.length > 0 ? features.map((given) => given.replace(/:\d+$/, "")) : [BUNDLED_FEATURES];
  return paths.flatMap((path) => attempt(() => featureFiles(path)) ?? []);
}

/** The target file, the words of its command that may name files, and its build's inputs. */
function filesOf({ file, folder, command, build }: Definition): string[] {
  const words = command.map((word) => word.replaceAll("{dir}", folder).replaceAll("{package}", packageRoot));
  const [program = ""] = words;
  const onPath = program.includes("/") ? [] : (process.env.PATH ?? "").split(delimiter);
  return [
    ...(file ? [resolve(file)] : []),
    ...words.map((word) => resolve(folder, word)),
    ...buildInputsOf({ folder, build }),
    ...onPath.map((place) => resolve(place, program)),
  ];
}

function snapshotOf(paths: string[]): Snapshot {
  const snapshot: Snapshot = new Map();
  for (const path of paths) {
    const status = attempt(() => statSync(path));
    if (status?.isFile()) snapshot.set(path, `${status.ino} ${status.size} ${status.ctimeMs}`);
  }
  return snapshot;
}

function firstChange(earlier: Snapshot, later: Snapshot): string | undefined {
  return [...later.keys(), ...earlier.keys()].find((path) => earlier.get(path) !== later.get(path));
}

/** A file may be missing or half edited, and the next run will say so. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
