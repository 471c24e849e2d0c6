// The results of made-up editors: the reference with no terminal, altered by lines of an init file.
import { parseStep } from "../../steps/vocabulary";
import { scriptOf } from "../../steps/data/script";
import { accountOf, inputsOf } from "../../harness/findings/account";
import { statementsOf } from "../../harness/findings/statements";
import { openCatalogue } from "../../harness/cli/features";
import { select } from "../../harness/features/selection";
import { resultOf } from "../../harness/runs/job";
import { run } from "../reports/samples";

export interface Oddity {
  /** Lines of an init file that the editor has built in. */
  builtIn?: string[];
  /** Changes a scenario's set-up into what the editor makes of it. */
  heeds?: (setup) => object;
}

/** The lines that make these key sequences do nothing. */
export const dead = (...sequences: string[]) => sequences.map((keys) => `"${keys}": ""`);
export const inVi = (...lines: string[]) => ["set keymap vi-command", ...lines, "set keymap emacs"];

/** The verdict on steps whose checks are all of the line. */
export function verdictOn(steps: string[], { builtIn = [], heeds = (setup) => setup }: Oddity) {
  const statements = statementsOf(steps);
  const setup = { ...scriptOf(statements).setup, ...heeds(scriptOf(statements).setup) };
  const initFile = ["set bind-tty-special-chars off", ...builtIn, setup.initFile].join("\n");
  const inputs = inputsOf(statements, setup);
  const { moments } = accountOf({ ...setup, initFile }, inputs, "8.2");
  const lines = ["‸", ...moments.map(({ line }) => line)];
  for (const [failedStep, statement] of statements.entries()) {
    if (!("check" in statement)) continue;
    const shown = lines.slice(0, inputs.filter(({ step }) => step < failedStep).length + 1);
    const [expected, actual] = [statement.check.text, shown.at(-1)];
    if (expected.trimEnd() === (expected.includes("‸") ? actual : actual.replace("‸", "")).trimEnd()) continue;
    const frames = shown.map((line, index) => ({ input: index > 0 ? "key" : "", screen: [`> ${line}`], line }));
    const screen = [`> ${actual}`];
    const failure = { message: "the line differs", keys: "", expected, actual, size: setup.size, screen, frames };
    return { outcome: "failed", failure, failedStep };
  }
  return { outcome: "passed" };
}

const isOfLines = ({ steps }) =>
  steps.map(parseStep).every(({ check, action }) => (check?.kind ?? "line") === "line" && action?.kind !== "wait");

/** A run of the bundled scenarios with these tags that need no terminal, in a whole editor of this kind. */
export function runOf(tags: string, oddity: Oddity) {
  const scenarios = select(openCatalogue().scenarios, { edition: "8.2", tags }).filter(isOfLines);
  const results = scenarios
    .map((scenario) => resultOf(scenario, { outcome: "passed" }))
    .filter(({ steps }) => verdictOn(steps, {}).outcome === "passed")
    .map((result) => ({ ...result, ...verdictOn(result.steps, oddity) }));
  return run("oak", results, {
    rules: Object.fromEntries(scenarios.map(({ rule }) => [rule.id, rule.title])),
    passages: Object.fromEntries(scenarios.map(({ rule }) => [rule.id, rule.passages])),
  });
}
