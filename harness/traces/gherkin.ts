import { toNotation } from "../terminal/notation";

/** A step without its keyword. */
export interface Step {
  text: string;
  docString?: string;
}

export interface WrittenScenario {
  name: string;
  comments?: string[];
  given: Step[];
  /** Actions and checks, in order. */
  steps: (Step & { isCheck?: boolean })[];
}

/** Whether a step's string can hold this text as it stands. A backslash would escape a quote that follows it. */
export function isQuotable(text: string): boolean {
  return !/\\(["']|$)|[\p{Cc}\u2028\u2029]/u.test(text);
}

export function quote(text: string): string {
  return text.includes('"') && !text.includes("'") ? `'${text}'` : `"${text.replaceAll('"', '\\"')}"`;
}

/** Bytes in the brace notation, spelt so that any step's string can hold them and reads them back unchanged. */
export function spell(bytes: Buffer): string {
  const parts = bytes.toString("latin1").split(/\{(?=[^{}\s]{2,}\})(?!(?:home|work|inputrc)\})/);
  return parts
    .map((part) => toNotation(Buffer.from(part, "latin1")))
    .join("{x7B}")
    .replace(/\\(?=["']|$)/g, "{Backslash}");
}

function drawStep(keyword: string, { text, docString }: Step): string[] {
  if (docString === undefined) return [`    ${keyword} ${text}`];
  const rows = docString.split("\n").map((row) => row.replaceAll('"""', '\\"\\"\\"'));
  return [`    ${keyword} ${text}`, ...['"""', ...rows, '"""'].map((row) => row && `      ${row}`)];
}

const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");

function drawScenario({ name, comments = [], given, steps }: WrittenScenario): string[] {
  const keyed = [
    ...given.map((step) => ({ keyword: "Given", step })),
    ...steps.map((step) => ({ keyword: step.isCheck ? "Then" : "When", step })),
  ];
  return [
    "",
    ...comments.map((comment) => `  # ${oneLine(comment)}`.trimEnd()),
    `  Scenario: ${oneLine(name)}`,
    ...keyed.flatMap(({ keyword, step }, index) =>
      drawStep(keyed[index - 1]?.keyword === keyword ? "And" : keyword, step),
    ),
  ];
}

export function drawFeature(title: string, comment: string, scenarios: readonly WrittenScenario[]): string {
  return [`# ${oneLine(comment)}`, `Feature: ${oneLine(title)}`, ...scenarios.flatMap(drawScenario), ""].join("\n");
}
