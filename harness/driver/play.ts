import type { Statement } from "../../steps/data/script";
import type { TraceChoice, Verdict } from "../model/results";
import type { Subject } from "../targets/subject";
import { ScenarioRun } from "./scenario-run";

/** A scenario whose steps have been parsed. It is plain data, so that it can be sent to worker processes. */
export interface ParsedScenario {
  name: string;
  /** People's own scenarios may run a program on purpose, and ours never may. */
  isBundled?: boolean;
  steps: { text: string; statement: Statement }[];
}

/** Plays a scenario on an editor of its own, up to the first step that fails. */
export async function playScenario(
  subject: Subject,
  { name, steps, isBundled }: ParsedScenario,
  traces: TraceChoice,
): Promise<Verdict> {
  const statements = steps.map(({ statement }) => statement);
  const run = await ScenarioRun.open(subject, statements, traces, isBundled);
  if (!(run instanceof ScenarioRun)) return run;
  try {
    for (const { text, statement } of steps) {
      const failure = await run.play(text, statement);
      if (failure) break;
    }
    await run.lookAgain();
    return run.conclude(name);
  } finally {
    await run.close();
  }
}
