import { NEEDS, needsOf, type Script } from "../../steps/data/script";
import { CHECKED_VARIABLES, describeHostFault, type CheckedVariable } from "../model/host-faults";
import { plainObstacle, promptObstacle } from "../plain/obstacles";
import { hasSpawner } from "../process/spawner";
import type { Target } from "../targets/target";
import { diskObstacle } from "./disk";

/** Why the target cannot be given the script, or judged by it; nothing if it can. Ask before starting a driver. */
export function obstacleTo(script: Script, target: Target): string | undefined {
  const needs = needsOf(script);
  const fault = target.hostFaults?.find(({ variable }) => isSpoiltBy(variable, script, target));
  if (fault) return describeHostFault(fault);
  const lacking = target.lacks.find((need) => needs[need]);
  if (lacking) return NEEDS[lacking];
  if (script.setup.staysStopped && !hasSpawner()) return "stopping an editor needs perl, which was not found";
  return clickObstacle(script) ?? diskObstacle(script) ?? (target.plain && plainObstacle(script, target.plain));
}

function clickObstacle({ setup, actions }: Script): string | undefined {
  let { size } = setup;
  for (const action of actions) {
    if (action.kind === "resize") size = action;
    if (action.kind !== "click" || (action.column <= size.columns && action.row <= size.rows)) continue;
    return `it clicks outside the terminal, which has ${size.columns} columns and ${size.rows} rows`;
  }
  return undefined;
}

function isSpoiltBy(variable: CheckedVariable, script: Script, { ownPrompt = "" }: Target): boolean {
  if (needsOf(script)[CHECKED_VARIABLES[variable]]) return true;
  return variable === "RLCONFORM_PROMPT" && promptObstacle(script, ownPrompt) !== undefined;
}
