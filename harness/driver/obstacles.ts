import { NEEDS, needsOf, type Script } from "../../steps/data/script";
import { plainObstacle } from "../plain/obstacles";
import { hasSpawner } from "../process/spawner";
import type { Target } from "../targets/target";
import { diskObstacle } from "./disk";

/** Why the target cannot be given the script, or judged by it; nothing if it can. Ask before starting a driver. */
export function obstacleTo(script: Script, target: Target): string | undefined {
  const needs = needsOf(script);
  const lacking = target.lacks.find((need) => needs[need]);
  if (lacking) return NEEDS[lacking];
  if (script.setup.staysStopped && !hasSpawner()) return "stopping an editor needs perl, which was not found";
  return diskObstacle(script) ?? (target.plain && plainObstacle(script, target.plain));
}
