// The support code that Cucumber loads: it registers the vocabulary and gives each scenario its session.
import { After, Before, defineParameterType, defineStep, Status, type IWorld } from "@cucumber/cucumber";
import { editionsOf } from "../harness/features/tags";
import { describeFailure } from "../harness/reports/failure";
import { VERDICT_MEDIA_TYPE, type Verdict } from "../harness/runs/verdict";
import { Mismatch } from "../harness/session/mismatch";
import { Session } from "../harness/session/session";
import { exitOnSignals } from "../harness/support/cleanup";
import { subjectOf, type WorldParameters } from "../harness/targets/subject";
import type { StepDefinition } from "./definition";
import { untestableReason } from "./needs";
import { PARAMETERS } from "./parameters";
import { matchStep, VOCABULARY } from "./vocabulary";

type World = IWorld<WorldParameters>;

/** The harness has its own limits, which tell a hanging editor from a busy machine. */
const NO_TIMEOUT = { timeout: -1 };

// Kept beside the world, not in it, so that people can bring a World class of their own.
const sessions = new WeakMap<World, Session>();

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
    const session = sessions.get(this) ?? openSession(this);
    // Cucumber always adds a callback.
    return judging(this, session, () => run(session, ...(args.slice(0, -1) as never[])));
  }
  const arity = (phrase.match(/\{\w+\}/g)?.length ?? 0) + (hasDocString ? 1 : 0);
  defineStep(phrase, NO_TIMEOUT, Object.defineProperty(step, "length", { value: arity }));
}

function openSession(world: World): Session {
  exitOnSignals(2);
  const { target, edition } = subjectOf(world.parameters);
  const session = new Session(target, edition);
  sessions.set(world, session);
  return session;
}

for (const { name, regexp, transform } of PARAMETERS) {
  defineParameterType({ name, regexp, transformer: transform, useForSnippets: false });
}
VOCABULARY.forEach(register);

Before({ name: "rlconform: can the target be set up?", ...NO_TIMEOUT }, function (this: World, { pickle }) {
  const matches = pickle.steps.flatMap(({ text }) => matchStep(text) ?? []);
  if (matches.length === 0) return undefined;
  const { target, edition } = subjectOf(this.parameters);
  const tags = pickle.tags.map(({ name }) => name);
  if (!editionsOf(tags, pickle.uri).includes(edition)) return "skipped";
  const reason = untestableReason(matches, target);
  if (reason === undefined) return undefined;
  record(this, { outcome: "untestable", reason });
  return "skipped";
});

After({ name: "rlconform: close the terminal", ...NO_TIMEOUT }, async function (this: World, { result }) {
  const session = sessions.get(this);
  if (!session) return;
  try {
    if (result?.status === Status.PASSED) await judging(this, session, () => session.checkSurvival());
  } finally {
    await session.close();
  }
});
