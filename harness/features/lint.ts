import type { StepKind } from "../../steps/phrase";
import { messageOf } from "../support/errors";
import type { Catalogue, Rule, Scenario, Step } from "./catalogue";
import { passageNamed } from "./passages";

/** Says what kind a step is, or throws an error that says what is wrong with it. */
export type StepReader = (step: Step) => StepKind;

/** What would make a verdict on these scenarios meaningless, each with its file and line. */
export function lintScenarios(scenarios: readonly Scenario[], readStep: StepReader): string[] {
  const problems = scenarios.flatMap((scenario) => lintSteps(scenario, readStep));
  const formerly = scenarios.flatMap((scenario) => scenario.aliases.map((id) => ({ ...scenario, id })));
  return [...new Set([...problems, ...repeatedIds([...scenarios, ...formerly], "scenario")])];
}

/** What would make the rules a poor catalogue of requirements. */
export function lintRules({ rules, scenarios, leftOut }: Catalogue): string[] {
  const covered = new Set([...scenarios, ...leftOut].map(({ rule }) => rule));
  const bare = rules.filter((rule) => !covered.has(rule));
  return [
    ...bare.map(({ file, line, id }) => `${file}:${line}: the rule "${id}" has no scenario`),
    ...repeatedIds(rules, "rule"),
    ...rules.flatMap(unknownPassages),
  ];
}

function unknownPassages({ passages, file, line }: Rule): string[] {
  return passages.filter((id) => !passageNamed(id)).map((id) => `${file}:${line}: @passage:${id} names no passage`);
}

function lintSteps({ steps, file, line }: Scenario, readStep: StepReader): string[] {
  const problems: string[] = [];
  const kinds: StepKind[] = [];
  for (const step of steps) {
    try {
      const kind = readStep(step);
      if (kind === "setup" && (kinds.includes("action") || kinds.includes("check"))) {
        throw new Error("this step sets the editor up, so it must come before the first key or check");
      }
      kinds.push(kind);
    } catch (error) {
      problems.push(`${file}:${step.line}: ${messageOf(error)}`);
    }
  }
  if (problems.length === 0 && !kinds.includes("check")) problems.push(`${file}:${line}: this scenario checks nothing`);
  return problems;
}

function repeatedIds(items: readonly { id: string; file: string; line: number }[], kind: string): string[] {
  const places = new Map<string, string>();
  return items.flatMap(({ id, file, line }) => {
    const first = places.get(id);
    places.set(id, first ?? `${file}:${line}`);
    return first ? [`${file}:${line}: the ${kind} id "${id}" is already used at ${first}`] : [];
  });
}
