import { join } from "node:path";
import { Option, type Command } from "commander";
import { needsAnyOf } from "../findings/parts";
import { profilesOf } from "../findings/profiles";
import type { Catalogue } from "../features/catalogue";
import { DEFAULT_EDITION, type Edition } from "../features/editions";
import { PROFILES, type Profile } from "../features/profiles";
import { select, shardOf, suiteHash, type Shard } from "../features/selection";
import { DEFAULT_FOLDER } from "../reports/loading";
import type { Column } from "../reports/matrix";
import { publishFolder } from "../reports/publish";
import { EXIT_STATUS, UsageError } from "../support/errors";
import { stepText } from "../runs/job";
import { clearDrafts, clearTemporaryFolders } from "../runs/leftovers";
import { lockFolder } from "../runs/lock";
import type { Plan } from "../runs/run";
import { TRACE_CHOICES, type TraceChoice } from "../model/results";
import { preflight } from "../driver/preflight";
import { cleanUpOnce } from "../support/cleanup";
import type { Definition } from "../targets/definitions";
import { prepare } from "../targets/prepare";
import { defaultEdition, type Subject } from "../targets/subject";
import { openBaseline, type BaselineOptions } from "./baseline";
import { failedEarlier } from "./failed";
import { openCatalogue, requireSound } from "./features";
import { collect, editionOption, jobsOption, parseShard } from "./options";
import { runPlan } from "./running";
import { addTargetOptions, definitionsOf, type TargetOptions } from "./target-options";
import { isWatched, watch } from "./watch";

interface Options extends TargetOptions, BaselineOptions {
  target?: string[];
  edition?: Edition;
  tags?: string;
  name?: string;
  profile?: Profile;
  verbose?: boolean;
  details?: boolean;
  shard?: Shard;
  failed?: boolean;
  omits: boolean;
  fresh?: boolean;
  watch?: boolean;
  jobs?: number;
  out: string;
  traces: TraceChoice;
}

/** `trailing` is what followed `--` on the command line. */
export function defineRun(program: Command, trailing: string[]): void {
  const command = program
    .command("run")
    .description("run scenarios on one or more editors")
    .usage("[FEATURE...] [options] [-- COMMAND...]")
    .argument("[FEATURE...]", "feature files or folders (default: the bundled features)")
    .option("--target <name|file>", "an editor to test; may be repeated (default: reference)", collect);
  addTargetOptions(command)
    .addOption(
      editionOption(
        `the edition of the manual (default: ${DEFAULT_EDITION}, or the nearest to a GNU Readline's version)`,
      ),
    )
    .option("--tags <expression>", 'only scenarios with these tags, such as "@section:history and not @observed"')
    .option("--name <text>", "only scenarios whose name or id contains this")
    .addOption(new Option("--profile <name>", "only this part of the suite").choices(PROFILES))
    .option("--shard <i/n>", "only the i-th of n equal parts", parseShard)
    .option("--failed", "only what failed in the results that are already in --out")
    .option("--no-omits", "run the parts that the target file omits, too")
    .option("--fresh", "a new process for every scenario, even where the host can stay warm")
    .option("--watch", "run again whenever a feature, the host or its build's inputs change")
    .addOption(jobsOption("how many editors run at once"))
    .option("--out <dir>", "where results and reports go", DEFAULT_FOLDER)
    .addOption(new Option("--traces <which>", "whose traces to keep").choices(TRACE_CHOICES).default("failed"))
    .option("--verbose", "print every failure as it comes")
    .option("--details", "print fidelity, the errata and the lesser causes too")
    .option("--baseline <file>", "known failures: the run fails only where it differs from them")
    .option("--update-baseline", "write this run's failures to the baseline")
    .action(async (features: string[], options: Options) => {
      if (options.watch && !isWatched()) await watch(features, () => definitionsIn(options, trailing));
      else process.exitCode = await run(features, definitionsIn(options, trailing), options);
    });
}

function definitionsIn(options: Options, trailing: string[]): Definition[] {
  const definitions = definitionsOf(options.target ?? (trailing.length > 0 ? [] : ["reference"]), options, trailing);
  const repeated = definitions.find(({ name }, index) => definitions.findIndex((other) => other.name === name) < index);
  if (repeated) throw new UsageError(`two targets are named "${repeated.name}", so their results would collide`);
  return options.fresh ? definitions.map((definition) => ({ ...definition, warm: false })) : definitions;
}

