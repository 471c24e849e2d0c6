import type * as messages from "@cucumber/messages";

/** A line of a scenario's description that gives the rule's id and the name that the scenario used to have. */
const FORMERLY = /^\s*Formerly: (.*\S)/gm;

export interface Names {
  id: string;
  aliases: string[];
  name: string;
}

const oneLine = (text: string): string => text.replaceAll("\n", "\\n");

/** What a scenario, or one row of its examples, is called. `filledName` has the row's values for its placeholders. */
export function namesOf(
  ruleId: string,
  outline: messages.Scenario,
  example: messages.TableRow | undefined,
  filledName: string,
  takenIds: ReadonlySet<string>,
): Names {
  const values = example ? ` [${example.cells.map(({ value }) => oneLine(value)).join(", ")}]` : "";
  const rawId = `${ruleId}: ${outline.name}${values}`;
  const filledId = `${ruleId}: ${oneLine(filledName)}${values}`;
  // Two outlines may differ only in the names of their placeholders.
  const id = takenIds.has(filledId) ? rawId : filledId;
  const formerIds = [...outline.description.matchAll(FORMERLY)].map(([, former = ""]) => former + values);
  return {
    id,
    aliases: [...new Set([rawId, ...formerIds])].filter((alias) => alias !== id),
    name: filledName === outline.name ? outline.name + values : filledName,
  };
}
