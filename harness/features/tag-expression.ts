import parseTagExpression from "@cucumber/tag-expressions";
import { didYouMean } from "../../steps/spelling";
import { messageOf, UsageError } from "../support/errors";
import { EDITIONS } from "./editions";
import { SECTIONS } from "./sections";

/** The parser's own type leaves out `toString`, which prints the expression in a normal form. */
interface Expression {
  evaluate(tags: string[]): boolean;
  toString(): string;
}

/** The suite's own tags. These are spelt right even when the features in hand happen to lack them. */
const STANDARD_TAGS = [
  "@observed",
  "@erratum",
  ...Object.keys(SECTIONS).map((section) => `@section:${section}`),
  ...EDITIONS.flatMap((edition) => [`@since:${edition}`, `@until:${edition}`]),
];

/** Reads a `--tags` expression. It may exclude a tag that no scenario has, as in `not @wip`, but not ask for one. */
export function tagMatcher(text: string, scenarios: readonly { tags: string[] }[]): (tags: string[]) => boolean {
  if (text.trim() === "") return () => true;
  const expression = parse(text);
  const known = new Set([...scenarios.flatMap(({ tags }) => tags), ...STANDARD_TAGS]);
  const unknown = tagsAskedFor(expression).find((tag) => !known.has(tag));
  if (unknown !== undefined) {
    throw new UsageError(`--tags: no scenario has the tag "${unknown}"${didYouMean(unknown, [...known])}`);
  }
  return (tags) => expression.evaluate(tags);
}

function parse(text: string): Expression {
  try {
    return parseTagExpression(text);
  } catch (error) {
    throw new UsageError(`--tags: ${messageOf(error)}`);
  }
}

/** The tags under no `not`, or an even number of them. The parser prints every operand of a `not` in parentheses. */
function tagsAskedFor(expression: Expression): string[] {
  const words = expression.toString().match(/(?:\\.|[^\s()])+|[()]/g) ?? [];
  const isNegated = [false];
  const tags: string[] = [];
  for (const [position, word] of words.entries()) {
    if (word === "(") isNegated.push(isNegated.at(-1) !== (words[position - 1] === "not"));
    else if (word === ")") isNegated.pop();
    else if (!["and", "or", "not"].includes(word) && !isNegated.at(-1)) tags.push(word.replace(/\\(.)/g, "$1"));
  }
  return tags;
}
