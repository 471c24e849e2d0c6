// The vocabulary as steps of cucumber-js, and the hooks that give each scenario its editor.
import type * as Cucumber from "@cucumber/cucumber";
import type { Phrase } from "../../../steps/phrase";
import {
  meaningOf,
  PARAMETER_TYPES,
  parametersOf,
  parseStep,
  phraseFor,
  takesDocString,
  VOCABULARY,
} from "../../../steps/vocabulary";
import { ScenarioRun } from "../../driver/scenario-run";
import { isBundledFeature } from "../../features/catalogue";
import { editionsOf } from "../../features/tags";
import { describeFailure } from "../../model/failure-text";
import type { Failure, Verdict } from "../../model/results";
import { exitOnSignals } from "../../support/cleanup";
import { subjectOf, type WorldParameters } from "./world-parameters";

type World = Cucumber.IWorld<WorldParameters>;
type Hook = Cucumber.ITestCaseHookParameter;
type Step = (this: World, ...values: unknown[]) => Promise<void>;

const VERDICT_MEDIA_TYPE = "application/vnd.rlconform.verdict+json";
/** The harness has its own limits, which tell a hanging editor from a busy machine. */
const NO_TIMEOUT = { timeout: -1 };

// Kept beside the world, not in it, so that people can bring a World class of their own.
const runOf = new WeakMap<World, ScenarioRun>();
const currentStepOf = new WeakMap<World, string>();

/** A step for each phrase, which can stand beside a user's own. */
export function defineSteps({ After, Before, BeforeStep, defineParameterType, defineStep }: typeof Cucumber): void {
  for (const type of PARAMETER_TYPES) defineParameterType(type);
  for (const phrase of VOCABULARY) defineStep(phrase.text, NO_TIMEOUT, stepFor(phrase));
  Before({ name: "rlconform: can the target be set up?", ...NO_TIMEOUT }, openTerminal);
  BeforeStep(function (this: World, { pickleStep }) {
    currentStepOf.set(this, pickleStep.text);
  });
  After({ name: "rlconform: close the terminal", ...NO_TIMEOUT }, closeTerminal);
}

/** Cucumber wants a step's function to declare each of its arguments. */
function stepFor(phrase: Phrase): Step {
  switch (parametersOf(phrase).length + (takesDocString(phrase) ? 1 : 0)) {
    case 0:
      return function () {
        return playStep(this, phrase, []);
      };
    case 1:
      return function (value) {
        return playStep(this, phrase, [value]);
      };
    case 2:
      return function (first, second) {
        return playStep(this, phrase, [first, second]);
      };
    default:
      throw new Error(`"${phrase.text}" has more arguments than a step can take`);
  }
}

async function playStep(world: World, phrase: Phrase, values: unknown[]): Promise<void> {
  const run = runOf.get(world);
  if (!run) throw new Error("this step can run only as a step of a scenario");
  const failure = await run.play(currentStepOf.get(world) ?? phrase.text, meaningOf(phrase, values));
  if (failure) throw errorOf(failure);
}

/** An editor is launched for a whole scenario, so this reads all its steps beforehand. */
async function openTerminal(this: World, { pickle }: Hook): Promise<"skipped" | undefined> {
  const ours = pickle.steps.filter(({ text }) => phraseFor(text));
  if (ours.length === 0) return undefined;
  exitOnSignals();
  const subject = await subjectOf(this.parameters);
  const tags = pickle.tags.map(({ name }) => name);
  if (!editionsOf(tags, pickle.uri).includes(subject.edition)) return "skipped";
  const statements = ours.map(({ text, argument }) => parseStep({ text, docString: argument?.docString?.content }));
  const run = await ScenarioRun.open(
    subject,
    statements,
    this.parameters.traces ?? "none",
    isBundledFeature(pickle.uri),
  );
  if (run instanceof ScenarioRun) return void runOf.set(this, run);
  attach(this, run);
  return "skipped";
}

async function closeTerminal(this: World, { pickle, result }: Hook): Promise<void> {
  const run = runOf.get(this);
  if (!run) return;
  try {
    await run.lookAgain();
    const verdict = run.conclude(pickle.name);
    attach(this, verdict);
    if (verdict.failure && String(result?.status) === "PASSED") throw errorOf(verdict.failure);
    if (verdict.outcome === "error") throw new Error(verdict.reason);
  } finally {
    await run.close();
  }
}

/** A plain pass needs no attachment. */
function attach(world: World, verdict: Verdict): void {
  if (Object.keys(verdict).length > 1) world.attach(JSON.stringify(verdict), VERDICT_MEDIA_TYPE);
}

/** It has all that a person needs to see, and no stack. */
function errorOf(failure: Failure): Error {
  const error = new Error([failure.message, ...describeFailure(failure)].join("\n"));
  error.stack = error.message;
  return error;
}
