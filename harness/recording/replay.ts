import type { Action } from "../../steps/data/action";
import type { Script } from "../../steps/data/script";
import { DEFAULT_PROMPT } from "../../steps/data/setup";
import { spell } from "../../steps/keys/notation";
import { Driver } from "../driver/driver";
import { differences, type Aspect, type Observation } from "../model/observation";
import type { Subject } from "../targets/subject";
import type { Target } from "../targets/target";
import { pointsOf } from "../traces/points";
import { maskRows } from "../traces/stable-output";
import type { Trace } from "../traces/trace";

export interface Replay {
  /** Each key with the pause after it, up to and including the one after which the editors differ, if they do. */
  keys: Action[][];
  difference?: { aspects: Aspect[]; recorded: Observation; replayed: Observation; line?: number };
}

/** All that a trace would give the target. A plain program has its own prompt without being given it. */
export function inputOf({ setup, events }: Pick<Trace, "setup" | "events">, { plain }: Target): Script {
  const actions = events.flatMap((event): Action | [] => {
    if (event.kind === "input") return { kind: "send", text: spell(event.bytes) };
    return event.kind === "action" ? event.action : [];
  });
  return {
    setup: { ...setup, prompt: setup.prompt === plain?.prompt ? undefined : setup.prompt },
    actions,
    checks: [],
  };
}

/** Gives a trace's input to an editor, up to the first key after which it shows something else. */
export async function replay(trace: Trace, subject: Subject, ignored: readonly Aspect[] = []): Promise<Replay> {
  const driver = new Driver(subject, trace.setup);
  const { plain } = subject.target;
  // A plain program's own prompt is read as the trace's, which moves the text after it.
  const hasOwnPrompt = plain !== undefined && plain.prompt !== (trace.setup.prompt ?? DEFAULT_PROMPT);
  const unplaced = (seen: Observation): Observation =>
    hasOwnPrompt ? { ...seen, styled: seen.styled.map((run) => ({ ...run, column: 0 })) } : seen;
  const observe = (): Observation => {
    const seen = unplaced(driver.observe("accepted"));
    const rows = hasOwnPrompt ? seen.rows.map(driver.reading.asWritten) : seen.rows;
    return { ...seen, rows: maskRows(rows, driver.sandbox.path) };
  };
  const keys: Action[][] = [];
  try {
    await driver.start();
    for (const { actions, seen, line, isLast } of pointsOf(trace)) {
      const recorded = unplaced(seen);
      if (actions.length > 0) keys.push(actions);
      if (actions.length > 0) await driver.perform(...actions);
      const unknown: Aspect[] = isLast && trace.exit === undefined ? ["exit"] : [];
      if (differences(recorded, observe(), [...ignored, ...unknown]).length === 0) continue;
      await driver.allowGrace();
      const replayed = observe();
      const aspects = differences(recorded, replayed, [...ignored, ...unknown]);
      if (aspects.length > 0) return { keys, difference: { aspects, recorded, replayed, line } };
    }
    return { keys };
  } finally {
    await driver.close();
  }
}
