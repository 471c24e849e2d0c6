import { withFilesAsSetup, type Statement } from "../../steps/data/script";
import { parseStep, phraseFor } from "../../steps/vocabulary";

/** Most steps recur, within a run and from one run to the next. */
const known = new Map<string, Statement>();

/** What each step of a result means. One that this release does not know means nothing. */
export function statementsOf(steps: readonly string[]): Statement[] {
  return withFilesAsSetup(
    steps.map((step) => {
      const statement = known.get(step) ?? statementOf(step);
      known.set(step, statement);
      return statement;
    }),
  );
}

function statementOf(step: string): Statement {
  const [, firstLine = "", docString] = /^([^\n]*)(?:\n([^]*))?$/.exec(step) ?? [];
  // In some languages a keyword is several words.
  const words = firstLine.split(" ");
  const text = [1, 2, 3].map((count) => words.slice(count).join(" ")).find(phraseFor);
  try {
    return text === undefined ? { setup: {} } : parseStep({ text, docString });
  } catch {
    return { setup: {} };
  }
}
