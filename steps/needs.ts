import { NEEDS, type Target } from "../harness/targets/target";
import type { Match } from "./vocabulary";

/** Why the target cannot be set up for a scenario with these steps; nothing if it can. */
export function untestableReason(steps: readonly Match[], target: Target): string | undefined {
  const lacking = target.lacks.find((need) => steps.some(({ definition }) => definition.needs === need));
  return lacking && NEEDS[lacking];
}
