import { CucumberExpression, ParameterType, ParameterTypeRegistry } from "@cucumber/cucumber-expressions";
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

const registry = new ParameterTypeRegistry();
for (const { name, regexp, parse } of PARAMETERS) {
  if (regexp) registry.defineParameterType(new ParameterType(name, regexp, null, parse, false, false));
}
const expressions = new Map(VOCABULARY.map((phrase) => [phrase, new CucumberExpression(phrase.text, registry)]));

export const takesDocString = ({ text }: Phrase): boolean => text.endsWith(":");
export const parametersOf = ({ text }: Phrase): string[] => text.match(/(?<=\{)\w+(?=\})/g) ?? [];

const phrasesByText = new Map<string, Phrase | undefined>();

export function phraseFor(text: string): Phrase | undefined {
  if (!phrasesByText.has(text))
    phrasesByText.set(
      text,
      VOCABULARY.find((each) => expressions.get(each)?.regexp.test(text)),
    );
  return phrasesByText.get(text);
}

/** Most steps recur, and each is read several times. */
const statements = new Map<string, Statement>();

/** What a step means; every caller gets the same object. Throws an error that says what is wrong with the step. */
export function parseStep(step: StepText): Statement {
  const key = step.docString === undefined ? step.text : `${step.text}\n${step.docString}`;
  const statement = statements.get(key) ?? meaningOf(step);
  statements.set(key, statement);
  return statement;
}

function meaningOf({ text, docString }: StepText): Statement {
  const phrase = phraseFor(text);
  if (!phrase) throw new Error(`there is no step \`${text}\`${hintFor(text)}`);
  if (takesDocString(phrase) !== (docString !== undefined)) {
    throw new Error(
      docString === undefined ? 'this step needs a doc string (""") below it' : "this step takes no doc string",
    );
  }
  if (phrase.kind === "check" && docString?.trim() === "") throw new Error("this step's doc string is empty");
  const values = (expressions.get(phrase)?.match(text) ?? []).map((arg): unknown => arg.getValue(null));
  // Except in a check, a doc string is the text of a file, whose last line ends too.
  const block = docString === undefined ? [] : [phrase.kind === "check" ? docString : `${docString}\n`];
  return phrase.parse(...([...values, ...block] as never[]));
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
  return meant ? `; did you mean \`${meant.text}\`?` : "; docs/steps.md lists the steps";
}
