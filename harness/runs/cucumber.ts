import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { loadSupport, runCucumber, type IRunConfiguration, type ISupportCodeLibrary } from "@cucumber/cucumber/api";
import type { Envelope } from "@cucumber/messages";
import type { Catalogue, Scenario } from "../features/catalogue";
import { temporaryFolder } from "../support/cleanup";
import type { Subject } from "../targets/subject";
import { VerdictCollector } from "./collector";
import type { Verdict } from "./verdict";

export interface Job {
  catalogue: Catalogue;
  scenarios: readonly Scenario[];
  subject: Subject;
  /** How many scenarios may run at once. */
  jobs: number;
}

/** Starting a worker process costs about as much as this many scenarios. */
const SCENARIOS_PER_WORKER = 4;

let support: Promise<ISupportCodeLibrary> | undefined;

function loadSteps(): Promise<ISupportCodeLibrary> {
  const steps = require.resolve("../../steps");
  const sources = { defaultDialect: "en", paths: [], names: [], tagExpression: "", order: "defined" as const };
  return loadSupport({ sources, support: { requirePaths: [steps] } });
}

/** Runs scenarios on the Cucumber runtime and reports each verdict as it comes. */
export async function runOnCucumber(
  job: Job,
  onVerdict: (scenario: Scenario, verdict: Verdict) => void,
): Promise<void> {
  // Cucumber gets the text that was checked, already decoded, under names that cannot be mistaken for globs.
  const stage = temporaryFolder();
  const byPlace = new Map<string, Scenario>();
  const byFile = new Map<string, Scenario[]>();
  for (const scenario of job.scenarios) byFile.set(scenario.file, [...(byFile.get(scenario.file) ?? []), scenario]);
  const paths = [...byFile].map(([file, scenarios], index) => {
    const staged = `${index}.feature`;
    writeFileSync(join(stage.path, staged), job.catalogue.sources.get(file) ?? "");
    for (const scenario of scenarios) byPlace.set(`${staged}:${scenario.line}`, scenario);
    return [staged, ...scenarios.map(({ line }) => line)].join(":");
  });

  const collector = new VerdictCollector((place, verdict) => {
    const scenario = byPlace.get(place);
    if (scenario) onVerdict(scenario, verdict);
  });
  const workers = Math.min(job.jobs, Math.ceil(job.scenarios.length / SCENARIOS_PER_WORKER));
  const configuration: Omit<IRunConfiguration, "support"> = {
    sources: { defaultDialect: "en", paths, names: [], tagExpression: "", order: "defined" },
    runtime: {
      dryRun: false,
      failFast: false,
      filterStacktraces: false,
      parallel: workers > 1 ? workers : 0,
      retry: 0,
      retryTagFilter: "",
      strict: true,
      worldParameters: JSON.parse(JSON.stringify(job.subject)) as IRunConfiguration["runtime"]["worldParameters"],
    },
    formats: { stdout: "progress", files: {}, publish: false, options: {} },
  };
  // Workers make their folders inside ours, so even a killed worker leaves none behind.
  const env = { ...process.env, TMPDIR: stage.path };
  const stdout = new Writable({ write: (_chunk, _encoding, done) => done() });
  try {
    const library = await (support ??= loadSteps());
    await runCucumber({ ...configuration, support: library }, { cwd: stage.path, env, stdout }, (envelope: Envelope) =>
      collector.take(envelope),
    );
  } finally {
    stage.remove();
  }
}
