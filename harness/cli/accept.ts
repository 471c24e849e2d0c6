import { existsSync } from "node:fs";
import type { Command } from "commander";
import type { Results } from "../model/results";
import { DEFAULT_FOLDER, findRuns, RESULTS_FILE } from "../reports/loading";
import { UsageError } from "../support/errors";
import { openBaselineToUpdate, strayEntries, updateBaseline } from "./baseline";
import { chooseRun } from "./choosing";
import { openCatalogue } from "./features";
import type { Baseline } from "../runs/baseline";

interface Options {
  baseline: string;
  target?: string;
}

export function defineAccept(program: Command): void {
  program
    .command("accept")
    .description("bring a baseline up to date with results that are already there")
    .argument("[RESULTS...]", `results files, or folders to search for ${RESULTS_FILE} (default: ${DEFAULT_FOLDER})`)
    .requiredOption("--baseline <file>", "the file of known failures; it is made if it is not there")
    .option("--target <name>", "whose run to accept, if there are several")
    .action((paths: string[], options: Options) => {
      const { key, results, gaps } = chooseRun(findRuns(paths.length > 0 ? paths : [DEFAULT_FOLDER]), options.target);
      const errors = results.scenarios.filter(({ outcome }) => outcome === "error");
      if (errors.length > 0) throw new UsageError(`the run of ${key} has errors, such as in "${errors[0]?.id}"`);
      for (const gap of gaps) console.error(`rlconform: ${key}: ${gap}; the entries of what was not run stay`);
      const baseline = openBaselineToUpdate(options.baseline);
      baseline.followRenames(results.scenarios.map(({ id, aliases = [] }) => ({ id, aliases })));
      console.log(updateBaseline(baseline, results.scenarios, staleEntries(baseline, results)));
    });
}

/** Only the features can tell, and those of a run from elsewhere may not be here. */
function staleEntries(baseline: Baseline, { selection: { features = [] }, scenarios }: Results): string[] {
  const isBundled = scenarios.every(({ file }) => file.startsWith("features/"));
  if (features.length === 0 ? !isBundled : !features.every(existsSync)) return [];
  const catalogue = openCatalogue(features);
  baseline.followRenames([...catalogue.scenarios, ...catalogue.leftOut]);
  return strayEntries(baseline, catalogue).stale;
}
