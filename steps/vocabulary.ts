import { buildSupportCode, type MatchedStep } from "@cucumber/core";
import { ACTION_PHRASES } from "./actions";
import { CHECK_PHRASES } from "./checks";
import { fileActions } from "./data/action";
import type { Statement } from "./data/script";
import { setupWith } from "./data/setup";
import { PARAMETERS } from "./parameters";
import type { StepKind, Phrase } from "./phrase";
import { inPrintingOrder, SETUP_PHRASES } from "./setup";
import { nearest } from "./spelling";

export const VOCABULARY: Phrase[] = [...ACTION_PHRASES, ...CHECK_PHRASES, ...SETUP_PHRASES];

/** A step without its keyword. */
export interface StepText {
  text: string;
  docString?: string;
}

export const takesDocString = ({ text }: Phrase): boolean => text.endsWith(":");
export const parametersOf = ({ text }: Phrase): string[] => text.match(/(?<=\{)\w+(?=\})/g) ?? [];

/** The parameter types that Cucumber does not have by itself, as it is told of them. */
export const PARAMETER_TYPES = PARAMETERS.flatMap(({ name, regexp, parse }) =>
  regexp ? { name, regexp, transformer: parse, useForSnippets: false } : [],
);

const sourceReference = { uri: "readline-conformance/steps" };
const supportCode = buildSupportCode();
for (const type of PARAMETER_TYPES) supportCode.parameterType({ ...type, sourceReference });
for (const phrase of VOCABULARY) supportCode.step({ pattern: phrase.text, fn: () => phrase, sourceReference });
const library = supportCode.build();

const matches = new Map<string, { phrase: Phrase; args: MatchedStep["args"] } | undefined>();

/** The phrase that Cucumber finds for a step, with its arguments still to be parsed. */
function matchOf(text: string): ReturnType<typeof matches.get> {
  if (!matches.has(text)) {
    const [found] = library.findAllStepsBy(text);
    matches.set(text, found && { phrase: found.def.fn() as Phrase, args: found.args });
  }
  return matches.get(text);
}

export function phraseFor(text: string): Phrase | undefined {
  return matchOf(text)?.phrase;
}

/** Most steps recur, and each is read several times. */
const statements = new Map<string, Statement>();

/** What a step means; every caller gets the same object. Throws an error that says what is wrong with the step. */
export function parseStep(step: StepText): Statement {
  const key = step.docString === undefined ? step.text : `${step.text}\n${step.docString}`;
  const statement = statements.get(key) ?? readAfresh(step);
  statements.set(key, statement);
  return statement;
}

function readAfresh({ text, docString }: StepText): Statement {
  const match = matchOf(text);
  if (!match) throw new Error(`there is no step \`${text}\`${hintFor(text)}`);
  const { phrase, args } = match;
  if (takesDocString(phrase) !== (docString !== undefined)) {
    throw new Error(
      docString === undefined ? 'this step needs a doc string (""") below it' : "this step takes no doc string",
    );
  }
  if (phrase.kind === "check" && docString?.trim() === "") throw new Error("this step's doc string is empty");
  const values = args.map((arg): unknown => arg.getValue(null));
  return meaningOf(phrase, docString === undefined ? values : [...values, docString]);
}

/** What a phrase means with the arguments that Cucumber gives its step: the parameters, and then the doc string. */
export function meaningOf(phrase: Phrase, values: readonly unknown[]): Statement {
  // Except in a check, a doc string is the text of a file, whose last line ends too.
  const isOfFile = takesDocString(phrase) && phrase.kind !== "check";
  const given = isOfFile ? values.with(-1, `${values.at(-1) as string}\n`) : values;
  return phrase.parse(...(given as never[]));
}

/** The steps that mean this: one for an action or a check, and as many as a set-up takes. */
export function printStatement(statement: Statement): StepText[] {
  if (!("setup" in statement)) return wordingsOf(statement).slice(0, 1);
  const files = fileActions(setupWith(statement.setup)).flatMap((action) => printStatement({ action }));
  return [...inPrintingOrder(statement.setup).flatMap((setup) => wordingsOf({ setup })), ...files];
}

function wordingsOf(statement: Statement): StepText[] {
  return VOCABULARY.flatMap((phrase) => phrase.print(statement).map((values) => fillIn(phrase, values)));
}

function fillIn(phrase: Phrase, values: unknown[]): StepText {
  const last = values.at(-1);
  const isSingular = (Array.isArray(last) ? last.length : last) === 1;
  const rest = [...values];
  const text = phrase.text
    .replaceAll("(s)", isSingular ? "" : "s")
    .replace("is/are", isSingular ? "is" : "are")
    .replace(
      /\{(\w+)\}/g,
      (_, type) => PARAMETERS.find(({ name }) => name === type)?.print(rest.shift() as never) ?? "",
    );
  if (!takesDocString(phrase)) return { text };
  return { text, docString: phrase.kind === "check" ? String(last) : String(last).replace(/\n$/, "") };
}

/** Checks a step without running it. */
export function readStep(step: StepText & { hasTable: boolean }): StepKind {
  const phrase = phraseFor(step.text);
  if (phrase && step.hasTable) throw new Error("this step takes no table");
  parseStep(step);
  return phrase?.kind ?? "check";
}

function hintFor(text: string): string {
  if (/[“”]/.test(text) && phraseFor(text.replace(/[“”]/g, '"')))
    return '; its quotes are curly, and must be plain (")';
  if (phraseFor(text.replace(/\s+/g, " "))) return "; it has a doubled or no-break space";
  if (text.endsWith('\\"')) return "; a string cannot end in a backslash, so press the key Backslash instead";
  const shapeOf = (phrase: string): string => phrase.replace(/\{\w+\}/g, "…").replace(/\(s\)/g, "");
  const shape = nearest(
    text.replace(/".*"|\d+/g, "…"),
    VOCABULARY.map((phrase) => shapeOf(phrase.text)),
  );
  const meant = VOCABULARY.find((phrase) => shapeOf(phrase.text) === shape);
  return meant ? `; did you mean \`${meant.text}\`?` : "; docs/scenarios.md lists the steps";
}
