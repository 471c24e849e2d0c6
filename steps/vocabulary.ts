import { CucumberExpression, ParameterType, ParameterTypeRegistry } from "@cucumber/cucumber-expressions";
import type { Step } from "../harness/features/catalogue";
import type { StepKind } from "../harness/features/lint";
import { nearest } from "../harness/support/words";
import { actionSteps } from "./actions";
import type { StepDefinition } from "./definition";
import { hostChecks } from "./host-checks";
import { PARAMETERS } from "./parameters";
import { screenChecks } from "./screen-checks";
import { setupSteps } from "./setup";
import { terminalChecks } from "./terminal-checks";

export const VOCABULARY: StepDefinition[] = [
  ...actionSteps,
  ...screenChecks,
  ...setupSteps,
  ...terminalChecks,
  ...hostChecks,
];

const registry = new ParameterTypeRegistry();
for (const { name, regexp, transform } of PARAMETERS) {
  registry.defineParameterType(new ParameterType(name, regexp, null, transform, false, false));
}
const expressions = VOCABULARY.map((definition) => ({
  definition,
  expression: new CucumberExpression(definition.phrase, registry),
}));

export interface Match {
  definition: StepDefinition;
  text: string;
  /** The arguments of `run`. Throws when one cannot be right. */
  values(): unknown[];
}

export function matchStep(text: string, docString?: string): Match | undefined {
  // Most callers need no arguments, and finding them is the costly part.
  const found = expressions.find(({ expression }) => expression.regexp.test(text));
  if (!found) return undefined;
  const { definition, expression } = found;
  const values = (): unknown[] => [
    ...(expression.match(text) ?? []).map((arg) => arg.getValue(null)),
    ...(docString === undefined ? [] : [docString]),
  ];
  return { definition, text, values };
}

const soundTexts = new Set<string>();

/** Checks a step without running it. */
export function readStep({ text, docString, hasTable }: Step): StepKind {
  const match = matchStep(text);
  if (!match) throw new Error(`there is no step \`${text}\`${hintFor(text)}`);
  const { kind, hasDocString = false } = match.definition;
  if (hasTable) throw new Error("this step takes no table");
  if (hasDocString !== (docString !== undefined)) {
    throw new Error(hasDocString ? 'this step needs a doc string (""") below it' : "this step takes no doc string");
  }
  if (kind === "check" && docString?.trim() === "") throw new Error("this step's doc string is empty");
  if (!soundTexts.has(text)) match.values();
  soundTexts.add(text);
  return kind;
}

function hintFor(text: string): string {
  if (/[“”]/.test(text) && matchStep(text.replace(/[“”]/g, '"')))
    return '; its quotes are curly, and must be plain (")';
  if (matchStep(text.replace(/\s+/g, " "))) return "; it has a doubled or no-break space";
  if (text.endsWith('\\"')) return "; a string cannot end in a backslash, so press the key Backslash instead";
  const shapeOf = (phrase: string): string => phrase.replace(/\{\w+\}/g, "…").replace(/\(s\)/g, "");
  const shape = nearest(
    text.replace(/".*"|\d+/g, "…"),
    VOCABULARY.map(({ phrase }) => shapeOf(phrase)),
  );
  const meant = VOCABULARY.find(({ phrase }) => shapeOf(phrase) === shape);
  return meant ? `; did you mean \`${meant.phrase}\`?` : "; docs/steps.md lists the steps";
}
