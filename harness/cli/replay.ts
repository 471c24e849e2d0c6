import type { Command } from "commander";
import { colours } from "../support/colours";
import { EXIT_STATUS } from "../runs/judgement";
import { UsageError } from "../support/errors";
import { plural } from "../support/words";
import { describeStrokes } from "../traces/moves";
import { describeSides, labelled, type Aspect } from "../traces/observation";
import { readTrace } from "../traces/read";
import { obstacleTo, replay, type Replay } from "../traces/replay";
import type { Trace } from "../traces/trace";
import { ignoreOption } from "./compare";
import { addTargetOptions, definitionsOf, openSubject, type TargetOptions } from "./target-options";

interface Options extends TargetOptions {
  target?: string;
  ignore?: Aspect[];
}

const KEYS_SHOWN = 24;

/** `trailing` is what followed `--` on the command line. */
export function defineReplay(program: Command, trailing: string[]): void {
  const command = program
    .command("replay")
    .description("play the input of traces to an editor, and show the first screen that differs")
    .usage("TRACE... [options] [-- COMMAND...]")
    .argument("<TRACE...>", "asciicast files")
    .option("--target <name|file>", "the editor (default: reference)")
    .addOption(ignoreOption());
  addTargetOptions(command).action(async (paths: string[], options: Options) => {
    process.exitCode = await replayAll(paths, options, trailing);
  });
}

async function replayAll(paths: string[], options: Options, trailing: string[]): Promise<number> {
  const { target: named = trailing.length > 0 ? undefined : "reference" } = options;
  const [definition, other] = definitionsOf(named === undefined ? [] : [named], options, trailing);
  if (!definition || other) throw new UsageError("replay takes one target: --target, or a command after --");
  const traces = paths.map((path) => ({ path, trace: readTrace(path) }));
  const { target } = await openSubject(definition);
  for (const { path, trace } of traces) {
    if (!trace.events.some(({ kind }) => kind === "input"))
      throw new UsageError(`${path}: the trace has no input to play`);
    const obstacle = obstacleTo(trace, target);
    if (obstacle) throw new UsageError(`${path} cannot be played to target "${target.name}": ${obstacle}`);
  }
  let status: number = EXIT_STATUS.asExpected;
  for (const { path, trace } of traces) {
    const outcome = await replay(trace, { target, edition: trace.edition }, options.ignore);
    console.log(describeReplay(path, trace, target.name, outcome));
    if (outcome.difference) status = EXIT_STATUS.failed;
  }
  return status;
}

function describeReplay(path: string, trace: Trace, name: string, { strokes, difference }: Replay): string {
  if (!difference)
    return `${colours.green("✓")} ${path}: ${name} shows the same after each of ${plural(strokes.length, "key")}`;
  const { aspects, recorded, replayed, line = 1 } = difference;
  const when = strokes.length > 0 ? `after key ${strokes.length}` : "at the start";
  const keys = `${strokes.length > KEYS_SHOWN ? "… " : ""}${describeStrokes(strokes.slice(-KEYS_SHOWN))}`;
  return [
    `${colours.red("✗")} ${path}:${line}: ${name} differs from the recording of ${trace.target.name} ${when} (${aspects.join(", ")})`,
    ...labelled("keys", [keys]),
    ...describeSides(
      [
        ["recorded", recorded],
        [name, replayed],
      ],
      aspects,
      Infinity,
    ),
  ].join("\n");
}
