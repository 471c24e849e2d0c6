import { isDeepStrictEqual } from "node:util";
import { characterOf, type Action } from "../../steps/data/action";
import type { Check } from "../../steps/data/check";
import type { Statement } from "../../steps/data/script";
import { DEFAULT_PROMPT, STABLE_PATHS, type Setup } from "../../steps/data/setup";
import { bellChecks, exitChecks, highlightChecks, screenCheck } from "../model/expecting";
import { joinKeys } from "../model/joining-keys";
import type { Reading } from "../model/judging";
import { highlightOf, type Observation } from "../model/observation";
import { withHostPrompt } from "../plain/screen";
import { visiblePrompt } from "../terminal/readiness";
import { pointsOf } from "./points";
import type { Trace } from "./trace";

const SILENCE = { bell: false, flash: false };

/** The set-up without the `STABLE_PATHS`, unless they matter to it or to what is `shown`. */
export function withoutIdlePaths(setup: Setup, shown: unknown): Setup {
  const text = JSON.stringify([shown, setup.history]);
  const matters: Record<string, boolean> = {
    HOME: /~|\.\.\//.test(text + setup.initFile),
    INPUTRC: /readline:|inputrc/.test(text),
  };
  const kept = Object.entries(setup.environment).filter(
    ([name, value]) => value !== STABLE_PATHS[name] || matters[name],
  );
  return { ...setup, environment: Object.fromEntries(kept) };
}

/** How a scenario would read these screens. For a plain program's prompt it writes the usual one. */
export function readingOf({ prompt = DEFAULT_PROMPT }: Setup, plainPrompt?: string): Omit<Reading, "expand"> {
  const own = plainPrompt === undefined ? [] : [plainPrompt];
  return { prompt: plainPrompt ?? visiblePrompt(prompt), asWritten: (row) => withHostPrompt(row, own) };
}

export const doing = (actions: Action[]): Statement[] => joinKeys(actions).map((action) => ({ action }));
export const checking = (...checks: Check[]): Statement[] => checks.map((check) => ({ check }));

/** Text is checked when it is all typed, and a key when it is no longer repeated. */
function continues(earlier: Action, later: Action | undefined): boolean {
  return characterOf(earlier) ? !!characterOf(later) : isDeepStrictEqual(earlier, later);
}

/** A scenario that does what the trace did, and checks what its editor showed whenever that changed. */
export function traceToScenario(trace: Trace, plainPrompt?: string): Statement[] {
  const setup = plainPrompt === undefined ? trace.setup : { ...trace.setup, prompt: undefined };
  const steps: Statement[] = [];
  let pending: Action[] = [];
  let latest: Observation | undefined;
  let checked: Observation | undefined;

  const flush = (seen: Observation): void => {
    steps.push(...doing(pending));
    if (seen.end) steps.push(...checking(...exitChecks(seen)));
    // After a wait, the bell checks would look at the wait.
    if (pending.at(-1)?.kind !== "wait") steps.push(...checking(...bellChecks(seen, SILENCE)));
    steps.push(...checking(screenCheck(seen, readingOf(setup, plainPrompt))));
    if (highlightOf(seen) !== (checked ? highlightOf(checked) : "")) steps.push(...checking(...highlightChecks(seen)));
    [pending, checked] = [[], seen];
  };

  for (const { actions, seen } of pointsOf(trace)) {
    const earlier = pending.at(-1);
    if (earlier && latest) {
      const hasNews = latest.bell || latest.rows.join("\n") !== checked?.rows.join("\n");
      if (hasNews && (latest.bell || seen.bell || !continues(earlier, actions[0]))) flush(latest);
    }
    pending.push(...actions);
    checked ??= seen;
    latest = seen;
  }
  if (latest) flush(latest);
  if (trace.accepted) steps.push({ check: { kind: "accepted", lines: trace.accepted } });
  return [{ setup: withoutIdlePaths(setup, steps) }, ...steps];
}