async function run(features: string[], definitions: Definition[], options: Options): Promise<number> {
  const saved = new Map<string, Column>();
  // An interrupted run gets its reports too.
  const publish = cleanUpOnce(() => {
    if (saved.size === 0) return;
    clearDrafts(options.out);
    const page = publishFolder(options.out, saved);
    if (page) console.log(`Report: ${page}`);
  });
  const status = await runTargets(features, definitions, options, (column) => saved.set(column.key, column));
  publish();
  return status;
}

/** It is apart from the reports, so that the features' memory is free by the time they are made. */
async function runTargets(
  features: string[],
  definitions: Definition[],
  options: Options,
  onSaved: (column: Column) => void,
): Promise<number> {
  const baseline = openBaseline(options, definitions.length);
  const catalogue = openCatalogue(features);
  baseline?.followRenames([...catalogue.scenarios, ...catalogue.leftOut]);
  clearTemporaryFolders();
  const plans = definitions
    .flatMap((definition) => planFor(definition, features, catalogue, options) ?? [])
    .map((plan) => ({ ...plan, baseline, again: againWords(plan.subject, features, options) }));
  for (const { subject, scenarios, folder } of plans) {
    await preflight(subject, scenarios.length);
    lockFolder(folder);
  }

  const context = {
    catalogue,
    isVerbose: options.verbose,
    hasDetails: options.details,
    updatesBaseline: options.updateBaseline,
    onSaved,
  };
  let status: number = EXIT_STATUS.asExpected;
  for (const plan of plans) status = Math.max(status, await runPlan(plan, context));
  return status;
}

/** Nothing, if only earlier failures are wanted and there are none. */
function planFor(definition: Definition, features: string[], catalogue: Catalogue, options: Options): Plan | undefined {
  const { tags, name, profile, shard, failed, jobs, traces } = options;
  const target = prepare(definition);
  const edition = options.edition ?? defaultEdition(target);
  const folder = join(options.out, target.name);
  const chosen = select(catalogue.scenarios, { edition, tags, name }).filter(
    ({ steps, tier, rule, probe }) =>
      !profile || profilesOf({ steps: steps.map(stepText), tier, probe }, rule.passages, edition).includes(profile),
  );
  const parts = options.omits ? definition.omits : [];
  const omitted = new Set(
    chosen.filter(({ steps }) => parts.length > 0 && needsAnyOf(parts, steps.map(stepText), edition)),
  );
  const suite = chosen.filter((scenario) => !omitted.has(scenario));
  if (suite.length === 0 && omitted.size > 0) {
    throw new UsageError(
      `the target file omits every scenario that is selected (${parts.join(", ")}); --no-omits runs them`,
    );
  }
  const selected = shardOf(suite, shard);
  if (selected.length === 0) {
    throw new UsageError(`no scenario is selected, out of ${catalogue.scenarios.length} in the features`);
  }
  const scenarios = failed ? failedEarlier(selected, folder) : selected;
  if (scenarios.length === 0) return void console.log(`${target.name}: nothing failed in the results in ${folder}`);
  requireSound(scenarios);
  const omits = omitted.size > 0 ? parts : undefined;
  const selection = {
    features: features.length > 0 ? features : undefined,
    tags,
    name,
    profile,
    shard,
    failed,
    omits,
    suite: suiteHash(suite),
  };
  return {
    scenarios,
    subject: { target, edition },
    jobs,
    traces,
    selection,
    folder,
    out: options.out === DEFAULT_FOLDER ? undefined : options.out,
    omitted: [...omitted].map(({ id }) => id),
  };
}

function againWords({ target, edition }: Subject, features: string[], { fresh, omits }: Options): string[] {
  const editionWords = edition === defaultEdition(target) ? [] : ["--edition", edition];
  return [
    ...features,
    ...editionWords,
    ...(fresh ? ["--fresh"] : []),
    ...(omits ? [] : ["--no-omits"]),
    ...target.selector,
  ];
}
