import { characterOf, keyOf, press, type Action } from "../../steps/data/action";
import { runsOf } from "../support/grouping";

/** The same keys, in as few actions as hold them: single keys in a row become one `type` or one `press`. */
export function joinKeys(actions: readonly Action[]): Action[] {
  const areAlike = (a: Action, b: Action): boolean => !!keyOf(a) && !!keyOf(b) && !characterOf(a) === !characterOf(b);
  return runsOf(actions, areAlike).flatMap((run) => {
    if (characterOf(run[0])) return { kind: "type", text: run.map(characterOf).join("") };
    return keyOf(run[0]) ? press(...run.flatMap((action) => keyOf(action) ?? [])) : run;
  });
}
