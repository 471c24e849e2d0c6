import { join } from "node:path";
import type { Command } from "commander";
import colours from "picocolors";
import { loadCatalogue, type Catalogue } from "../features/catalogue";
import { LATEST_EDITION, type Edition } from "../features/editions";
import { select, type Selection, type Shard } from "../features/selection";
import { describeResult } from "../reports/failure";
import { summarize } from "../reports/summary";
import type { Job } from "../runs/cucumber";
import { EXIT_STATUS, exitStatusOf, isTolerated } from "../runs/judgement";
import type { Results, ScenarioResult } from "../runs/results";
import { preflight, Run } from "../runs/run";
import { cleanUpOnce } from "../support/cleanup";
import { UsageError } from "../support/errors";
import { requireWritable, writeText } from "../support/files";
import { shellCommand } from "../support/words";
import { findDefinition, hostDefinition, type Definition } from "../targets/definitions";
import { prepare } from "../targets/prepare";
import { defaultEdition } from "../targets/subject";
import { requireSound } from "./features";
import { collect, editionOption, jobsOption, parseShard } from "./options";
import { startProgress } from "./progress";

interface Options {
  target?: string[];
  host?: boolean;
  edition?: Edition;
  tags?: string;
  name?: string;
  shard?: Shard;
  jobs: number;
  out: string;
}

/** `trailing` is what followed `--` on the command line. */
export function defineRun(program: Command, trailing: string[]): void {
  program
    .command("run")
    .description("run scenarios on one or more editors")
    .usage("[FEATURE...] [options] [-- COMMAND...]")
    .argument("[FEATURE...]", "feature files or folders (default: the bundled features)")
    .option("--target <name|file>", "an editor to test; may be repeated (default: reference)", collect)
    .option("--host", "test the COMMAND after --, which follows the host contract")
    .addOption(editionOption("the edition of the manual (default: 8.2, or the nearest to a GNU Readline's version)"))
    .option("--tags <expression>", 'only scenarios with these tags, such as "@section:history and not @observed"')
    .option("--name <text>", "only scenarios whose name or id contains this")
    .option("--shard <i/n>", "only the i-th of n equal parts", parseShard)
    .addOption(jobsOption())
    .option("--out <dir>", "where results go", join("reports", "runs"))
    .action(async (features: string[], options: Options) => {
      process.exitCode = await run(features, trailing, options);
    });
}

function definitionsOf({ target = [], host }: Options, command: string[]): Definition[] {
  if (host && command.length === 0) throw new UsageError("--host needs a command, as in: --host -- ./my-host");
  if (!host && command.length > 0) throw new UsageError("a command after -- needs --host");
  const definitions = [...target.map(findDefinition), ...(host ? [hostDefinition(command)] : [])];
  const repeated = definitions.find(({ name }, index) => definitions.findIndex((other) => other.name === name) < index);
  if (repeated) throw new UsageError(`two targets are named "${repeated.name}", so their results would collide`);
  return definitions.length > 0 ? definitions : [findDefinition("reference")];
}

function planJob(definition: Definition, catalogue: Catalogue, options: Options): [Job, Selection] {
  const target = prepare(definition);
  const selection = { ...options, edition: options.edition ?? defaultEdition(target) };
  const scenarios = select(catalogue.scenarios, selection);
  if (scenarios.length === 0) {
    throw new UsageError(`no scenario is selected, out of ${catalogue.scenarios.length} in the features`);
  }
  requireSound(scenarios);
  return [{ catalogue, scenarios, subject: { target, edition: selection.edition }, jobs: options.jobs }, selection];
}

async function run(features: string[], command: string[], options: Options): Promise<number> {
  const definitions = definitionsOf(options, command);
  const catalogue = loadCatalogue(features);
  const plans = definitions.map((definition) => planJob(definition, catalogue, options));
  for (const [{ subject }] of plans) {
    await preflight(subject);
    requireWritable(join(options.out, subject.target.name));
  }
  let status: number = EXIT_STATUS.asExpected;
  for (const [job, selection] of plans) {
    const results = await runJob(job, selection, features, options.out);
    status = Math.max(status, exitStatusOf(results.scenarios, job.subject.target));
  }
  return status;
}

async function runJob(job: Job, selection: Selection, features: string[], out: string): Promise<Results> {
  const { target } = job.subject;
  const running = new Run(job, selection);
  const progress = startProgress(target.name, job.scenarios.length);
  // An interrupted run ends this way too, with the results so far.
  const conclude = cleanUpOnce(() => {
    progress.stop();
    const path = join(out, target.name, "results.json");
    const results = running.results();
    console.log(`\n${summarize(results)}`);
    writeText(path, `${JSON.stringify(results, null, 1)}\n`);
    console.log(`Results: ${path}\n`);
  });
  const results = await running.perform((result) => {
    const wentWrong = result.outcome === "failed" || result.outcome === "error";
    if (wentWrong) {
      const sign = isTolerated(result, target) ? colours.yellow("~ (differs from 8.2)") : colours.red("✗");
      progress.print(`${sign} ${describeResult(result, againCommand(result, job, features))}\n`);
    }
    progress.advance(wentWrong);
  });
  conclude();
  return results;
}

function againCommand({ id, name }: ScenarioResult, { catalogue, subject }: Job, features: string[]): string {
  const { target, edition } = subject;
  const namesOnlyIt = select(catalogue.scenarios, { edition, name }).length === 1;
  const narrowing = [...(edition === LATEST_EDITION ? [] : ["--edition", edition]), "--name", namesOnlyIt ? name : id];
  const args = target.selector.includes("--") ? [...narrowing, ...target.selector] : [...target.selector, ...narrowing];
  return shellCommand(["rlconform", "run", ...features, ...args]);
}
