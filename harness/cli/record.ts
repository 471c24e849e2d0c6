import { existsSync } from "node:fs";
import { dirname, parse, resolve } from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import {
  DEFAULT_SIZE,
  fileName,
  setupWith,
  SIZE_LIMITS,
  sizeSchema,
  STABLE_PATHS,
  VI_MODE,
  type Setup,
} from "../../steps/data/setup";
import type { Size } from "../../steps/data/terminal";
import { drawFeature } from "../../steps/writing";
import { obstacleTo } from "../driver/obstacles";
import { describeEnding } from "../process/ending";
import { LiveRecording } from "../recording/live";
import { cleanUpOnce } from "../support/cleanup";
import { EXIT_STATUS, UsageError } from "../support/errors";
import { readText, requireWritable, writeText } from "../support/files";
import { plural } from "../support/words";
import { traceToScenario } from "../traces/to-scenario";
import { toAsciicast } from "../traces/trace";
import { collect } from "./options";
import { addTargetOptions, openSubject, soleDefinition, type TargetOptions } from "./target-options";

interface Options extends TargetOptions {
  target?: string;
  scenario?: string;
  name?: string;
  force?: boolean;
  size?: Size;
  vi?: boolean;
  initFile?: string;
  history?: string;
  words?: string;
  file?: string[];
}

/** Turns off what an editor that was stopped may have left on: styles, bracketed paste and the keypad mode. */
const RESET = "\x1b[0m\x1b[?2004l\x1b[?1l\x1b>";

function parseSize(text: string): Size {
  const [, columns = 0, rows = 0] = (/^(\d+)x(\d+)$/.exec(text) ?? []).map(Number);
  if (sizeSchema.safeParse({ columns, rows }).success) return { columns, rows };
  throw new InvalidArgumentError("It must be COLUMNSxROWS, from 2x1 to 1000x1000.");
}

function collectFile(entry: string, earlier?: string[]): string[] {
  const complaint = fileName.safeParse(entry).error?.issues[0]?.message;
  if (complaint) throw new InvalidArgumentError(`${complaint}.`);
  return collect(entry, earlier);
}

/** `trailing` is what followed `--` on the command line. */
export function defineRecord(program: Command, trailing: string[]): void {
  const command = program
    .command("record")
    .description("type into an editor, and save the session as a trace and as a scenario")
    .usage("TRACE [options] [-- COMMAND...]")
    .argument("<TRACE>", "the asciicast file to write")
    .option("--target <name|file>", "the editor (default: reference)")
    .option("--scenario <file>", "also write a feature file whose checks are what the editor showed")
    .option("--name <text>", "the title of the trace and the scenario (default: the name of TRACE)")
    .option("--force", "replace files that exist")
    .option("--size <COLUMNSxROWS>", "the terminal's size (default: that of yours, as you resize it)", parseSize)
    .option("--vi", "start in vi mode")
    .option("--init-file <file>", "the init file (default: an empty one)")
    .option("--history <file>", "the starting history, an entry a line")
    .option("--words <file>", "the completion words, one a line")
    .option("--file <name>", 'make "name" or "folder/" in the working folder; may be repeated', collectFile);
  addTargetOptions(command).action(async (path: string, options: Options) => {
    process.exitCode = await record(path, options, trailing);
  });
}

function ownSize(): Size {
  const { columns, rows } = process.stdout;
  const size = { columns: Math.min(columns, SIZE_LIMITS.columns.most), rows: Math.min(rows, SIZE_LIMITS.rows.most) };
  return sizeSchema.safeParse(size).data ?? DEFAULT_SIZE;
}

function setupOf({ size, vi, initFile, history, words, file = [] }: Options): Setup {
  const linesOf = (path: string): string[] => readText(path).split("\n").filter(Boolean);
  return setupWith({ environment: STABLE_PATHS }, vi ? VI_MODE : {}, {
    size: size ?? ownSize(),
    initFile: initFile === undefined ? "" : readText(initFile),
    history: history === undefined ? [] : linesOf(history),
    words: words === undefined ? undefined : linesOf(words),
    files: file,
  });
}

/** Finds out before the person types that their work can be saved. */
function requireRoom(paths: string[], force = false): void {
  if (new Set(paths.map((path) => resolve(path))).size < paths.length) {
    throw new UsageError("the trace and the scenario need a file each");
  }
  for (const path of paths) {
    if (existsSync(`${path}/.`)) throw new UsageError(`cannot write ${path}: it is a folder`);
    if (existsSync(path) && !force) throw new UsageError(`${path} exists; give another name, or --force to replace it`);
    requireWritable(dirname(path));
  }
}

/** Hands this terminal to the recording, and returns a function that takes it back. */
function attach(recording: LiveRecording, followsSize: boolean): () => void {
  const { stdin, stdout } = process;
  if (stdin.isTTY) stdin.setRawMode(true);
  stdin.on("data", (bytes: Buffer) => recording.type(bytes));
  stdin.on("end", () => recording.stop()).on("error", () => recording.stop());
  if (followsSize) stdout.on("resize", () => recording.resize(ownSize()));
  return cleanUpOnce(() => {
    if (stdin.isTTY) stdin.setRawMode(false);
    stdin.destroy();
    stdout.write(`${stdout.isTTY ? RESET : ""}\n`);
  });
}

async function record(path: string, options: Options, trailing: string[]): Promise<number> {
  const { scenario, name = parse(path).name } = options;
  const definition = soleDefinition("record", options, trailing);
  const setup = setupOf(options);
  requireRoom(scenario === undefined ? [path] : [path, scenario], options.force);
  const subject = await openSubject(definition);
  const { target } = subject;
  const obstacle = obstacleTo({ setup, actions: [], checks: [] }, target);
  if (obstacle) throw new UsageError(`target "${target.name}" cannot be set up so: ${obstacle}`);

  const recording = new LiveRecording(subject, { ...setup, prompt: target.plain?.prompt }, (bytes) =>
    process.stdout.write(bytes),
  );
  console.error(`Recording ${target.name}. Press C-\\ to stop.`);
  const detach = attach(recording, options.size === undefined);
  // A recording that is ended by a signal is saved too.
  const save = cleanUpOnce(() => writeText(path, toAsciicast(recording.trace(name))));
  await recording.run();
  detach();
  save();
  const trace = recording.trace(name);
  const { trouble } = recording.driver;
  await recording.driver.close();

  for (const refusal of recording.refusals) console.error(`A key was held back: ${refusal}.`);
  if (trouble) console.error(`The recording stopped: ${describeEnding(trouble)}.`);
  console.error(`Trace: ${path} (${plural(trace.events.filter(({ kind }) => kind === "input").length, "key")})`);
  if (scenario !== undefined) {
    const comment = `The checks are what ${target.name} ${target.version} showed.`;
    const statements = traceToScenario(trace, target.plain?.prompt);
    writeText(scenario, drawFeature(name, comment, [{ name, statements }]));
    console.error(`Scenario: ${scenario}`);
  }
  return trouble ? EXIT_STATUS.failed : EXIT_STATUS.asExpected;
}
