import { statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { NEEDS, needsOf, type Script } from "../../steps/data/script";
import { candidatesOf } from "../../steps/data/setup";
import { plainObstacle } from "../plain/obstacles";
import { hasSpawner } from "../process/spawner";
import type { Target } from "../targets/target";

/** Why the target cannot be given the script, or judged by it; nothing if it can. Ask before starting a driver. */
export function obstacleTo(script: Script, target: Target): string | undefined {
  const needs = needsOf(script);
  const lacking = target.lacks.find((need) => needs[need]);
  if (lacking) return NEEDS[lacking];
  if (hasNamesThatDifferInCase(script) && ignoresCase(tmpdir())) {
    return "its file names differ only in case, which this disk ignores";
  }
  if (script.setup.staysStopped && !hasSpawner()) return "stopping an editor needs perl, which was not found";
  return target.plain && plainObstacle(script, target.plain);
}

function hasNamesThatDifferInCase({ setup, actions }: Script): boolean {
  const later = actions.flatMap((action) => (action.kind === "create" ? action.files : []));
  const names = new Set(candidatesOf({ ...setup, words: undefined, files: [...setup.files, ...later] }));
  return new Set([...names].map((name) => name.toLowerCase())).size < names.size;
}

/** Whether the folder answers to its name in the other case too. */
function ignoresCase(folder: string): boolean {
  const name = basename(folder);
  const other = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
  const twin = statSync(join(dirname(folder), other), { throwIfNoEntry: false });
  return other !== name && twin?.ino === statSync(folder).ino;
}
