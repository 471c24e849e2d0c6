import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { loadSupport, runCucumber, type IRunConfiguration, type ISupportCodeLibrary } from "@cucumber/cucumber/api";
import { fenced } from "../../steps/writing";
import type { Scenario, Step } from "../features/catalogue";
import { temporaryFolder, type TemporaryFolder } from "../support/cleanup";
import { writeError } from "../support/files";
import type { WorldParameters } from "../targets/subject";
import { VerdictCollector } from "./collector";
import type { Verdict } from "../model/results";

/** Some scenarios for one process to run in turn. Cucumber keeps all that it has seen, so a run is cut into these. */
export interface Batch {
  scenarios: Pick<Scenario, "id" | "steps">[];
  parameters: WorldParameters;
}

const STAGED = "batch.feature";
const SOURCES = { defaultDialect: "en", paths: [STAGED], names: [], tagExpression: "", order: "defined" as const };
/** Only a table of examples can put a line break into a step. */
const LINE_BREAK = "rlconform line break";

let support: Promise<ISupportCodeLibrary> | undefined;
let stage: TemporaryFolder | undefined;

export function loadSteps(): Promise<ISupportCodeLibrary> {
  const requirePaths = [require.resolve("../../steps")];
  return (support ??= loadSupport({ sources: { ...SOURCES, paths: [] }, support: { requirePaths } }));
}

/** Runs scenarios on the Cucumber runtime and reports each verdict, with the scenario's index, as it comes. */
export async function runBatch(batch: Batch, onVerdict: (index: number, verdict: Verdict) => void): Promise<void> {
  const cwd = (stage ??= temporaryFolder()).path;
  try {
    writeFileSync(join(cwd, STAGED), `Feature:\n${batch.scenarios.map(scenarioText).join("")}`);
  } catch (error) {
    throw writeError(cwd, error);
  }
  const configuration = {
    sources: SOURCES,
    support: await loadSteps(),
    runtime: {
      dryRun: false,
      failFast: false,
      filterStacktraces: false,
      parallel: 0,
      retry: 0,
      retryTagFilter: "",
      strict: true,
      worldParameters: JSON.parse(JSON.stringify(batch.parameters)) as IRunConfiguration["runtime"]["worldParameters"],
    },
    // Cucumber insists on a formatter, and this one does the least.
    formats: { stdout: "rerun", files: {}, publish: false as const, options: {} },
  };
  const collector = new VerdictCollector(onVerdict);
  const stdout = new Writable({ write: (_chunk, _encoding, done) => done() });
  await runCucumber(configuration, { cwd, stdout }, (envelope) => collector.take(envelope));
}

/** Cucumber gets the steps that were checked, with backgrounds and examples already filled in. */
function scenarioText({ id, steps }: Batch["scenarios"][number]): string {
  const hasLineBreak = steps.some(({ text }) => text.includes("\n"));
  const examples = hasLineBreak ? `Examples:\n|${LINE_BREAK}|\n|\\n|\n` : "";
  return `Scenario: ${id}\n${steps.map(stepText).join("")}${examples}`;
}

function stepText({ text, docString }: Step): string {
  const step = `* ${text.replaceAll("\n", `<${LINE_BREAK}>`)}\n`;
  return docString === undefined ? step : `${step}${fenced(docString).join("\n")}\n`;
}
