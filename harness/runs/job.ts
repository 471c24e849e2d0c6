// Plays scenarios on one target through the pool. Nothing here writes a file.
import { availableParallelism } from "node:os";
import { scriptOf } from "../../steps/data/script";
import { parseStep } from "../../steps/vocabulary";
import { racesPrefixTimer } from "../driver/performing";
import type { ParsedScenario } from "../driver/play";
import type { Scenario, Step } from "../features/catalogue";
import { testedBy } from "../features/tags";
import type { ScenarioResult, TraceChoice, Verdict } from "../model/results";
import { canWatch } from "../process/watcher";
import type { Subject } from "../targets/subject";
import { PLAYING } from "./playing";
import { runInPool } from "./pool";

export interface Job {
  scenarios: readonly Scenario[];
  subject: Subject;
  /** How many editors run at once. Without it, as many as keep the cores at work. */
  jobs?: number;
  /** A failure has its `frames` unless this is "none". */
  traces: TraceChoice;
}

/** Whether a warm host's verdict needs a new process to confirm it. */
type Doubt = (result: ScenarioResult) => boolean;
type OnResult = (result: ScenarioResult, asciicast?: string) => void;

/** A wait below this is meant to end before an editor's timer does, such as the one for the rest of a key. */
const SHORT_WAIT_MS = 500;
/** From how many places in the features a run sets out. */
const STRANDS = 16;

/** The results of the scenarios on a target that has been through `preflight`, in their order. */
export async function resultsOf(
  subject: Subject,
  scenarios: readonly Scenario[],
  jobs?: number,
): Promise<ScenarioResult[]> {
  const byId = new Map<string, ScenarioResult>();
  await runJob({ subject, scenarios, jobs, traces: "failed" }, (result) => byId.set(result.id, result));
  return scenarios.flatMap(({ id }) => byId.get(id) ?? []);
}

/** A warm host's verdict that is in doubt is held back, and the scenario is played again in a new process. */
export async function runJob(job: Job, onResult: OnResult, isInDoubt: Doubt = () => false): Promise<void> {
  const { subject } = job;
  const doubted = new Map<Scenario, ScenarioResult>();
  await playAll(job, (scenario, { asciicast, needsFreshRun, ...verdict }) => {
    const result = resultOf(scenario, verdict);
    if (subject.target.warm && (needsFreshRun || isInDoubt(result))) doubted.set(scenario, result);
    else onResult(result, asciicast);
  });
  const fresh = { ...subject, target: { ...subject.target, warm: undefined } };
  await playAll({ ...job, subject: fresh, scenarios: [...doubted.keys()] }, (scenario, { asciicast, ...verdict }) => {
    const result = resultOf(scenario, verdict);
    const warm = doubted.get(scenario) ?? result;
    if (warm.outcome !== result.outcome) result.warm = { outcome: warm.outcome, message: warm.failure?.message };
    onResult(result, asciicast);
  });
}

/** Scenarios that race an editor's timer come last, each with a core to itself, so that nothing delays their keys. */
async function playAll(job: Job, onVerdict: (scenario: Scenario, verdict: Verdict) => void): Promise<void> {
  const { scenarios, subject, traces, jobs } = job;
  const play = (chosen: Scenario[], jobs: number | undefined): Promise<void> =>
    runInPool(PLAYING, {
      tasks: chosen.map((scenario) => ({ subject, scenario: parsed(scenario), traces })),
      jobs,
      onResult: (verdict, index) => onVerdict(chosen[index] as Scenario, verdict),
      recover: ({ message }): Verdict => ({ outcome: "error", reason: message }),
    });
  const timed = new Set(scenarios.filter((scenario) => racesTimer(scenario, subject)));
  const untimed = scenarios.filter((scenario) => !timed.has(scenario));
  await play(jobs === undefined ? interleaved(untimed) : untimed, jobs ?? safeJobs([subject]));
  await play([...timed], Math.min(jobs ?? Infinity, availableParallelism()));
}

/** Where quiet shows that an editor is done, one that had to wait for a core would be judged too early. */
export function safeJobs(subjects: readonly Subject[]): number | undefined {
  const isExact = canWatch && subjects.every(({ target }) => target.timing.method === "exact");
  return isExact ? undefined : availableParallelism();
}

function racesTimer({ steps }: Scenario, { target }: Subject): boolean {
  const script = scriptOf(steps.map(parseStep));
  const waitsBriefly = script.actions.some((action) => action.kind === "wait" && action.ms < SHORT_WAIT_MS);
  return waitsBriefly || racesPrefixTimer(script, target.timing.escapeMs ?? 0);
}

/** Scenarios that wait, as vi's do for ESC, come in long stretches. Mixed with the others, they leave no core idle. */
export function interleaved<Item>(items: Item[]): Item[] {
  const strandLength = Math.ceil(items.length / STRANDS);
  return items
    .map((item, index) => ({ item, turn: index % strandLength }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);
}

export function parsed({ name, steps, isBundled }: Pick<Scenario, "name" | "steps" | "isBundled">): ParsedScenario {
  return { name, isBundled, steps: steps.map((step) => ({ text: step.text, statement: parseStep(step) })) };
}

export function resultOf(
  { id, aliases, name, rule, section, tier, file, line, steps, tags, probe }: Scenario,
  { outcome, ...details }: Verdict,
): ScenarioResult {
  const tests = testedBy(tags);
  const written = { name, rule: rule.id, section, tier, file, line, steps: steps.map(stepText) };
  return {
    id,
    ...(aliases.length > 0 && { aliases }),
    outcome,
    ...written,
    ...(tests.length > 0 && { tests }),
    ...(probe && { probe }),
    ...details,
  };
}

export function stepText({ keyword, text, docString }: Step): string {
  return `${keyword} ${text}${docString === undefined ? "" : `\n${docString}`}`;
}
