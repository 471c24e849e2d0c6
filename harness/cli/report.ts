import { statSync } from "node:fs";
import { join } from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import { didYouMean } from "../../steps/spelling";
import { compareRuns, describeChanges } from "../reports/changes";
import { FORMATS, reportsOf, type Format, type Report } from "../reports/formats";
import { DEFAULT_FOLDER, findRuns, identityOf, RESULTS_FILE, type Found } from "../reports/loading";
import { matrixOf } from "../reports/matrix";
import { resultsJsonSchema } from "../reports/schema";
import { relocate } from "../reports/shards";
import { scoreTable } from "../reports/summary";
import { UsageError } from "../support/errors";
import { requireWritable, writeText } from "../support/files";
import { plural, shellCommand } from "../support/words";
import { collect } from "./options";

interface Options {
  out?: string;
  format?: Format[];
  since?: string[];
  partial?: boolean;
  schema?: boolean;
}

export function defineReport(program: Command): void {
  program
    .command("report")
    .description("make reports from results, merge shards, and show what changed")
    .argument("[RESULTS...]", `results files, or folders to search for ${RESULTS_FILE} (default: ${DEFAULT_FOLDER})`)
    .option("--out <dir>", `where reports go (default: the folder given, if only one is; else ${DEFAULT_FOLDER})`)
    .option("--format <list>", `only these, with commas between: ${FORMATS.join(", ")}`, parseFormats)
    .option("--since <results>", "an earlier file or folder to compare with; may be repeated", collect)
    .option("--partial", "go on although shards are missing or were interrupted")
    .option("--schema", `only print the JSON Schema of ${RESULTS_FILE}`)
    .action((paths: string[], options: Options) => {
      if (options.schema) process.stdout.write(resultsJsonSchema());
      else report(paths, options);
    });
}

function parseFormats(list: string, earlier: Format[] = []): Format[] {
  const named = list.split(",").map((word) => {
    const format = FORMATS.find((candidate) => candidate === word.trim());
    if (format) return format;
    const hint = word === "markdown" ? '; Markdown is "summary" or "matrix".' : didYouMean(word, FORMATS) || ".";
    throw new InvalidArgumentError(`The formats are ${FORMATS.join(", ")}${hint}`);
  });
  return [...new Set([...earlier, ...named])];
}

function report(given: string[], options: Options): void {
  const paths = given.length > 0 ? given : [DEFAULT_FOLDER];
  const runs = findWholeRuns(paths, options);
  const earlier = options.since ? findWholeRuns(options.since, options) : [];
  const matrix = matrixOf(options.since ? withComparisons(runs, earlier) : runs);
  const out = options.out ?? paths.find((path) => paths.length === 1 && statSync(path).isDirectory()) ?? DEFAULT_FOLDER;
  const formats = options.format ?? FORMATS;
  const reports = [
    ...(formats.includes("merged") ? mergedResults(runs, [...runs, ...earlier], out) : []),
    ...reportsOf(matrix, formats, commandOf(given, options)),
  ];
  if (reports.length === 0) throw new UsageError("there are no shards to merge");
  requireWritable(out);
  for (const { path, text } of reports) writeText(join(out, path), text());

  for (const { results, comparison } of matrix.columns) {
    if (comparison) console.log(`${describeChanges(results, comparison)}\n`);
  }
  console.log(`${scoreTable(matrix)}\n`);
  const names = new Set(reports.map(({ path }) => path.replace(/\/.*/, "/")));
  console.log(`Wrote ${plural(reports.length, "file")} in ${out}: ${[...names].join(", ")}`);
}

function findWholeRuns(paths: string[], { partial }: Options): Found[] {
  const runs = findRuns(paths);
  const gaps = runs.flatMap((run) => run.gaps.map((gap) => `${run.key}: ${gap}`));
  if (gaps.length > 0 && !partial) throw new UsageError(`${gaps.join("\n")}\n--partial reports on what is there.`);
  for (const gap of gaps) console.error(`rlconform: ${gap}`);
  return runs;
}

/** Pairs runs by their target. One run on each side is a pair whatever the targets, to compare two editors. */
function withComparisons(runs: Found[], earlier: Found[]): Found[] {
  const partnerOf = ({ key, results }: Found): Found | undefined => {
    if (runs.length === 1 && earlier.length === 1) return earlier[0];
    const namesakes = earlier.filter((other) => other.results.target.name === results.target.name);
    return namesakes.length === 1 ? namesakes[0] : namesakes.find((other) => other.key === key);
  };
  const keys = (some: Found[]): string => some.map(({ key }) => key).join(", ");
  const unpaired = runs.filter((run) => !partnerOf(run));
  const complaint = `--since has no run to compare with ${keys(unpaired)}; it has ${keys(earlier)}`;
  if (unpaired.length === runs.length) throw new UsageError(complaint);
  if (unpaired.length > 0) console.error(`rlconform: ${complaint}`);
  const dropped = earlier.filter((other) => !runs.some((run) => partnerOf(run) === other));
  if (dropped.length > 0) console.error(`rlconform: only --since has a run of ${keys(dropped)}`);
  return runs.map((run) => {
    const partner = partnerOf(run);
    return { ...run, comparison: partner && compareRuns(partner.results, run.results) };
  });
}

function mergedResults(runs: Found[], inputs: Found[], out: string): Report[] {
  const sources = new Set(inputs.flatMap(({ paths }) => paths).map(identityOf));
  return runs
    .filter(({ isMerged }) => isMerged)
    .flatMap(({ key, results, paths }) => {
      const path = `${key}/${RESULTS_FILE}`;
      const place = identityOf(join(out, path));
      const moved = relocate({ path: paths[0] ?? path, results }, join(out, path));
      if (!sources.has(place)) return [{ path, text: () => `${JSON.stringify(moved, null, 1)}\n` }];
      // A lone shard is all there is to merge.
      if (paths.every((shard) => identityOf(shard) === place)) return [];
      throw new UsageError(`the merged shards would replace ${join(out, path)}, which is an input; give another --out`);
    });
}

function commandOf(paths: string[], { format, out, partial }: Options): string {
  const flags = [format && ["--format", format.join(",")], out && ["--out", out], partial && ["--partial"]];
  return shellCommand(["rlconform", "report", ...paths, ...flags.flatMap((words) => words || [])]);
}
