import { UsageError } from "../support/errors";
import { acceptRisk } from "../targets/accepting";
import type { Subject } from "../targets/subject";
import { mayAccept, NEEDS, type Need, type Target } from "../targets/target";
import { DEFAULT_PROMPT } from "../session/session";
import type { Stroke } from "./moves";
import { differences, type Aspect, type Observation } from "./observation";
import { Player } from "./player";
import { applyFiles, STABLE_PATHS } from "./setup";
import { maskRows } from "./stable-output";
import { takesOf } from "./takes";
import type { Trace } from "./trace";

export interface Replay {
  /** Up to and including the one after which the editors differ, if they do. */
  strokes: Stroke[];
  difference?: { aspects: Aspect[]; recorded: Observation; replayed: Observation; line?: number };
}

/** Why the target cannot be given this trace; nothing if it can. */
export function obstacleTo(
  { setup, changes, events }: Pick<Trace, "setup" | "changes" | "events">,
  target: Target,
): string | undefined {
  const needs: Partial<Record<Need, boolean>> = {
    history: setup.history.length > 0,
    words: setup.words !== undefined,
    prompt: setup.prompt !== DEFAULT_PROMPT && setup.prompt !== target.plain?.prompt,
    application: "RLCONFORM_APP" in setup.environment,
  };
  const lacking = target.lacks.find((need) => needs[need]);
  if (lacking) return NEEDS[lacking];
  if (needs.history && !mayAccept(target)) return "its history is made by entering lines, which needs --allow-accept";
  const pinned: Record<string, string> = STABLE_PATHS;
  return acceptRisk(target, {
    keys: Buffer.concat(events.flatMap((event) => (event.kind === "input" ? [event.bytes] : []))),
    initText: [setup, ...changes]
      .flatMap(({ initFile, contents }) => [initFile, ...Object.values(contents)])
      .join("\n"),
    variables: Object.keys(setup.environment).filter((name) => setup.environment[name] !== pinned[name]),
    eofKey: setup.specialKeys.eof ?? undefined,
  });
}

/** Gives a trace's input to an editor, up to the first stroke after which it shows something else. */
export async function replay(trace: Trace, subject: Subject, ignored: readonly Aspect[] = []): Promise<Replay> {
  const obstacle = obstacleTo(trace, subject.target);
  if (obstacle) throw new UsageError(obstacle);
  const player = new Player(subject, trace.setup);
  const { sandbox } = player.session;
  // A plain program's own prompt is read as the trace's, which moves the text after it.
  const hasOwnPrompt = subject.target.plain !== undefined && subject.target.plain.prompt !== trace.setup.prompt;
  const unplaced = (seen: Observation): Observation =>
    hasOwnPrompt ? { ...seen, styled: seen.styled.map((run) => ({ ...run, column: 0 })) } : seen;
  const observe = (): Observation => {
    const seen = unplaced(player.observe());
    return { ...seen, rows: maskRows(hasOwnPrompt ? player.session.asWritten(seen.rows) : seen.rows, sandbox.path) };
  };
  const strokes: Stroke[] = [];
  let made = trace.setup.files;
  try {
    for await (const { stroke, seen, files, line, isLast } of takesOf(trace)) {
      const recorded = unplaced(seen);
      if (files) applyFiles(sandbox, files, made);
      made = files?.files ?? made;
      if (stroke) strokes.push(stroke);
      await (stroke ? player.play(stroke) : player.start());
      const unknown: Aspect[] = isLast && trace.exit === undefined ? ["exit"] : [];
      if (differences(recorded, observe(), [...ignored, ...unknown]).length === 0) continue;
      await player.allowGrace();
      const replayed = observe();
      const aspects = differences(recorded, replayed, [...ignored, ...unknown]);
      if (aspects.length > 0) return { strokes, difference: { aspects, recorded, replayed, line } };
    }
    return { strokes };
  } finally {
    await player.close();
  }
}
