import { Option, type Command } from "commander";
import { didYouMean } from "../../steps/spelling";
import { PROFILES, type Profile } from "../features/profiles";
import { findingsOf } from "../findings/findings";
import { intentOf } from "../findings/intent";
import { profilesOf } from "../findings/profiles";
import { STATUSES } from "../findings/support";
import type { Results } from "../model/results";
import { describeCauses, describeEveryFailure, explanationJson, FIRST_CAUSES, rankedCauses } from "../reports/causes";
import { keysInBrief } from "../reports/keys";
import { DEFAULT_FOLDER, findRuns, RESULTS_FILE } from "../reports/loading";
import { layersOf, limitsOf } from "../reports/matrix";
import { tally } from "../reports/scores";
import { UsageError } from "../support/errors";
import { visibleLine } from "../support/text";
import { chooseRun, chooseRuns } from "./choosing";

interface Options {
  target?: string;
  profile?: Profile;
  cause?: string;
  details?: boolean;
  verbose?: boolean;
  json?: boolean;
}

export function defineExplain(program: Command): void {
  program
    .command("explain")
    .description("say what to fix first: the causes of a run's failures")
    .argument("[RESULTS...]", `results files, or folders to search for ${RESULTS_FILE} (default: ${DEFAULT_FOLDER})`)
    .option("--target <name>", "only this target's run")
    .addOption(new Option("--profile <name>", "only the scenarios of this profile").choices(PROFILES))
    .option("--cause <name|number>", "print every failure of this cause")
    .option("--details", "print every cause, down to those of fidelity and of a single failure")
    .option("--verbose", "print every failure of every cause")
    .addOption(new Option("--json", "print one target's causes and support as JSON").conflicts(["cause", "verbose"]))
    .action((paths: string[], options: Options) => {
      const found = findRuns(paths.length > 0 ? paths : [DEFAULT_FOLDER]);
      const asker = options.json ? "--json" : options.cause === undefined ? undefined : "--cause";
      const runs = asker ? [chooseRun(found, options.target, asker)] : chooseRuns(found, options.target);
      for (const { key, gaps } of runs) for (const gap of gaps) console.error(`rlconform: ${key}: ${gap}`);
      console.log(runs.map(({ results }) => explanationOf(within(options.profile, results), options)).join("\n\n"));
    });
}

function within(profile: Profile | undefined, results: Results): Results {
  if (!profile) return results;
  const intent = intentOf(results);
  const scenarios = results.scenarios.filter((result) =>
    profilesOf(result, intent.passagesOf(result), results.edition).includes(profile),
  );
  if (scenarios.length === 0)
    throw new UsageError(visibleLine(`the run of ${results.target.name} has no scenario of the ${profile} profile`));
  return { ...results, selection: { ...results.selection, profile }, scenarios };
}

function explanationOf(results: Results, { json, cause, verbose, details }: Options): string {
  if (json) return JSON.stringify(explanationJson(results), null, 2);
  if (cause !== undefined) return failuresOf(cause, results).join("\n").trimEnd();
  const limits = [...limitsOf(results), ...layersOf(results)].map((limit) => `, ${limit}`);
  const name = `${results.target.name} ${results.target.version}${limits.join("")}`;
  const causes = describeCauses(results, `What to fix first in ${name}`, {
    causes: verbose || details ? Infinity : FIRST_CAUSES,
    lines: verbose ? 0 : Infinity,
    hasDetails: verbose || details,
  });
  return [
    ...keysInBrief(results),
    ...(causes.length > 0 ? causes : [visibleLine(`No scenario failed in ${name}.`)]),
    ...(verbose ? describeEveryFailure(rankedCauses(results), results) : []),
    ...remarksOn(results),
  ].join("\n");
}

function failuresOf(wanted: string, results: Results): string[] {
  const causes = rankedCauses(results);
  const cause = causes.find(({ name, rank }) => name === wanted || String(rank) === wanted);
  if (cause) return describeEveryFailure([cause], results);
  const names = causes.map(({ name }) => name);
  throw new UsageError(visibleLine(`${results.target.name} has no cause "${wanted}"${didYouMean(wanted, names)}`));
}

function remarksOn(results: Results): string[] {
  const { support } = findingsOf(results);
  const { untestable, error } = tally(results.scenarios);
  const counts = STATUSES.map((status) => `${support.filter((entry) => entry.status === status).length} ${status}`);
  const missing = support.filter(({ status }) => status === "missing").map(({ name }) => name);
  return [
    ...(support.length > 0 ? [`Commands and variables: ${counts.join(", ")}`] : []),
    ...(missing.length > 0 ? [visibleLine(`Missing: ${missing.join(", ")}`)] : []),
    ...(untestable + error > 0 ? [`Not judged: ${untestable} untestable, ${error} with an error`] : []),
  ];
}
