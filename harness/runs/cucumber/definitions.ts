// The vocabulary as Cucumber's steps, and the hooks that give each scenario its editor.
import type * as Cucumber from "@cucumber/cucumber";
import { scriptOf, withFilesAsSetup, type Statement } from "../../../steps/data/script";
import { PARAMETERS } from "../../../steps/parameters";
import { parametersOf, parseStep, phraseFor, takesDocString, VOCABULARY } from "../../../steps/vocabulary";
import { Driver } from "../../driver/driver";
import { learnAbout } from "../../driver/learning";
import { obstacleTo } from "../../driver/obstacles";
import { preflight } from "../../driver/preflight";
import { ScenarioRun } from "../../driver/scenario-run";
import { editionsOf } from "../../features/tags";
import { describeFailure } from "../../model/failure-text";
import { VERDICT_MEDIA_TYPE, type Failure, type Verdict } from "../../model/results";
import { exitOnSignals } from "../../support/cleanup";
import { subjectOf, type WorldParameters } from "../../targets/subject";
import { framesOf } from "../../traces/frames";
import { Recorder } from "../../traces/recorder";
import { toAsciicast } from "../../traces/trace";

type World = Cucumber.IWorld<WorldParameters>;
type Hook = Cucumber.ITestCaseHookParameter;
type Registry = Pick<typeof Cucumber, "After" | "Before" | "defineParameterType" | "defineStep">;

interface Progress {
  driver: Driver;
  run: ScenarioRun;
  recorder?: Recorder;
  /** Our steps that are still to run. */
  stepsToCome: { text: string; statement?: Statement }[];
  verdict: Verdict;
}

/** The harness has its own limits, which tell a hanging editor from a busy machine. */
const NO_TIMEOUT = { timeout: -1 };

// Kept beside the world, not in it, so that people can bring a World class of their own.
const progressOf = new WeakMap<World, Progress>();

/** Makes the failure the scenario's verdict, and throws it with all that a person needs to see. */
function failWith(progress: Progress, failure: Failure | undefined): void {
  if (!failure) return;
  progress.verdict = { outcome: "failed", failure };
  const shown = new Error([failure.message, ...describeFailure(failure)].join("\n"));
  shown.stack = shown.message;
  throw shown;
}

/** A step for each phrase, which can stand beside a user's own. */
export function defineSteps(registry: Registry): void {
  const { defineParameterType, defineStep } = registry;
  for (const { name, regexp, parse } of PARAMETERS) {
    if (regexp) defineParameterType({ name, regexp, transformer: parse, useForSnippets: false });
  }
  for (const phrase of VOCABULARY) {
    defineStep(phrase.text, NO_TIMEOUT, stepTaking(parametersOf(phrase).length + (takesDocString(phrase) ? 1 : 0)));
  }
  defineHooks(registry);
}

/** For scenarios whose steps are known to be ours. It spares Cucumber matching each of them against every phrase. */
export function defineCheckedSteps(registry: Registry): void {
  registry.defineStep(/[^:]$/, NO_TIMEOUT, stepTaking(0));
  registry.defineStep(/:$/, NO_TIMEOUT, stepTaking(1));
  defineHooks(registry);
}

function defineHooks({ After, Before }: Registry): void {
  Before({ name: "rlconform: can the target be set up?", ...NO_TIMEOUT }, openTerminal);
  After({ name: "rlconform: close the terminal", ...NO_TIMEOUT }, closeTerminal);
}

/** Cucumber checks that a step's function takes its arguments, though the hook has read them already. */
function stepTaking(argumentCount: number): (this: World) => Promise<void> {
  function step(this: World): Promise<void> {
    return playNextStep(this);
  }
  return Object.defineProperty(step, "length", { value: argumentCount });
}

async function playNextStep(world: World): Promise<void> {
  const progress = progressOf.get(world);
  const { text = "", statement } = progress?.stepsToCome.shift() ?? {};
  if (!progress || !statement) throw new Error("this step can run only as a step of a scenario");
  progress.recorder?.mark(text);
  failWith(progress, await progress.run.play(statement));
}

async function openTerminal(this: World, { pickle }: Hook): Promise<"skipped" | undefined> {
  const ours = pickle.steps.filter(({ text }) => phraseFor(text));
  if (ours.length === 0) return undefined;
  exitOnSignals();
  const subject = subjectOf(this.parameters);
  const tags = pickle.tags.map(({ name }) => name);
  if (!editionsOf(tags, pickle.uri).includes(subject.edition)) return "skipped";
  if (subject.target.plain && !subject.target.plain.banner) await preflight(subject);
  const parsed = ours.map(({ text, argument }) => parseStep({ text, docString: argument?.docString?.content }));
  const statements = withFilesAsSetup(parsed);
  const script = scriptOf(statements);
  const known = await learnAbout(subject, script);
  const reason = obstacleTo(script, known.target);
  if (reason !== undefined) {
    this.attach(JSON.stringify({ outcome: "untestable", reason } satisfies Verdict), VERDICT_MEDIA_TYPE);
    return "skipped";
  }
  const driver = new Driver(known, script.setup, script.actions);
  progressOf.set(this, {
    driver,
    run: new ScenarioRun(driver),
    recorder: (this.parameters.traces ?? "none") === "none" ? undefined : new Recorder(driver),
    stepsToCome: ours.map(({ text }, index) => ({ text, statement: statements[index] })),
    verdict: { outcome: "passed" },
  });
  return undefined;
}

async function closeTerminal(this: World, { pickle, result }: Hook): Promise<void> {
  const progress = progressOf.get(this);
  if (!progress) return;
  try {
    if (String(result?.status) === "PASSED") failWith(progress, progress.run.finish());
  } finally {
    const { notes } = progress.run;
    if (progress.verdict.failure && progress.driver.mayBlameWarmHost) progress.verdict.needsFreshRun = true;
    await progress.driver.close();
    const { recorder } = progress;
    const verdict = { ...progress.verdict, ...notes };
    const trace = verdict.failure || this.parameters.traces === "all" ? recorder?.trace(pickle.name) : undefined;
    if (trace) verdict.asciicast = toAsciicast(trace);
    if (trace && verdict.failure) verdict.failure.frames = framesOf(trace.setup.size, trace.events, trace.setup.widths);
    const hasNews = trace || verdict.failure || Object.keys(notes).length > 0;
    if (hasNews) this.attach(JSON.stringify(verdict), VERDICT_MEDIA_TYPE);
  }
}
