import { randomInt } from "node:crypto";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { InvalidArgumentError, Option, type Command } from "commander";
import { didYouMean } from "../../steps/spelling";
import { shrinkingOrder, type Case } from "../compare/groups";
import { PROFILE_NAMES, PROFILES, type Recipe } from "../compare/profiles";
import { report, type Settings } from "../compare/report";
import { COMPARING } from "../compare/tasks";
import type { Pair } from "../compare/trial";
import { ASPECTS } from "../model/observation";
import { textTable } from "../reports/table";
import { cleanUpOnce } from "../support/cleanup";
import { safeJobs } from "../runs/job";
import { runInPool } from "../runs/pool";
import { EXIT_STATUS, UsageError } from "../support/errors";
import { requireWritable } from "../support/files";
import { plural } from "../support/words";
import { jobsOption, wholeNumber } from "./options";
import { startProgress } from "./progress";
import { addTargetOptions, definitionsOf, openSubject, type TargetOptions } from "./target-options";

interface Options extends TargetOptions, Omit<Settings, "seed"> {
  seed?: string;
  jobs?: number;
}

const MOST = 1_000_000;

/** Reads a flag that takes names with commas between them, and may be repeated. */
function namesFrom<Name extends string>(known: readonly Name[]): (text: string, earlier?: Name[]) => Name[] {
  return (text, earlier = []) => {
    const names = text.split(",") as Name[];
    const unknown = names.find((name) => !known.includes(name));
    if (unknown === undefined) return [...new Set([...earlier, ...names])];
    throw new InvalidArgumentError(
      `There is no "${unknown}"${didYouMean(unknown, known) || `; there are ${known.join(", ")}.`}`,
    );
  };
}

export function ignoreOption(): Option {
  const optional = ASPECTS.filter((aspect) => aspect !== "exit" && aspect !== "screen");
  return new Option("--ignore <aspects>", `leave out any of ${optional.join(", ")}`).argParser(namesFrom(optional));
}

/** `trailing` is what followed `--` on the command line. */
export function defineCompare(program: Command, trailing: string[]): void {
  const profiles = textTable(PROFILE_NAMES.map((name) => [`  ${name}`, PROFILES[name].description]));
  const command = program
    .command("compare")
    .description("send the same random keys to two editors, and write scenarios for where they differ")
    .usage("A [B] [options] [-- COMMAND...]")
    .argument("<A>", "the target that is taken to be right")
    .argument("[B]", "the target to compare with it, unless that is the COMMAND after --")
    .option("--profile <names>", "the kinds of keys, with commas between them (default: all)", namesFrom(PROFILE_NAMES))
    .option("--seed <text>", "makes the same sequences again (default: a new one)")
    .option("--sequences <n>", "how many for each profile", wholeNumber(1, MOST), 30)
    .option("--length <n>", "how many keys in each", wholeNumber(1, 10_000), 40)
    .option(
      "--shrink <n|all>",
      "how many differences to shrink; 0 for none",
      (text) => (text === "all" ? Infinity : wholeNumber(0, MOST)(text)),
      15,
    )
    .addOption(ignoreOption())
    .option("--strict", "count it as a difference even when A has garbled its own screen")
    .addOption(jobsOption("how many sequences are tried at once"))
    .option("--out <dir>", "where the feature file goes", join("reports", "runs"))
    .addHelpText("after", `\nProfiles:\n${profiles}`);
  addTargetOptions(command).action(async (a: string, b: string | undefined, options: Options) => {
    const [first, second, third] = definitionsOf(b === undefined ? [a] : [a, b], options, trailing);
    if (!first || !second || third)
      throw new UsageError("compare takes two targets, as in: rlconform compare gnu reference");
    const subject = await openSubject(first);
    const pair: Pair = {
      subjects: [subject, await openSubject(second, subject.edition)],
      ignored: options.ignore ?? [],
      isStrict: options.strict ?? false,
    };
    const [own, other] = pair.subjects.map(({ target }) => target.plain?.prompt);
    if (own && other && own !== other)
      throw new UsageError(`two plain programs need the same prompt, not "${own}" and "${other}"`);
    requireWritable(options.out);
    process.exitCode = await compare(pair, { ...options, seed: options.seed ?? String(randomInt(1e9)) });
  });
}

async function compare(pair: Pair, options: Options & { seed: string }): Promise<number> {
  const { seed, sequences, length, profile: profiles = PROFILE_NAMES } = options;
  const recipes = Array.from({ length: sequences }, (_, index) =>
    profiles.map((profile) => ({ seed, profile, number: index + 1, length })),
  ).flat();
  const tried = new Map(profiles.map((profile) => [profile, 0]));
  const cases: Case[] = [];
  // An editor that draws on a timer must not have to compete for a core.
  const drawsLate = pair.subjects.some(({ target }) => target.timing.drawDelayMs > 0);
  const jobs = options.jobs ?? (drawsLate ? availableParallelism() : safeJobs(pair.subjects));

  console.log(`Seed ${seed}: ${plural(recipes.length, "sequence")} of ${plural(length, "key")}`);
  let progress = startProgress("comparing", recipes.length, "differ");
  // An interrupted run ends this way too, with what it has found so far.
  const conclude = cleanUpOnce(() => {
    progress.stop();
    report(pair, tried, cases, options);
  });
  await runInPool(COMPARING, {
    tasks: recipes.map((recipe) => ({ pair, recipe })),
    jobs,
    onResult(finding, index) {
      const recipe = recipes[index] as Recipe;
      tried.set(recipe.profile, (tried.get(recipe.profile) ?? 0) + 1);
      if (finding) cases.push({ recipe, finding });
      progress.advance(finding?.kind === "differs");
    },
  });
  progress.stop();
  const chosen = shrinkingOrder(cases).slice(0, options.shrink);
  if (chosen.length > 0) {
    console.log(`Shrinking ${chosen.length} of ${cases.length}`);
    progress = startProgress("shrinking", chosen.length, "shorter");
  }
  await runInPool(COMPARING, {
    tasks: chosen.map(({ finding }) => ({ pair, toShrink: finding })),
    jobs,
    onResult(shrunk, index) {
      const item = chosen[index] as Case;
      item.shrunk = shrunk;
      progress.advance(JSON.stringify(shrunk?.sequence) !== JSON.stringify(item.finding.sequence));
    },
  });
  conclude();
  if (cases.length === recipes.length && cases.every(({ finding }) => finding.kind !== "differs")) {
    throw new UsageError(`nothing was compared: ${pair.subjects[0].target.name} got through no sequence`);
  }
  return cases.some(({ finding }) => finding.kind === "differs") ? EXIT_STATUS.failed : EXIT_STATUS.asExpected;
}
