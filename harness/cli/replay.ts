import type { Command } from "commander";
import { describeActions } from "../../steps/data/action";
import { obstacleTo } from "../driver/obstacles";
import { joinKeys } from "../model/joining-keys";
import type { Aspect } from "../model/observation";
import { inputOf, replay, type Replay } from "../recording/replay";
import { colours } from "../support/colours";
import { EXIT_STATUS, UsageError } from "../support/errors";
import { plural } from "../support/words";
import { withPromptFromScreen } from "../traces/foreign";
import { readTrace } from "../traces/read";
import { describeSides, labelled } from "../traces/sides";
import type { Trace } from "../traces/trace";
import { ignoreOption } from "./compare";
import { addTargetOptions, openSubject, soleDefinition, type TargetOptions } from "./target-options";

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
  const definition = soleDefinition("replay", options, trailing);
  const traces = paths.map((path) => ({ path, trace: withPromptFromScreen(readTrace(path)) }));
  const { target } = await openSubject(definition);
  for (const { path, trace } of traces) {
    if (!trace.events.some(({ kind }) => kind === "input"))
      throw new UsageError(`${path}: the trace has no input to play`);
    const obstacle = obstacleTo(inputOf(trace, target), target);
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

function describeReplay(path: string, trace: Trace, name: string, { keys, difference }: Replay): string {
  if (!difference)
    return `${colours.green("✓")} ${path}: ${name} shows the same after each of ${plural(keys.length, "key")}`;
  const { aspects, recorded, replayed, line = 1 } = difference;
  const when = keys.length > 0 ? `after key ${keys.length}` : "at the start";
  const latest = describeActions(joinKeys(keys.slice(-KEYS_SHOWN).flat())) || "(none)";
  return [
    `${colours.red("✗")} ${path}:${line}: ${name} differs from the recording of ${trace.target.name} ${when} (${aspects.join(", ")})`,
    ...labelled("keys", [keys.length > KEYS_SHOWN ? `… ${latest}` : latest]),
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
