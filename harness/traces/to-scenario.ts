import { DEFAULT_PROMPT } from "../session/session";
import type { Step, WrittenScenario } from "./gherkin";
import { describeMove, typedBy, type Stroke } from "./moves";
import { highlightOf, type Observation } from "./observation";
import { acceptedCheck, actionSteps, bellChecks, exitChecks, highlightChecks } from "./scenario-steps";
import { screenCheck, setupSteps } from "./scenario-steps";
import { takesOf } from "./takes";
import type { Trace } from "./trace";

const SILENCE = { bell: false, flash: false };

/** Text is checked when it is all typed, and a key when it is no longer repeated. */
function continues(earlier: Stroke, later: Stroke): boolean {
  return !earlier.pauseMs && (typedBy(earlier) ? !!typedBy(later) : describeMove(earlier) === describeMove(later));
}

/** A scenario that does what the trace did, and checks what its editor showed whenever that changed. */
export async function traceToScenario(trace: Trace, name: string, plainPrompt?: string): Promise<WrittenScenario> {
  const setup = plainPrompt ? { ...trace.setup, prompt: DEFAULT_PROMPT } : trace.setup;
  const steps: WrittenScenario["steps"] = [];
  const check = (...checks: Step[]): number => steps.push(...checks.map((step) => ({ ...step, isCheck: true })));
  let pending: Stroke[] = [];
  let latest: Observation | undefined;
  let checked: Observation | undefined;

  const flush = (seen: Observation): void => {
    steps.push(...actionSteps(pending));
    if (seen.end) check(...exitChecks(seen.end));
    // After a wait, the bell checks would look at the wait.
    if (!pending.at(-1)?.pauseMs) check(...bellChecks(seen, SILENCE));
    check(screenCheck(seen, { prompt: setup.prompt, plainPrompt }));
    if (highlightOf(seen) !== (checked ? highlightOf(checked) : "")) check(...highlightChecks(seen));
    [pending, checked] = [[], seen];
  };

  for await (const { stroke, seen } of takesOf(trace)) {
    const earlier = pending.at(-1);
    if (stroke && earlier && latest) {
      const hasNews = latest.bell || latest.rows.join("\n") !== checked?.rows.join("\n");
      if (hasNews && (latest.bell || seen.bell || !continues(earlier, stroke))) flush(latest);
    }
    if (stroke) pending.push(stroke);
    else checked = seen;
    latest = seen;
  }
  if (latest) flush(latest);
  if (trace.accepted) check(acceptedCheck(trace.accepted));
  return { name, given: setupSteps(setup, JSON.stringify([steps, setup.history])), steps };
}
