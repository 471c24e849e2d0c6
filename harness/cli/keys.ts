import { Option, type Command } from "commander";
import { DEFAULT_EDITION } from "../features/editions";
import type { ScenarioResult } from "../model/results";
import { keysJson, keysMarkdown, keysText, type KeysRun } from "../reports/keys";
import { resultsOf } from "../runs/job";
import { clearTemporaryFolders } from "../runs/leftovers";
import { EXIT_STATUS, UsageError } from "../support/errors";
import { packageVersion } from "../support/package";
import type { Definition } from "../targets/definitions";
import { learntOf, type Target } from "../targets/target";
import { openCatalogue } from "./features";
import { jobsOption } from "./options";
import { addTargetOptions, openSubject, soleDefinition, type TargetOptions } from "./target-options";
import { timingAdvice } from "./timing-advice";

interface Options extends TargetOptions {
  target?: string;
  json?: boolean;
  markdown?: boolean;
  fresh?: boolean;
  jobs?: number;
}

/** `trailing` is what followed `--` on the command line. */
export function defineKeys(program: Command, trailing: string[]): void {
  const command = program
    .command("keys")
    .description("say what each everyday key does in an editor")
    .usage("[TARGET] [options] [-- COMMAND...]")
    .argument("[TARGET]", "a bundled editor or a target file (default: reference)")
    .option("--target <name|file>", "the same as TARGET");
  addTargetOptions(command)
    .option("--markdown", "print Markdown, for a bug report")
    .addOption(new Option("--json", "print JSON").conflicts("markdown"))
    .option("--fresh", "a new process for every probe, even where the host can stay warm")
    .addOption(jobsOption("how many editors run at once"))
    .action(async (named: string | undefined, options: Options) => {
      if (named !== undefined && options.target !== undefined) throw new UsageError("keys takes one target");
      const definition = soleDefinition("keys", { ...options, target: named ?? options.target }, trailing);
      const run = await probe(options.fresh ? { ...definition, warm: false } : definition, options.jobs);
      if (options.json) console.log(JSON.stringify(keysJson(run), null, 2));
      else console.log(options.markdown ? keysMarkdown(run).trimEnd() : keysText(run));
      const broken = run.scenarios.find(({ outcome }) => outcome === "error");
      if (broken) console.error(`rlconform: the probe "${broken.name}" could not be made: ${broken.reason}`);
      if (broken) process.exitCode = EXIT_STATUS.couldNotRun;
    });
}

/** Every probe runs, whatever the editor's edition and its `omits`: the answer is how it compares with today's Readline. */
async function probe(definition: Definition, jobs: number | undefined): Promise<KeysRun> {
  const probes = openCatalogue().scenarios.filter((scenario) => scenario.probe);
  clearTemporaryFolders();
  const subject = await openSubject(definition);
  const results = await resultsOf(subject, probes, jobs);
  // Like a host's faults, this goes to stderr, which leaves JSON and Markdown whole.
  for (const line of timingAdvice(results, subject.target)) console.error(`rlconform: ${line}`);
  const { name, version, kind, selector } = subject.target;
  return {
    tool: packageVersion,
    target: { name, version, kind },
    edition: DEFAULT_EDITION,
    passages: Object.fromEntries(probes.map(({ rule }) => [rule.id, rule.passages])),
    learnt: learntOf(subject.target),
    scenarios: results.map((result) => withViInDoubt(result, subject.target)),
    selector: definition.allowAccept ? ["--allow-accept", ...selector] : selector,
  };
}

/** A program may have a vi mode that nobody has told us how to turn on. */
function withViInDoubt(result: ScenarioResult, { plain }: Target): ScenarioResult {
  const wasAsked = !plain || plain.readsInitFile || plain.viArguments !== undefined;
  if (wasAsked || result.probe?.of !== "vi-mode" || result.outcome !== "failed") return result;
  return { ...result, outcome: "untestable", reason: "it reads no init file; --vi-argument can start it in vi mode" };
}
