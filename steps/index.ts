// The support code that Cucumber loads: it registers the vocabulary and gives each scenario its session.
import { After, Before, defineParameterType, defineStep, Status, type IWorld } from "@cucumber/cucumber";
import { editionsOf } from "../harness/features/tags";
import { describeFailure } from "../harness/reports/failure";
import { TRACE_MEDIA_TYPE, VERDICT_MEDIA_TYPE, type Recording, type Verdict } from "../harness/runs/verdict";
import { Mismatch } from "../harness/session/mismatch";
import { preflight } from "../harness/session/preflight";
import { Session } from "../harness/session/session";
import { exitOnSignals } from "../harness/support/cleanup";
import { subjectOf, type WorldParameters } from "../harness/targets/subject";
import { Recorder } from "../harness/traces/recorder";
import type { StepDefinition } from "./definition";
import { untestableReason } from "./needs";
import { PARAMETERS } from "./parameters";
import { matchStep, VOCABULARY } from "./vocabulary";

type World = IWorld<WorldParameters>;

interface Sitting {
  session: Session;
  recorder?: Recorder;
  /** The text of our steps that are still to run. */
  stepsToCome: string[];
}

/** The harness has its own limits, which tell a hanging editor from a busy machine. */
const NO_TIMEOUT = { timeout: -1 };

// Kept beside the world, not in it, so that people can bring a World class of their own.
const sittings = new WeakMap<World, Sitting>();

function record(world: World, verdict: Verdict): void {
  world.attach(JSON.stringify(verdict), VERDICT_MEDIA_TYPE);
}

/** Records a mismatch as the scenario's verdict, and throws it on with all that a person needs to see. */
async function judging(world: World, session: Session, action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    const failure = session.describe(error);
    record(world, { outcome: "failed", failure });
    const shown = new Error([failure.message, ...describeFailure(failure)].join("\n"));
    shown.stack = shown.message;
    throw shown;
  }
}

function register({ phrase, run, hasDocString }: StepDefinition): void {
  function step(this: World, ...args: unknown[]): Promise<void> {
    const sitting = sittings.get(this);
    if (!sitting) throw new Error("this step can run only as a step of a scenario");
    const { session, recorder, stepsToCome } = sitting;
    recorder?.mark(stepsToCome.shift() ?? phrase);
    // Cucumber always adds a callback.
    return judging(this, session, () => run(session, ...(args.slice(0, -1) as never[])));
  }
  const arity = (phrase.match(/\{\w+\}/g)?.length ?? 0) + (hasDocString ? 1 : 0);
  defineStep(phrase, NO_TIMEOUT, Object.defineProperty(step, "length", { value: arity }));
}

for (const { name, regexp, transform } of PARAMETERS) {
  defineParameterType({ name, regexp, transformer: transform, useForSnippets: false });
}
VOCABULARY.forEach(register);

Before({ name: "rlconform: can the target be set up?", ...NO_TIMEOUT }, async function (this: World, { pickle }) {
  const matches = pickle.steps.flatMap(({ text, argument }) => matchStep(text, argument?.docString?.content) ?? []);
  if (matches.length === 0) return undefined;
  exitOnSignals(2);
  const { target, edition } = subjectOf(this.parameters);
  const tags = pickle.tags.map(({ name }) => name);
  if (!editionsOf(tags, pickle.uri).includes(edition)) return "skipped";
  if (target.plain && !target.plain.banner) await preflight({ target, edition });
  const reason = untestableReason(matches, target);
  if (reason !== undefined) {
    record(this, { outcome: "untestable", reason });
    return "skipped";
  }
  const recorder = (this.parameters.traces ?? "none") === "none" ? undefined : new Recorder();
  const session = new Session(target, edition, recorder?.observe);
  recorder?.watch(session);
  sittings.set(this, { session, recorder, stepsToCome: matches.map(({ text }) => text) });
  return undefined;
});

After({ name: "rlconform: close the terminal", ...NO_TIMEOUT }, async function (this: World, { pickle, result }) {
  const sitting = sittings.get(this);
  if (!sitting) return;
  const { session, recorder } = sitting;
  let hasPassed = false;
  try {
    if (result?.status !== Status.PASSED) return;
    await judging(this, session, () => session.checkSurvival());
    hasPassed = true;
  } finally {
    try {
      if (recorder && (!hasPassed || this.parameters.traces === "all")) {
        const frames = hasPassed ? undefined : await recorder.frames();
        const recording: Recording = { asciicast: recorder.asciicast(pickle.name), frames };
        this.attach(JSON.stringify(recording), TRACE_MEDIA_TYPE);
      }
    } finally {
      await session.close();
    }
  }
});
