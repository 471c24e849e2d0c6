import { isDeepStrictEqual } from "node:util";
import { isFileAction, type Action } from "./data/action";
import type { Check } from "./data/check";
import type { Statement } from "./data/script";
import type { Setup } from "./data/setup";

/** `setup` comes before the editor starts; `files` may come at any time; an `action` or a `check` starts it. */
export type StepKind = "setup" | "files" | "action" | "check";

/** One wording of a step, both ways. Its values are those of its parameters, and then its doc string. */
export interface Phrase {
  /** A Cucumber expression. One that ends in a colon takes a doc string. */
  text: string;
  kind: StepKind;
  parse(...values: never[]): Statement;
  /** The values of each step with this wording that the statement calls for; none if it is not about that. */
  print(statement: Statement): unknown[][];
}

export function setupPhrase(
  text: string,
  parse: (...values: never[]) => Partial<Setup>,
  print: (setup: Partial<Setup>) => unknown[][] = () => [],
): Phrase {
  return {
    text,
    kind: "setup",
    parse: (...values) => ({ setup: parse(...values) }),
    print: (statement) => ("setup" in statement ? print(statement.setup) : []),
  };
}

type Shape<Union, Kind> = Union extends { kind: infer Kinds } ? (Kind extends Kinds ? Union : never) : never;

/** The wording fixes some fields of an action or a check, and its values are the others, in the order given. */
function phraseOf<Union extends { kind: string }>(role: "action" | "check") {
  return <Kind extends Union["kind"]>(
    text: string,
    fixed: Partial<Shape<Union, Kind>> & { kind: Kind },
    ...fields: (keyof Shape<Union, Kind> & string)[]
  ): Phrase => ({
    text,
    kind: isFileAction(fixed as unknown as Action) ? "files" : role,
    parse(...values) {
      const given = Object.fromEntries(fields.map((field, index) => [field, values[index]]));
      return { [role]: { ...fixed, ...given } } as unknown as Statement;
    },
    print(statement) {
      const data = (statement as Record<string, Record<string, unknown> | undefined>)[role];
      const fits = data && Object.entries(fixed).every(([field, value]) => isDeepStrictEqual(data[field], value));
      const values = fields.map((field) => data?.[field]);
      return fits && !values.includes(undefined) ? [values] : [];
    },
  });
}

export const actionPhrase = phraseOf<Action>("action");
export const checkPhrase = phraseOf<Check>("check");
