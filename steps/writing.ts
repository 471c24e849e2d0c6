import type { Statement } from "./data/script";
import { printStatement, type StepText } from "./vocabulary";

export interface WrittenScenario {
  name: string;
  comment?: string;
  statements: Statement[];
}

/** The rows of a doc string, between fences. Gherkin unescapes one fence a row, so only one that opens a row is escaped. */
export function fenced(docString: string): string[] {
  const fence = /^\s*"""|\\"\\"\\"/m.test(docString) ? "```" : '"""';
  const escaped = fence.replace(/./g, "\\$&");
  const rows = docString
    .split("\n")
    .map((row) => (row.trimStart().startsWith(fence) ? row.replace(fence, escaped) : row));
  return [fence, ...rows, fence];
}

function drawStep(keyword: string, { text, docString }: StepText): string[] {
  if (docString === undefined) return [`    ${keyword} ${text}`];
  return [`    ${keyword} ${text}`, ...fenced(docString).map((row) => row && `      ${row}`)];
}

const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");

function drawScenario({ name, comment, statements }: WrittenScenario): string[] {
  const keyed = statements.flatMap((statement) => {
    const keyword = "setup" in statement ? "Given" : "action" in statement ? "When" : "Then";
    return printStatement(statement).map((step) => ({ keyword, step }));
  });
  return [
    "",
    ...(comment ? [`  # ${oneLine(comment)}`] : []),
    `  Scenario: ${oneLine(name)}`,
    ...keyed.flatMap(({ keyword, step }, index) =>
      drawStep(keyed[index - 1]?.keyword === keyword ? "And" : keyword, step),
    ),
  ];
}

export function drawFeature(title: string, comment: string, scenarios: readonly WrittenScenario[]): string {
  return [`# ${oneLine(comment)}`, `Feature: ${oneLine(title)}`, ...scenarios.flatMap(drawScenario), ""].join("\n");
}
